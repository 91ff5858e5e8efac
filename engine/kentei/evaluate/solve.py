"""The value of an input at which a condition starts to hold, found through the rules themselves."""

from collections.abc import Callable

import numpy as np

from kentei.evaluate.columns import Column, only_where
from kentei.evaluate.frame import Frame, Variation, operation
from kentei.evaluate.leaves import fault
from kentei.plan.data import Node
from kentei.read.batch import Array

_HALVINGS = 40
_MOST_STEPS = 8


@operation("solve")
def _solve(frame: Frame, node: Node) -> Column:
    until, start, end, *stepped = node["args"]

    def at(guess: Array, formula: Node) -> Column:
        return Variation(frame, {node["name"]: Column(guess)}).value(formula)

    def holds(guess: Array) -> Array:
        return at(guess, until).holds

    ends = frame.kept(start), frame.kept(end)
    unsafe, safe = (np.broadcast_to(each.numbers, frame.size) for each in ends)
    at_safe = at(safe, until)
    doubt = frame.ledger.merge(ends[0].doubt, ends[1].doubt, at_safe.doubt)
    sound = doubt == 0
    doubt = frame.ledger.merge(
        doubt,
        only_where(sound & ~at_safe.holds, frame.ledger.absent(node["text"])),
        only_where(sound & at_safe.holds & holds(unsafe), fault(frame, "no_root")),
    )
    if doubt.all():
        return Column(safe, doubt)
    root = _bisect(holds, unsafe, safe)
    for _ in range(_MOST_STEPS if stepped else 0):
        # A stepped allowable can fail the condition again just past its next step.
        level = at(root, stepped[0]).data
        past = _bisect(lambda guess, level=level: at(guess, stepped[0]).data != level, root, safe)  # type: ignore[misc]
        if not (again := ~holds(past) & (doubt == 0)).any():
            break
        root = np.where(again, _bisect(holds, past, safe), root)
    return Column(root, doubt)


def _bisect(holds: Callable[[Array], Array], unsafe: Array, safe: Array) -> Array:
    for _ in range(_HALVINGS):
        middle = (unsafe + safe) / 2
        good = holds(middle)
        unsafe, safe = np.where(good, unsafe, middle), np.where(good, middle, safe)
    return safe


def solved_frame(frame: Frame, node: Node) -> Variation:
    """The subjects at their roots."""
    return frame.once(("at", id(node)), lambda: Variation(frame, {node["name"]: frame.kept(node)}))
