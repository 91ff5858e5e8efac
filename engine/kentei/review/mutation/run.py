"""Make every change, and tally what became of them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Any

from kentei.errors import KenteiError
from kentei.plan.data import Step
from kentei.plan.plan import Kind, Plan
from kentei.quantity.bands import describe_band, within
from kentei.review.examples import Example
from kentei.review.mutation.bench import Bench
from kentei.review.mutation.cells import band_changes, cell_changes
from kentei.review.mutation.equivalence import are_equivalent
from kentei.review.mutation.model import PARTS, Fate, Mutant, Mutation, Share, Tally
from kentei.review.mutation.sites import Change, applied, changes_of
from kentei.review.mutation.workshop import Workshop
from kentei.review.testing import read_example, trials_of
from kentei.review.usage import tables_read, used_steps


def mutation_of(plan: Plan, examples: Sequence[Example]) -> Mutation:
    """The examples must all hold."""
    mutants = sorted(Mutator(plan, examples).mutants(), key=lambda each: (each.file, each.line))
    tallies = {}
    for part in PARTS:
        fates = Counter(mutant.fate for mutant in mutants if mutant.part == part)
        caught = Share(fates["caught"], fates.total() - fates["refused"])
        tallies[part] = Tally(caught, fates["equivalent"], fates["refused"])
    return Mutation(tallies, [each for each in mutants if each.fate in ("survived", "equivalent")])


class Mutator:
    def __init__(self, plan: Plan, examples: Sequence[Example]) -> None:
        self.workshop = Workshop(plan)
        self.plan = self.workshop.plan
        trials, unread = trials_of(self.plan, examples)
        self.benches = {trial.frame.kind.name: Bench(trial) for trial in trials}
        self.unread = [example for example in examples if example.name in unread]

    def mutants(self) -> Iterator[Mutant]:
        yield from map(self.formula_mutant, changes_of(self.workshop.sites))
        yield from self._cell_mutants()
        yield from self._range_mutants()

    def formula_mutant(self, change: Change) -> Mutant:
        site, token = change[0]
        fates = ((new, self._fate(change, index)) for index, new in enumerate(token.options))
        refused: tuple[str, Fate] = (token.options[0], "refused")
        new, fate = next((each for each in fates if each[1] != "refused"), refused)
        place, old = site.text.place_of(token.start), site.text[token.start : token.end]
        text = site.text.source.lines[place.line - 1].strip()
        return Mutant(
            "formulas", place.file, place.line, place.column, str(site.rule), text, old, new, fate
        )

    def _fate(self, change: Change, option: int) -> Fate:
        kinds = []
        # Every kind is compiled before any example is asked, as one of them may refuse the change.
        with applied(change, option):
            for name, base in self.plan.kinds.items():
                if names := {step for site, _ in change for step in site.steps.get(name, ())}:
                    try:
                        kinds.append(
                            self._kind(base, self.workshop.recompiled(name, sorted(names)))
                        )
                    except KenteiError:
                        return "refused"
        changed = {kind: self._changed_steps(kind) for kind in kinds}
        if self._noticed(changed):
            return "caught"
        same = all(
            are_equivalent(self.plan.kinds[each.name], each, changed[each]) for each in kinds
        )
        return "equivalent" if same else "survived"

    def _kind(self, base: Kind, changes: Mapping[str, Any], plan: Plan | None = None) -> Kind:
        data: Any = {**base.data, **changes}
        kind = Kind(plan or self.plan, base.name, data)
        # A table's indexes are slow to make, and are kept under its name.
        tables, before = kind.plan.data["tables"], self.plan.data["tables"]
        kind.prepared |= {
            key: index
            for key, index in base.prepared.items()
            if key[0] in tables
            and tables[key[0]]["columns"][key[1]] is before[key[0]]["columns"][key[1]]
        }
        return kind

    def _changed_steps(self, kind: Kind) -> list[str]:
        before = self.plan.kinds[kind.name].steps
        return [name for name, step in kind.steps.items() if step is not before.get(name)]

    def _noticed(self, changed: Mapping[Kind, list[str]]) -> bool:
        return any(
            self.benches[kind.name].notices(kind, steps)
            for kind, steps in changed.items()
            if kind.name in self.benches
        )

    def _cell_mutants(self) -> Iterator[Mutant]:
        readers: dict[tuple[str, str], dict[Kind, list[str]]] = {}
        for kind in self.plan.kinds.values():
            for name, step in used_steps(kind).items():
                for read in sorted(tables_read(step)):
                    readers.setdefault(read, {}).setdefault(kind, []).append(name)
        for (name, heading), kinds in readers.items():
            table = self.plan.data["tables"][name]
            column = table["columns"][heading]
            for row, new, cells in cell_changes(
                table, heading, self.plan.units.parse(column["unit"])
            ):
                changed = {
                    **table,
                    "columns": {**table["columns"], heading: {**column, "cells": cells}},
                }
                plan: Any = copy(self.plan)
                plan.data = {**plan.data, "tables": {**plan.data["tables"], name: changed}}
                caught = self._noticed(
                    {self._kind(kind, {}, plan): steps for kind, steps in kinds.items()}
                )
                where = self._line(table["rows_file"], table["row_lines"][row])
                rule, fate = f"{table['name']}.{heading}", _fate_of(caught)
                yield Mutant(
                    "tables", *where[:3], rule, where[3], column["written"][row], new, fate
                )

    def _range_mutants(self) -> Iterator[Mutant]:
        written: dict[tuple[str, int], list[tuple[Kind, Step]]] = {}
        for kind in self.plan.kinds.values():
            for step in (step for step in used_steps(kind).values() if "range" in step):
                written.setdefault((step["file"], step["line"]), []).append((kind, step))
        for place, copies in written.items():
            (kind, step), where = copies[0], self._line(*place)
            unit = kind.unit(step)
            for _, band in band_changes(step["range"], unit, step["type"] == "integer"):
                fate = _fate_of(any(self._range_noticed(*each, band) for each in copies))
                old, new = describe_band(step["range"], unit), describe_band(band, unit)
                yield Mutant("ranges", *where[:3], step["name"], where[3], old, new, fate)

    def _range_noticed(self, kind: Kind, step: Step, band: Any) -> bool:
        """An example that was read is now refused, or one that was refused is now read."""
        if bench := self.benches.get(kind.name):
            given = bench.base.given(step["id"])
            if (given.present & ~within(given.data, band)).any():
                return True
        plan = copy(self.plan)
        plan.kinds = {
            kind.name: self._kind(
                kind, {"steps": {**kind.steps, step["id"]: {**step, "range": band}}}
            )
        }
        return any(
            not read_example(plan, example)[1]
            for example in self.unread
            if (example.kind, example.expected["refused"]) == (kind.name, step["id"])
        )

    def _line(self, file: str, line: int) -> tuple[str, int, int, str]:
        text = self.plan.files.texts[file].split("\n")[line - 1]
        column = len(text) - len(text.lstrip()) + 1
        return self.plan.files.paths.get(file, file), line, column, " ".join(text.split())


def _fate_of(caught: bool) -> Fate:
    return "caught" if caught else "survived"
