"""Aggregates over named cases, leaving out the cases that do not exist for a subject."""

import numpy as np

from kentei.evaluate.arithmetic import add, finite
from kentei.evaluate.columns import Column, both, choose, either, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.logic import all_of, any_of, negated
from kentei.plan.data import Node
from kentei.quantity.bands import compare
from kentei.read.batch import Array


def open_cases(frame: Frame, node: Node) -> list[tuple[Node, Column]]:
    """Each case that may exist for some subject, with the condition that it does."""
    guarded = ((case, frame.kept(case["args"][1])) for case in node["args"])
    return [(case, guard) for case, guard in guarded if guard.may_hold.any()]


@operation("over_cases")
def _over_cases(frame: Frame, node: Node) -> Column:
    function = node["text"]
    cases = [
        (case["name"], frame.kept(case["args"][0]), guard)
        for case, guard in open_cases(frame, node)
    ]
    if function == "all":
        return all_of(frame, (any_of(frame, (negated(guard), item)) for _, item, guard in cases))
    if function == "any":
        return any_of(frame, (all_of(frame, (guard, item)) for _, item, guard in cases))
    doubts = [guard.doubt for _, _, guard in cases]
    total: Array = np.float64(0)
    governing: Array = np.intp(0)
    found: Array = np.False_
    for key, item, guard in cases:
        item = finite(frame, item)
        doubts.append(only_where(guard.holds, item.doubt))
        if function in ("sum", "count"):
            total = add(total, choose(guard.holds, item.numbers, np.float64(0)))
            continue
        beats = item.numbers < total if function == "min" else item.numbers > total
        if function == "governing":
            beats = compare(">", item.numbers, total)
        beats = both(guard.holds, either(~found, beats))
        total, found = choose(beats, item.numbers, total), either(found, guard.may_hold)
        if function == "governing":
            governing = choose(beats, np.intp(frame.vocabulary.code(key)), governing)
    if function not in ("sum", "count"):
        doubts.append(only_where(~found, frame.ledger.absent(node["name"])))
    return Column(governing if function == "governing" else total, frame.ledger.merge(*doubts))
