"""A pack as forms: for each kind, what may be given and how it is asked for."""

import re
from itertools import groupby
from typing import Any

from kentei.plan.data import SLOT, Step
from kentei.plan.plan import Kind, Plan
from kentei.quantity.bands import describe_band
from kentei.web.figures import choice_text, unit_text
from kentei.web.shelf import pack_view
from kentei.wording import Language, say

_OFFERED_UNITS = """
    mm cm m mm^2 cm^2 m^2 mm^3 cm^3 m^3 mm^4 cm^4 m^4 kg t kg/m t/m kg/m^3 t/m^3
    N kN MN kgf tf N*mm N*m kN*cm kN*m tf*m N/mm N/m kN/m N/m^3 kN/m^3
    N/mm^2 kN/cm^2 N/m^2 kN/m^2 kPa MPa kgf/cm^2 tf/m^2
    m/s km/h cm/s^2 m/s^2 deg rad s min h day V kV W kW MW
"""


def forms_of(plan: Plan, lang: Language) -> dict[str, Any]:
    return {
        "pack": pack_view(plan, lang),
        "digest": plan.data["digest"],
        "kinds": {
            name: {
                "title": kind.data["title"][lang],
                "help": kind.data.get("help", {}).get(lang),
                "groups": _groups(kind, lang),
                "titles": {each["id"]: each["title"][lang] for each in kind.steps.values()},
            }
            for name, kind in plan.kinds.items()
        },
    }


def _groups(kind: Kind, lang: Language) -> list[list[dict[str, Any]]]:
    """The fields of one rule file stand together."""
    files = groupby(kind.accepts().values(), lambda step: step["file"])
    return [[_field(kind, step, lang) for step in steps] for _, steps in files]


def _field(kind: Kind, step: Step, lang: Language) -> dict[str, Any]:
    band = describe_band(step["range"], kind.unit(step)) if "range" in step else ""
    return {
        "name": step["id"],
        "title": step["title"][lang],
        "symbol": step.get("symbol"),
        "help": _help(step, lang),
        "clause": next(iter(step["clauses"]), None),
        "type": step["type"],
        "derived": step["role"] != "input",
        "units": [[unit, unit_text(unit)] for unit in _units(kind, step)],
        "range": unit_text(band).replace("<=", "≤").replace(">=", "≥"),
        "choices": [[name, choice_text(step, name, lang)] for name in step.get("choices", {})],
        "open": step.get("open", False),
        "patterns": [_pattern(kind, form["pattern"], lang) for form in step.get("forms", [])],
        "least": step.get("least_items", 0),
        "columns": [_field(kind, each, lang) for each in kind.accepts(step["id"]).values()],
    }


def _help(step: Step, lang: Language) -> str | None:
    """Help speaks of `true` and `false`, as in a file; the form has yes and no."""
    text = step.get("help", {}).get(lang)
    if text is None or step["type"] != "boolean":
        return text
    text = re.sub(r"\b(true|false)\b", lambda word: say(f"web.help_{word[0]}")[lang], text)
    return text.replace(" 「", "「").replace("」 ", "」")


def _units(kind: Kind, step: Step) -> list[str]:
    """The rule's own first."""
    if not step["unit"]:
        return []
    dimension, parse = kind.unit(step).dimension, kind.plan.units.parse
    others = (unit for unit in _OFFERED_UNITS.split() if parse(unit).dimension == dimension)
    return list(dict.fromkeys([step["unit"], *others]))


def _pattern(kind: Kind, pattern: str, lang: Language) -> str:
    return SLOT.sub(lambda slot: f"‹{kind.steps[slot[1]]['title'][lang]}›", pattern)
