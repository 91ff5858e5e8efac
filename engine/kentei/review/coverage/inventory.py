"""The rules of a plan as they are written: each once, however many kinds and cases use it."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from kentei.output.catalogue import written_rule
from kentei.plan.data import Cited, Node, Step, Table, formulas_of, walk
from kentei.plan.plan import Kind, Plan
from kentei.review.usage import tables_read, used_steps

Key = tuple[str, int, str]
"""A rule's file, line and name."""


@dataclass
class Rule:
    cited: Cited
    role: str
    kinds: dict[str, None] = field(default_factory=dict)
    notes: dict[str, dict[str, None]] = field(default_factory=dict)
    """By each clause that the rule or one of its cases or rows cites."""
    outcomes: dict[str, None] = field(default_factory=dict)
    forks: dict[int, Node] = field(default_factory=dict)
    """Its branches and limits, by their place."""
    rows: int = 0
    states_a_figure: bool = True
    """False for an input with no default: by itself it computes nothing."""

    def cite(self, clauses: list[str], notes: list[str]) -> None:
        for clause in clauses:
            self.notes.setdefault(clause, {}).update(dict.fromkeys(notes))


class Inventory:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.rules: dict[Key, Rule] = {}
        self.owners: dict[int, Key] = {}
        """The rule that each fork is written in."""
        self._answers: dict[Key, Key] = {}
        for kind in plan.kinds.values():
            self._add_kind(kind)
        self.rules = dict(sorted(self.rules.items()))
        self._keys = list(self.rules)
        for kind in plan.kinds.values():
            for step in used_steps(kind).values():
                self._add_forks(step)

    def key(self, cited: Cited) -> Key:
        key = (cited["file"], cited["line"], cited["name"])
        return self._answers.get(key, key)

    def place(self, node: Node) -> tuple[str, int, int]:
        file, line, column = self.plan.data["places"][node["at"]].rsplit(":", 2)
        return file, int(line), int(column)

    def _add(self, cited: Cited, role: str, kind: Kind) -> Rule:
        rule = self.rules.setdefault(self.key(cited), Rule(cited, role))
        rule.kinds[kind.name] = None
        rule.cite(cited["clauses"], cited["notes"])
        return rule

    def _add_kind(self, kind: Kind) -> None:
        for step in kind.checks.values():
            # A declaration is written once, and compiled to an input and a check.
            answer = kind.steps.get(step["id"].removesuffix("_declared"), step)
            declares = answer is not step and self.key(answer)[:2] == self.key(step)[:2]
            if declares:
                self._answers[self.key(answer)] = self.key(step)
            rule = self._add(step, "declaration" if declares else "check", kind)
            rule.outcomes |= dict.fromkeys(_outcomes(step))
        steps = used_steps(kind).values()
        for step in steps:
            rule = self._add(step, step["role"], kind)
            if rule.role == "input":
                rule.states_a_figure = "body" in step
            elif rule.role == "constraint":
                rule.outcomes["refused"] = None
        for cases in kind.data["sets"].values():
            self._add(cases, "set", kind)
        for name in {name for step in steps for name, _ in tables_read(step)}:
            table = self.plan.data["tables"][name]
            self._add_rows(self._add(table, "table", kind), table)

    def _add_rows(self, rule: Rule, table: Table) -> None:
        rule.rows = len(table["row_lines"])
        for clause, marks in zip(table["row_clauses"], table["row_notes"], strict=True):
            notes = [mark.partition("@")[0] for mark in marks]
            rule.cite([clause] if clause else table["clauses"], notes)

    def _add_forks(self, step: Step) -> None:
        for node in (node for root in formulas_of(step) for node in walk(root)):
            if node["op"] in ("branch", "limit") and "at" in node:
                if node["at"] not in self.owners:
                    self.owners[node["at"]] = self._written_in(node) or self.key(step)
                rule = self.rules[self.owners[node["at"]]]
                rule.forks[node["at"]] = node
                rule.cite(node.get("clauses") or rule.cited["clauses"], node.get("notes", []))

    def _written_in(self, node: Node) -> Key | None:
        """An argument of a function, or a set's cell, is evaluated far from where it stands."""
        file, line, _ = self.place(node)
        key = self._keys[bisect_right(self._keys, (file, line + 1, "")) - 1]
        length = written_rule(self.plan, self.rules[key].cited).count("\n")
        return key if key[0] == file and key[1] <= line <= key[1] + length else None


def _outcomes(check: Step) -> Iterator[str]:
    yield from ("pass", "fail")
    if "applies" in check:
        yield "not_applicable"
