"""Comparisons and three-valued logic: `true or unknown` is true, `false and unknown` is false."""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from kentei.evaluate.arithmetic import finite
from kentei.evaluate.bounds import decided
from kentei.evaluate.columns import KNOWN, Column, blank, both, choose, either, only_where
from kentei.evaluate.frame import Frame, operation
from kentei.evaluate.leaves import fault
from kentei.plan.data import Node
from kentei.plan.formula_text import COMPARISONS
from kentei.quantity.bands import compare
from kentei.read.batch import Array


@operation(*COMPARISONS, "in")
def _comparison(frame: Frame, node: Node) -> Column:
    operands = [frame.kept(argument) for argument in node["args"]]
    if any(operand.hopeless for operand in operands):
        return blank(frame.ledger.merge(*(operand.doubt for operand in operands)))
    if node.get("unit") == "text":
        equal = reduce(either, (operands[0].data == other.data for other in operands[1:]))
        truth = ~equal if node["op"] == "!=" else equal
    elif (always := decided(node["op"], operands[0].bounds, operands[1].bounds)) is not None:
        truth = np.bool_(always)
    else:
        operands = [finite(frame, operand) for operand in operands]
        truth = compare(node["op"], operands[0].numbers, operands[1].numbers)
    return Column(truth, frame.ledger.merge(*(operand.doubt for operand in operands)))


def negated(column: Column) -> Column:
    return Column(~column.data, column.doubt)


@operation("not")
def _not(frame: Frame, node: Node) -> Column:
    return negated(frame.kept(node["args"][0]))


def any_of(frame: Frame, parts: Iterable[Column]) -> Column:
    truth: Array = np.False_
    doubts = []
    for part in parts:
        truth = either(truth, part.holds)
        if truth.size and truth.all():
            return Column(np.True_)
        doubts.append(part.doubt)
    return Column(truth, only_where(~truth, frame.ledger.merge(*doubts)))


def all_of(frame: Frame, parts: Iterable[Column]) -> Column:
    return negated(any_of(frame, map(negated, parts)))


@operation("and", "or")
def _junction(frame: Frame, node: Node) -> Column:
    return (all_of if node["op"] == "and" else any_of)(frame, map(frame.kept, node["args"]))


@operation("valid")
def _valid(frame: Frame, node: Node) -> Column:
    result = frame.kept(node["args"][0])
    doubts = []
    broken: Array = np.False_
    for limit in node["args"][1:]:
        kept = frame.kept(limit["args"][0])
        doubts += [kept.doubt, only_where(~kept.may_hold, frame.ledger.breach(limit["reason"]))]
        broken = either(broken, ~kept.may_hold)
    # Beyond a limit, the formula's own faults are only its consequences.
    return result._replace(doubt=frame.ledger.merge(only_where(~broken, result.doubt), *doubts))


def open_branches(frame: Frame, node: Node) -> tuple[list[tuple[Node | None, Array]], Array]:
    """Each branch with the rows that may take it, and the doubt about which they take.

    A branch of None is the gap that no case covers.
    """
    branches: list[tuple[Node | None, Array]] = []
    remaining: Array = np.True_
    doubt: Array = KNOWN
    for branch in node["args"]:
        condition = frame.kept(branch["args"][0])
        doubt = frame.ledger.merge(doubt, only_where(remaining, condition.doubt))
        if (rows := both(remaining, condition.may_hold)).any():
            branches.append((branch, rows))
        if not (remaining := both(remaining, ~condition.holds)).any():
            return branches, doubt
    return [*branches, (None, remaining)], doubt


@operation("cases")
def _cases(frame: Frame, node: Node) -> Column:
    branches, undecided = open_branches(frame, node)
    results = [
        (rows, frame.kept(branch["args"][1]) if branch else blank(fault(frame, "no_case")))
        for branch, rows in branches
    ]
    data, doubt, _ = results[-1][1] if results else blank(KNOWN)
    for rows, result in reversed(results[:-1]):
        data = data if result.hopeless else choose(rows, result.data, data)
        doubt = choose(rows, result.doubt, doubt)
    if not undecided.any():
        return Column(data, doubt)
    # An unknown condition does not matter where every open branch gives the same answer.
    agreed: Array = np.True_
    for rows, result in results:
        agreed = both(agreed, either(~rows, (result.doubt == 0) & (result.data == data)))
        doubt = choose(rows, frame.ledger.shared(doubt, result.doubt), doubt)
    # Where the choice itself is out of scope, what each branch would have said is beside the point.
    doubt = only_where(~frame.ledger.where(lambda each: each.breaches, undecided), doubt)
    return Column(data, only_where(~agreed, frame.ledger.merge(undecided, doubt)))
