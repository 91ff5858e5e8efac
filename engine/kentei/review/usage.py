"""What a pack uses. A common file may hold more than the pack reads."""

from kentei.load.library import COMMON
from kentei.plan.data import Step, formulas_of, walk
from kentei.plan.plan import Kind


def used_steps(kind: Kind) -> dict[str, Step]:
    """The pack's own steps, all that a result shows or enforces, and what these read."""
    roots = [
        name
        for name, step in kind.steps.items()
        if not step["file"].startswith(f"{COMMON}/")
        or (step["role"] in ("value", "check", "constraint") and not step.get("internal"))
    ]
    used = kind.upstream(roots)
    return {name: step for name, step in kind.steps.items() if name in used}


def tables_read(step: Step) -> set[tuple[str, str]]:
    """Each table that the step looks up, with each column that it reads or searches by."""
    return {
        (node["name"], column)
        for root in formulas_of(step)
        for node in walk(root)
        if node["op"] in ("lookup", "listed")
        for column in (*node["names"], *filter(None, [node.get("column")]))
    }
