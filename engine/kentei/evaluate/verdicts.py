"""The five verdicts of a check, and the operations that read them."""

from typing import Literal, NamedTuple

import numpy as np

from kentei.evaluate.columns import KNOWN, Column, choose, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.ratios import Rater, Rating, has_ratio
from kentei.plan.data import Node
from kentei.quantity.bands import TOLERANCE
from kentei.read.batch import Array

Verdict = Literal["not_applicable", "pass", "incomplete", "out_of_scope", "fail", "error"]
VERDICTS: tuple[Verdict, ...] = (
    "not_applicable",
    "pass",
    "incomplete",
    "out_of_scope",
    "fail",
    "error",
)
"""From best to worst; a column holds the index. `error` is a table's row that cannot be read."""
NOT_APPLICABLE, PASS, INCOMPLETE, OUT_OF_SCOPE, FAIL, ERROR = map(np.int8, range(len(VERDICTS)))


class Outcome(NamedTuple):
    verdict: Array
    doubt: Array


def outcome_of(frame: Frame, check: str) -> Outcome:
    return frame.once(("outcome", check), lambda: _outcome(frame, check))


def _outcome(frame: Frame, check: str) -> Outcome:
    step = frame.kind.steps[check]
    with frame.working_on(step):
        applies = frame.kept(step["applies"]) if "applies" in step else Column(np.True_)
    if not applies.may_hold.any():
        return Outcome(NOT_APPLICABLE, KNOWN)
    required = frame.column(check)
    doubt = only_where(applies.may_hold, frame.ledger.merge(applies.doubt, required.doubt))
    verdict = FAIL - (FAIL - PASS) * required.data.astype(np.int8)
    if doubt.any():
        final = frame.ledger.where(lambda each: each.final, doubt)
        verdict = choose(doubt == 0, verdict, choose(final, OUT_OF_SCOPE, INCOMPLETE))
    return Outcome(choose(applies.may_hold, verdict, NOT_APPLICABLE), doubt)


def rating_of(frame: Frame, check: str, naming: bool = False) -> Rating:
    """The ratio is NaN where there is none. What governs is found only when `naming`."""
    step, verdict = frame.kind.steps[check], outcome_of(frame, check).verdict
    rated = step["rated"] and has_ratio(frame.kind, step["body"])
    passed, failed = verdict == PASS, verdict == FAIL
    if not (rated or naming) or not (passed | failed).any():
        return Rating()
    with frame.working_on(step):
        ratio, governs, reason = Rater(frame, naming).rate(step["body"])
    # Within the tolerance of the limit a ratio is 1, so that it cannot contradict its verdict.
    may_pass, may_fail = ratio <= 1 + TOLERANCE, ratio >= 1 - TOLERANCE
    if ratio.ndim:
        np.copyto(ratio, 1.0, where=may_pass & may_fail)
    elif may_pass and may_fail:
        ratio = np.float64(1)
    shown = (passed & may_pass | failed & may_fail) & np.isfinite(ratio) if rated else np.False_
    if not shown.all():
        ratio = choose(shown, ratio, np.float64("nan"))
    return Rating(ratio, only_where(shown | failed, governs), only_where(failed, reason))


@operation("passes", "fails")
def _has_verdict(frame: Frame, node: Node) -> Column:
    verdict, doubt = outcome_of(frame, node["name"])
    return Column(verdict == (PASS if node["op"] == "passes" else FAIL), doubt)


@operation("ratio")
def _ratio(frame: Frame, node: Node) -> Column:
    ratio, doubt = rating_of(frame, node["name"]).ratio, outcome_of(frame, node["name"]).doubt
    lacking = np.isnan(ratio)
    none = only_where(lacking & (doubt == 0), frame.ledger.absent(node["name"]))
    return Column(choose(lacking, np.float64(1), ratio), frame.ledger.merge(doubt, none))
