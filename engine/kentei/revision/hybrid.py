"""One edition with a single change of the other's, to learn what that change does by itself."""

from graphlib import TopologicalSorter

import numpy as np

from kentei.evaluate.frame import Frame
from kentei.plan.data import Step, formulas_of, walk
from kentei.plan.plan import Kind, Plan
from kentei.read.batch import Batch, Given
from kentei.revision.changes import Change
from kentei.revision.tables import table_named


def hybrid_frame(base: Frame, donor: Frame, change: Change) -> Frame:
    """The frames hold the same subjects. Raises CycleError if the mix has no order."""
    swapped = change.steps[base.kind.name] & donor.kind.steps.keys()
    if change.what == "table":
        swapped = {name for name in swapped if _selects(donor.kind.steps[name])}
    sources = dict.fromkeys(donor.kind.steps, donor) | dict.fromkeys(base.kind.steps, base)
    sources |= dict.fromkeys(swapped, donor)
    steps = {name: frame.kind.steps[name] for name, frame in sources.items()}
    return Frame(_kind(base.kind, donor.kind, steps, change), _batch(sources, base.size))


def _selects(step: Step) -> bool:
    """It holds a copy of a table's names."""
    return any(node["op"] == "select" for formula in formulas_of(step) for node in walk(formula))


def _kind(base: Kind, donor: Kind, steps: dict[str, Step], change: Change) -> Kind:
    def owner(table: str) -> Kind:
        swapped = (change.what, change.name) == ("table", table) and table in donor.data["tables"]
        return donor if swapped or table not in base.data["tables"] else base

    kind, plan = base.data.copy(), base.plan.data.copy()
    kind["steps"], kind["sets"] = steps, donor.data["sets"] | base.data["sets"]
    reads = {name: step["reads"] for name, step in steps.items()}
    kind["order"] = list(TopologicalSorter(reads).static_order())
    for name, cases in donor.data["sets"].items():
        merged = kind["sets"][name].copy()
        merged["cases"] = cases["cases"] | merged["cases"]
        kind["sets"][name] = merged
    plan["kinds"] = {base.name: kind}
    plan["tables"] = {
        key: table_named(owner(name), name)
        for each in (donor, base)
        for name, key in each.data["tables"].items()
    }
    return Plan(plan, base.plan.files).kinds[base.name]


def _batch(sources: dict[str, Frame], size: int) -> Batch:
    """Each input as the edition of its rule read it."""
    batch = Batch(size)
    for name, frame in sources.items():
        if name in frame.batch.lists:
            batch.lists[name] = frame.batch.lists[name]
        elif given := frame.batch.given.get(name):
            if frame.kind.steps[name]["type"] == "text":
                codes = np.array([batch.vocabulary.code(text) for text in frame.vocabulary.texts])
                given = Given(codes[given.data], given.present)
            batch.given[name] = given
    return batch
