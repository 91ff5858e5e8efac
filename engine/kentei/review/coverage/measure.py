"""Run the examples, and a submission if there is one, and keep what each reached."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from kentei.evaluate.frame import Frame
from kentei.plan.plan import Plan
from kentei.read.batch import Array
from kentei.review.coverage.evidence import Evidence
from kentei.review.coverage.inventory import Inventory
from kentei.review.examples import Example
from kentei.review.testing import asserted_steps, run_examples, trials_of


@dataclass(frozen=True)
class Measured:
    inventory: Inventory
    examples: list[Example]
    """Those that hold, in the order of the evidence's subjects."""
    differing: list[Example]
    tested: Evidence
    submitted: Evidence | None


def measure(
    plan: Plan, examples: Sequence[Example], submission: Iterable[Frame] | None = None
) -> Measured:
    inventory = Inventory(plan)
    submitted = None if submission is None else _submitted(inventory, submission)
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
    return Measured(inventory, ordered, wrong, tested, submitted)


def _submitted(inventory: Inventory, frames: Iterable[Frame]) -> Evidence:
    """A submission asks for all that its result shows."""
    evidence = Evidence(inventory)
    for frame in frames:
        values = (step["id"] for steps in frame.kind.values.values() for step in steps)
        everyone = np.ones(frame.size, dtype=bool)
        evidence.add(frame, dict.fromkeys([*frame.kind.checks, *values], everyone))
    return evidence
