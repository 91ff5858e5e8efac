"""The input that is solved for, and its subject with that one input replaced."""

import re
from dataclasses import dataclass, replace

import numpy as np

from kentei.errors import KenteiError, Place, Problem
from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.batch import Array, Batch, Given, batch_of
from kentei.read.subject import Entry, Subject
from kentei.read.values import input_named, not_an_input
from kentei.results.values import determined, python_values
from kentei.wording import Text, say

_IN_AN_ITEM = re.compile(r"(.+)\[(\d{1,6})\]\.(.+)")


@dataclass(frozen=True)
class Target:
    kind: Kind
    subject: Subject
    step: Step
    item: int = 0
    """Which item, from 0, if the input belongs to a list."""

    @property
    def label(self) -> str:
        name = self.step["id"]
        return f"{self.step['each']}[{self.item + 1}].{name}" if "each" in self.step else name

    def current(self) -> float | str | None:
        """As given, or else by default or as derived; in the rule's unit."""
        frame = Frame(self.kind, batch_of(self.kind, [self.subject]))
        column = determined(frame, self.step)
        values: list[float | str | None] = python_values(frame, self.step, column)
        return values[self.item]

    def subject_with(self, value: float | str) -> Subject:
        held = value if isinstance(value, str) else self.kind.unit(self.step).to_base(value)
        change = {self.step["id"]: Entry(held, str(value), Place())}
        if "each" not in self.step:
            return replace(self.subject, entries=self.subject.entries | change)
        items = list(self.subject.lists[self.step["each"]])
        items[self.item] = items[self.item] | change
        return replace(self.subject, lists=self.subject.lists | {self.step["each"]: items})

    def batch_with(self, numbers: Array) -> Batch:
        """The subject once for each number. What stays the same is held once, and not repeated."""
        one, count = batch_of(self.kind, [self.subject_with(float(numbers[0]))]), len(numbers)
        batch = Batch(count, one.vocabulary)
        rows = {}
        for name, items in one.lists.items():
            batch.lists[name], rows[name] = items.taken(np.zeros(count, dtype=np.intp))
        for name, given in one.given.items():
            each = self.kind.steps[name].get("each")
            batch.given[name] = Given(given.data[0]) if each is None else given.taken(rows[each])
        name = self.step["id"]
        varied: Array = self.kind.unit(self.step).to_base(numbers)
        if "each" in self.step:
            batch.given[name].data[batch.lists[self.step["each"]].starts + self.item] = varied
        else:
            batch.given[name] = Given(varied)
        return batch

    def kept_overrides(self) -> list[str]:
        """The given values that would otherwise follow the input."""
        items = [item for items in self.subject.lists.values() for item in items]
        given = {name for entries in (self.subject.entries, *items) for name in entries}
        fed = self.kind.downstream([self.step["id"]]) - {self.step["id"]}
        return sorted(given & fed)


def target_of(kind: Kind, subject: Subject, name: str) -> Target:
    """`name` is an input's name or Japanese title, or `list[2].name` for one in a list's item."""
    each, item = None, 0
    if found := _IN_AN_ITEM.fullmatch(name):
        listed, item, name = input_named(kind, found[1]), int(found[2]) - 1, found[3]
        if listed is None or not 0 <= item < len(subject.lists.get(listed["id"], [])):
            raise _refusal(say("solve.no_item", id=subject.id, list=found[1], item=found[2]))
        each = listed["id"]
    if (step := input_named(kind, name, each)) is None:
        if each is None and name in kind.steps and (owner := kind.steps[name].get("each")):
            remedy = say("solve.name_the_item", list=owner, name=name)
            raise _refusal(not_an_input(kind, name).cause, remedy)
        error = not_an_input(kind, name, each)
        raise _refusal(error.cause, say("solve.pick_input") if name in kind.steps else error.remedy)
    if step["type"] not in ("number", "integer") and not step.get("choices"):
        raise _refusal(say("solve.not_solvable", name=step["id"]), say("solve.pick_input"))
    return Target(kind, subject, step, item)


def _refusal(cause: Text, remedy: Text | None = None) -> KenteiError:
    return KenteiError(Problem(cause, Place(), remedy))
