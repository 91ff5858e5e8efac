"""The changes to one kind. Meaning is compared step by step, and traced to the rule that has it."""

from collections import defaultdict
from collections.abc import Iterator

from kentei.plan.data import Node, Step, walk
from kentei.plan.plan import Kind
from kentei.revision.changes import Change, Detail, Status
from kentei.revision.formulas import Formulas
from kentei.revision.steps import CITATIONS, step_differences
from kentei.revision.tables import TableComparison, table_named
from kentei.revision.written import Rulebook, Written

_LIMITS = "valid of "
_OF_FORMULAS = frozenset({"formula", "applies", "clause", "notes", "advice"})


class KindComparison:
    def __init__(self, old: Kind, new: Kind, books: tuple[Rulebook, Rulebook]) -> None:
        self.kinds, self.books, self.formulas = (old, new), books, Formulas(old, new)
        self.old, self.new = (
            book.rules(kind) | {_LIMITS + name: each for name, each in book.limits.items()}
            for book, kind in zip(books, self.kinds, strict=True)
        )
        self.rewritten = {
            name: (self.old.get(name), self.new.get(name))
            for name in self.new | self.old
            if _substance(self.old.get(name)) != _substance(self.new.get(name))
        }
        self.aspects: dict[str, set[str]] = defaultdict(set)
        self.steps: dict[str, set[str]] = defaultdict(set)
        self.details: dict[str, list[Detail]] = {}

    def changes(self) -> Iterator[Change]:
        self._compare_tables()
        self._compare_steps()
        for name in self.new | self.old:
            old, new = self.old.get(name), self.new.get(name)
            if status := self._status(name, old, new):
                yield self._change(name, status, old, new)

    def _compare_tables(self) -> None:
        old, new = self.kinds
        for name in old.data["tables"].keys() & new.data["tables"].keys():
            tables = table_named(old, name), table_named(new, name)
            found = TableComparison(*tables, (old.plan, new.plan))
            written = self.books[1].source_of(tables[1]).name
            if found.aspects:
                self.aspects[written] |= found.aspects
                self.steps[written] |= found.readers(old) | found.readers(new)
                self.details[written] = found.details
            if tables[0]["columns"] != tables[1]["columns"]:
                self.rewritten[written] = (self.old.get(written), self.new.get(written))

    def _compare_steps(self) -> None:
        old, new = self.kinds
        for name, step in (old.steps | new.steps).items():
            own = self.books[name in new.steps].source_of(step)
            if name in old.steps and name in new.steps:
                aspects = step_differences(name, self.formulas)
            else:
                aspects = set() if self.formulas.is_helper(step) else {"steps"}
            for rule in self._authors(own, step, aspects) if aspects else ():
                self.aspects[rule] |= aspects
                if aspects - CITATIONS:
                    self.steps[rule].add(name)

    def _authors(self, own: Written, step: Step, aspects: set[str]) -> list[str]:
        """Sets, tables, calls and a file's limits are written into the steps that use them."""
        authors = [own.name] if own.name in self.rewritten else []
        helpers = self._helpers(step["id"]) if aspects & _OF_FORMULAS else []
        for name, (old, new) in self.rewritten.items():
            other = new or old
            assert other is not None
            if other.what == "set":
                used = any(_uses_changed_case(each, step, old, new) for each in (own, *helpers))
            elif other.what == "table":
                used = own.mentions(name) and ("choices" in aspects or own.mentions("among"))
            elif other.what == "limits":
                used = (
                    step["role"] == "check" and "formula" in aspects and self._limits_differ(step)
                )
            else:
                used = bool(old and new) and other in helpers
            authors += [name] if used and name != own.name else []
        return authors or [own.name]

    def _helpers(self, name: str) -> list[Written]:
        """The rules of the calls and internal values that were written out to compare the step."""
        found = []
        for book, kind in zip(self.books, self.kinds, strict=True):
            waiting, seen = [name] if name in kind.steps else [], set()
            while waiting:
                for read in kind.steps[waiting.pop()]["reads"]:
                    if read not in seen and self.formulas.is_helper(kind.steps[read]):
                        seen.add(read)
                        waiting.append(read)
                        found.append(book.source_of(kind.steps[read]))
        return found

    def _limits_differ(self, step: Step) -> bool:
        old, new = (_limits_of(kind.steps[step["id"]]) for kind in self.kinds)
        return len(old) != len(new) or not all(map(self.formulas.same, old, new))

    def _status(self, name: str, old: Written | None, new: Written | None) -> Status | None:
        if name.startswith(_LIMITS) and not self.aspects[name] and not (old and new):
            # They may be those of a file that this kind does not use.
            return None
        if old is None or new is None:
            return "removed" if new is None else "added"
        if self.aspects[name]:
            return "changed"
        if name in self.rewritten:
            return "equivalent"
        return "reworded" if old.said != new.said else None

    def _change(
        self, name: str, status: Status, old: Written | None, new: Written | None
    ) -> Change:
        rule, kind, steps = new or old, self.kinds[1].name, self.steps[name]
        assert rule is not None
        fed = [
            each
            for side in self.kinds[::-1]
            for each in side.checks
            if each in side.downstream(steps)
        ]
        return Change(
            what=rule.what,
            name=rule.name,
            status=status,
            in_meaning=bool(self.aspects[name]),
            clause=rule.clause,
            aspects=sorted(self.aspects[name]) if status == "changed" else [],
            old=old.passage if old else None,
            new=new.passage if new else None,
            details=self.details.get(name, []),
            kinds=[kind],
            checks={kind: list(dict.fromkeys(fed))} if fed else {},
            steps={kind: steps} if steps else {},
        )


def _limits_of(step: Step) -> list[Node]:
    return [node for node in walk(step["body"]) if node["op"] == "limit"]


def _substance(written: Written | None) -> object:
    return written and (written.what, written.substance)


def _uses_changed_case(user: Written, step: Step, old: Written | None, new: Written | None) -> bool:
    if old is None or new is None or old.what != new.what:
        return False
    case = step.get("cases", {}).get(new.name)
    if case is None or old.substance.get("columns") != new.substance.get("columns"):
        return user.mentions(new.name)
    return bool(old.substance["cases"].get(case) != new.substance["cases"].get(case))
