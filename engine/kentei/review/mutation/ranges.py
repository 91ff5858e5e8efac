"""Change each end of each input's range."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.quantity.bands import describe_band, within
from kentei.review.mutation.cells import band_changes
from kentei.review.mutation.jury import Jury, changed_kind
from kentei.review.mutation.model import Mutant
from kentei.review.testing import read_example
from kentei.review.usage import used_steps


def range_mutants(jury: Jury) -> Iterator[Mutant]:
    written: dict[tuple[str, int], list[tuple[Kind, Step]]] = {}
    for kind in jury.plan.kinds.values():
        for step in (step for step in used_steps(kind).values() if "range" in step):
            written.setdefault((step["file"], step["line"]), []).append((kind, step))
    for place, copies in written.items():
        kind, step = copies[0]
        unit = kind.unit(step)
        for _, band in band_changes(step["range"], unit, step["type"] == "integer"):
            caught = any(_noticed(jury, *each, band) for each in copies)
            change = describe_band(step["range"], unit), describe_band(band, unit)
            yield jury.line_mutant("ranges", place, step["name"], change, caught)


def _noticed(jury: Jury, kind: Kind, step: Step, band: Any) -> bool:
    """An example that was read is now refused, or one that was refused is now read."""
    if bench := jury.benches.get(kind.name):
        given = bench.base.given(step["id"])
        if (given.present & ~within(given.data, band)).any():
            return True
    steps = {**kind.steps, step["id"]: {**step, "range": band}}
    plan = copy(jury.plan)
    plan.kinds = {kind.name: changed_kind(kind, {"steps": steps})}
    return any(
        not read_example(plan, example)[1]
        for example in jury.unread
        if (example.kind, example.expected["refused"]) == (kind.name, step["id"])
    )
