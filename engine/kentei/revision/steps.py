"""In what respects one step differs between two editions."""

from collections.abc import Hashable

from kentei.plan.data import Node, Step, filled_by, formulas_of, walk
from kentei.plan.plan import Kind
from kentei.revision.formulas import Formulas, rounded

CITATIONS = frozenset({"clause", "notes", "basis", "advice", "reported"})
"""The respects that show in a result, but cannot move a verdict or a ratio."""


def step_differences(name: str, formulas: Formulas) -> set[str]:
    old, new = formulas.old.steps[name], formulas.new.steps[name]
    before, after = _facts(old, formulas.old), _facts(new, formulas.new)
    found = {aspect for aspect in before if before[aspect] != after[aspect]}
    body = "default" if old["role"] == new["role"] == "input" else "formula"
    pairs: list[tuple[str, Node | None, Node | None]] = [
        (body, old.get("body"), new.get("body")),
        ("applies", old.get("applies"), new.get("applies")),
        ("applies", old.get("exists"), new.get("exists")),
    ]
    pairs += [
        ("advice", one["when"], other["when"])
        for one, other in zip(old.get("advice", []), new.get("advice", []), strict=False)
    ]
    overridable = "overridable" in new
    return found | {
        aspect for aspect, one, two in pairs if not formulas.same(one, two, overridable)
    }


def _facts(step: Step, kind: Kind) -> dict[str, Hashable]:
    nodes = [node for formula in formulas_of(step) for node in walk(formula)]
    unit = kind.unit(step)
    return {
        "type": (step["role"], step["type"], step.get("each"), step.get("about")),
        # A number within a notation is typed without its unit.
        "unit": (unit.dimension, rounded(unit.factor) if _in_notation(step, kind) else None),
        "range": (rounded(step.get("range")), step.get("least_items")),
        "choices": _choices(step),
        "forms": rounded(step.get("forms")),
        "overridable": step.get("overridable"),
        "ratio": step.get("rated"),
        "reported": step.get("internal"),
        "basis": step.get("basis"),
        "advice": tuple(each["verdict"] for each in step.get("advice", [])),
        "clause": (*step["clauses"], *sorted({x for n in nodes for x in n.get("clauses", [])})),
        "notes": frozenset({*step["notes"], *(x for node in nodes for x in node.get("notes", []))}),
    }


def _choices(step: Step) -> Hashable:
    """With every spelling that may be typed for each."""
    spellings = frozenset(
        (name, spelling)
        for name, choice in step.get("choices", {}).items()
        for spelling in (name, *choice.get("title", {}).values(), *choice.get("aliases", []))
    )
    return spellings, step.get("open"), rounded(step.get("spellings"))


def _in_notation(step: Step, kind: Kind) -> bool:
    return any(step["id"] in filled_by(each) for each in kind.accepts().values())
