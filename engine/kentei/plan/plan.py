"""A plan and its kinds, with the look-ups that evaluation and output need."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from kentei.errors import Place, unknown
from kentei.load.library import PackFiles
from kentei.plan.data import KindData, PlanData, Step
from kentei.quantity.units import Unit, Units
from kentei.wording import Text, verbatim


class Plan:
    def __init__(self, data: PlanData, files: PackFiles) -> None:
        self.data = data
        self.files = files
        self.units = Units(data["units"])
        self.kinds = {name: Kind(self, name, kind) for name, kind in data["kinds"].items()}

    @property
    def reference(self) -> str:
        return f"{self.data['id']}@{self.data['edition']}"

    def kind(self, name: str, place: Place | None = None) -> "Kind":
        if name not in self.kinds:
            raise unknown("kind", name, self.kinds, place)
        return self.kinds[name]


class Kind:
    def __init__(self, plan: Plan, name: str, data: KindData) -> None:
        self.plan, self.name, self.data = plan, name, data
        self.steps = data["steps"]
        self.prepared: dict[Any, Any] = {}
        """What a later stage works out once from the rules, such as a table's index."""

    def with_role(self, role: str) -> dict[str, Step]:
        return {name: step for name, step in self.steps.items() if step["role"] == role}

    @cached_property
    def checks(self) -> dict[str, Step]:
        return self.with_role("check")

    @cached_property
    def constraints(self) -> dict[str, Step]:
        return self.with_role("constraint")

    @cached_property
    def values(self) -> dict[str, list[Step]]:
        """The reported values by name; a mapping has a step for each key."""
        values: dict[str, list[Step]] = {}
        for step in self.with_role("value").values():
            if not step.get("internal"):
                values.setdefault(step["name"], []).append(step)
        return values

    def accepts(self, each: str | None = None) -> dict[str, Step]:
        """What may be given for a subject, or within an item of the list `each`."""
        key = ("accepts", each)
        if key not in self.prepared:
            self.prepared[key] = {
                name: step
                for name, step in self.steps.items()
                if (step["role"] == "input" or step.get("overridable")) and step.get("each") == each
            }
        accepted: dict[str, Step] = self.prepared[key]
        return accepted

    def title_of(self, part: str) -> Text:
        """For what governs a check: a step, a named case, or else a formula as it stands."""
        if part in self.steps:
            return self.steps[part]["title"]
        titles = (each["cases"].get(part) for each in self.data["sets"].values())
        return next(filter(None, titles), verbatim(part))

    def unit(self, step: Step) -> Unit:
        return self.plan.units.parse(step["unit"])

    def upstream(self, names: Iterable[str]) -> set[str]:
        """These steps, and all that they read."""
        found = set(names)
        for name in reversed(self.data["order"]):
            if name in found:
                found.update(self.steps[name]["reads"])
        return found

    def downstream(self, names: Iterable[str]) -> frozenset[str]:
        """These steps, and all that they feed."""
        key = ("downstream", frozenset(names))
        if key not in self.prepared:
            found = set(key[1])
            for name in self.data["order"]:
                if not found.isdisjoint(self.steps[name]["reads"]):
                    found.add(name)
            self.prepared[key] = frozenset(found)
        fed: frozenset[str] = self.prepared[key]
        return fed
