"""Run the examples, and a submission if there is one, and keep what each reached."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from kentei.plan.plan import Plan
from kentei.read.batch import Array
from kentei.results.run import Run
from kentei.review.coverage.evidence import Evidence
from kentei.review.coverage.inventory import Inventory
from kentei.review.examples import Example
from kentei.review.testing import asserted_steps, run_examples, trials_of
from kentei.wording import Text, say

if TYPE_CHECKING:
    from kentei.tabular.table import Table


@dataclass(frozen=True)
class Measured:
    inventory: Inventory
    examples: list[Example]
    """Those that hold, in the order of the evidence's subjects."""
    differing: list[Example]
    tested: Evidence
    submitted: Evidence | None
    notices: list[Text]
    """About the reading of a table."""


def measure(
    plan: Plan, examples: Sequence[Example], source: "Run | Table | None" = None
) -> Measured:
    inventory = Inventory(plan)
    submitted, notices = (None, []) if source is None else _submitted(inventory, source)
    differing = {result.name for result in run_examples(plan, examples) if result.differences}
    holding = [each for each in examples if each.name not in differing]
    trials, unread = trials_of(plan, holding)
    tested = Evidence(inventory)
    for trial in trials:
        asked: dict[str, Array] = defaultdict(partial(np.zeros, trial.frame.size, dtype=bool))
        for row, example in enumerate(trial.examples):
            for name in asserted_steps(example, trial.frame.kind):
                asked[name][row] = True
        tested.add(trial.frame, asked)
    ordered = [example for trial in trials for example in trial.examples]
    ordered += [each for each in holding if each.name in unread]
    wrong = [each for each in examples if each.name in differing]
    return Measured(inventory, ordered, wrong, tested, submitted, notices)


def _submitted(inventory: Inventory, source: "Run | Table") -> tuple[Evidence, list[Text]]:
    """A submission asks for all that its result shows."""
    # Imported late, with Polars.
    from kentei.tabular.pieces import pieces_of

    evidence, unread = Evidence(inventory), 0
    for piece in pieces_of(source):
        values = (step["id"] for steps in piece.kind.values.values() for step in steps)
        readable = piece.readable(np.True_, False)
        evidence.add(piece.frame, dict.fromkeys([*piece.kind.checks, *values], readable))
        unread += len(piece.faults)
    notices = [] if isinstance(source, Run) else source.notices()
    return evidence, notices + [say("coverage.unread_rows", count=unread)] * bool(unread)
