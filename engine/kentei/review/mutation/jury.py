"""All the examples of a pack, ready to be asked about one change after another."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from kentei.plan.plan import Kind, Plan
from kentei.review.examples import Example
from kentei.review.mutation.bench import Bench
from kentei.review.mutation.model import Fate, Mutant, Part
from kentei.review.testing import trials_of


class Jury:
    def __init__(self, plan: Plan, examples: Sequence[Example]) -> None:
        self.plan = plan
        trials, unread = trials_of(plan, examples)
        self.benches = {trial.frame.kind.name: Bench(trial) for trial in trials}
        self.unread = [example for example in examples if example.name in unread]

    def notices(self, changed: Mapping[Kind, Collection[str]]) -> bool:
        """Given each changed kind, with the steps that differ in it."""
        return any(
            self.benches[kind.name].notices(kind, steps)
            for kind, steps in changed.items()
            if kind.name in self.benches
        )

    def line_mutant(
        self, part: Part, place: tuple[str, int], rule: str, change: tuple[str, str], caught: bool
    ) -> Mutant:
        """For a change whose line is known, but not its column."""
        file, line = place
        text = self.plan.files.texts[file].split("\n")[line - 1]
        column = len(text) - len(text.lstrip()) + 1
        fate: Fate = "caught" if caught else "survived"
        shown = self.plan.files.paths.get(file, file)
        return Mutant(part, shown, line, column, rule, " ".join(text.split()), *change, fate)


def changed_kind(base: Kind, changes: Mapping[str, Any], plan: Plan | None = None) -> Kind:
    data: Any = {**base.data, **changes}
    kind = Kind(plan or base.plan, base.name, data)
    # The index of a table's column is slow to make, so it is kept while the column is the same.
    now, before = kind.plan.data["tables"], base.plan.data["tables"]
    for key, index in base.prepared.items():
        if key[0] in now and now[key[0]]["columns"][key[1]] is before[key[0]]["columns"][key[1]]:
            kind.prepared[key] = index
    return kind
