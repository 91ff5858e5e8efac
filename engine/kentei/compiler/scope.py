"""The names that one kind can use, with each `{set}` in a name written out."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product

from kentei import limits
from kentei.compiler.citations import cited, main_clause
from kentei.compiler.grammar import KEYWORDS
from kentei.compiler.report import Abandoned, Span
from kentei.compiler.signatures import describe_step
from kentei.compiler.sources import Entry, Group, Sources, text_of
from kentei.compiler.tables import CompiledTable
from kentei.errors import suggestion
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import CaseSet, Role, Step
from kentei.wording import verbatim

_PLACEHOLDER = re.compile(r"\{([a-z_]+)(?:\.(\w+))?\}")
_ROLES: dict[str, Role] = {
    "inputs": "input",
    "values": "value",
    "checks": "check",
    "constraints": "constraint",
}


@dataclass
class Rule:
    """An input, value, check or constraint. Its steps get their formulas later."""

    entry: Entry
    spec: Map
    over: str | None = None
    """The set that it is a mapping over."""
    steps: list[Step] = field(default_factory=list)


class PackState:
    """What the kinds of one pack share while they are compiled."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.tables: dict[tuple[str, str], CompiledTable | None] = {}
        self.places: dict[str, int] = {}
        self.called: set[tuple[str, str]] = set()
        self.proved: set[str] = set()
        self.nodes = 0

    def table(self, entry: Entry, spec: Map) -> CompiledTable:
        key = (entry.file, entry.key)
        if key not in self.tables:
            self.tables[key] = None
            self.tables[key] = CompiledTable(entry, spec, self.sources)
        if (table := self.tables[key]) is None:
            raise Abandoned
        return table

    def place_index(self, text: Scalar, offset: int = 0) -> int:
        one_line = not text.style and text.source.lines[text.line - 1].startswith(
            text, text.column - 1
        )
        line, column = text.line, text.column + offset
        if not one_line:
            place = text.place_of(offset)
            line, column = place.line, place.column
        name = f"{self.sources.name_of(text.source)}:{line}:{column}"
        return self.places.setdefault(name, len(self.places))


class Scope:
    def __init__(self, kind: str, groups: list[Group], pack: PackState) -> None:
        self.kind, self.pack = kind, pack
        self.sources, self.report = pack.sources, pack.sources.report
        self.valid = [limit for group in groups for limit in group.valid]
        self.defined: dict[str, Scalar] = {}
        """Every name, refused ones too, with where it stands."""
        self.sets: dict[str, Map] = {}
        self.set_data: dict[str, CaseSet] = {}
        self.tables: dict[str, CompiledTable] = {}
        self.functions: dict[str, tuple[Entry, Map]] = {}
        self.rules: dict[str, Rule] = {}
        self.steps: dict[str, Step] = {}
        self.calls: dict[str, Step] = {}
        entries = [entry for group in groups for entry in group.entries.values()]
        first = {"sets": 0, "tables": 1}
        self.lists = {
            str(entry.key) for entry in entries if (entry.spec or Map()).get("type") == "list"
        }
        for entry in sorted(entries, key=lambda entry: first.get(entry.section, 2)):
            with suppress(Abandoned), self.report.citing(main_clause(entry.spec)):
                self._add(entry)

    def _add(self, entry: Entry, each: str | None = None) -> None:
        for cases in self.expansions(entry.key):
            name = self.fill(cases, entry.key)
            self._define(name, entry.key)
            if entry.spec is not None:
                with suppress(Abandoned):
                    self._add_named(name, entry, entry.spec, cases, each)

    def _add_named(
        self, name: str, entry: Entry, spec: Map, cases: dict[str, str], each: str | None
    ) -> None:
        if entry.section == "sets":
            self._add_set(name, entry, spec)
        elif entry.section == "tables":
            self.tables[name] = self.pack.table(entry, spec)
        elif entry.section == "functions":
            self.functions[name] = (entry, spec)
        elif entry.section == "declarations":
            self._add_declaration(name, entry, spec, cases)
        else:
            self._add_rule(name, entry, spec, cases, each)
            for key, item in spec.get("items", {}).items():
                if item.get("type") in ("list", "notation") or name not in self.lists:
                    raise self.report.refuse(
                        key, "only a list has items, and they are plain inputs"
                    )
                self._add(replace(entry, key=key, spec=item), each=name)

    def _define(self, name: str, key: Scalar) -> None:
        if name in KEYWORDS:
            raise self.report.refuse(key, f"`{name}` is a word of the language", "Rename it.")
        if name in self.defined:
            cause = f"`{name}` is already defined at {self.defined[name].place()}"
            raise self.report.refuse(key, cause, "Rename or remove one of the two.")
        self.defined[name] = key

    def _add_set(self, name: str, entry: Entry, spec: Map) -> None:
        columns = [*spec.get("columns", {}), "title", "when"]
        for case in spec["cases"].values():
            for key in case:
                if key not in columns:
                    cause = f"`{key}` is not among this set's columns"
                    raise self.report.refuse(key, cause, suggestion(key, columns))
        titles = {
            str(key): text_of(case["title"]) if "title" in case else verbatim(str(key))
            for key, case in spec["cases"].items()
        }
        self.sets[name] = spec
        self.set_data[name] = CaseSet(**cited(name, entry.key, spec, self.sources), cases=titles)

    def _add_declaration(self, name: str, entry: Entry, spec: Map, cases: dict[str, str]) -> None:
        def word(text: str) -> Scalar:
            made: Scalar = Scalar(text).at(entry.key.source, entry.key.line, entry.key.column)
            return made

        shared = {key: said for key, said in spec.items() if key != "applies"}
        answer = Map(shared, type=word("boolean"))
        self._add_rule(name, replace(entry, section="inputs"), answer, cases, None)
        self._define(f"{name}_declared", entry.key)
        check = Map(spec, require=word(name), basis=word("declared"))
        self._add_rule(f"{name}_declared", replace(entry, section="checks"), check, cases, None)

    def _add_rule(
        self, name: str, entry: Entry, spec: Map, cases: dict[str, str], each: str | None
    ) -> None:
        rule, role, over = Rule(entry, spec), _ROLES[entry.section], spec.get("over")
        if over is not None and over not in self.sets and over not in self.lists:
            raise self.unknown(over, over, "set or list", [*self.sets, *self.lists])
        if role == "value" and over in self.sets:
            rule.over = str(over)
            if "overridable" in spec:
                remedy = f"Name it `{name}_{{{over}}}` and drop `over`."
                raise self.report.refuse(entry.key, "a mapping cannot be overridable", remedy)
        for key in self.sets[rule.over]["cases"] if rule.over else [None]:
            own = cases | ({str(rule.over): str(key)} if key else {})
            step = describe_step(name, role, entry.key, spec, self, partial(self.fill, own))
            if key:
                step["id"], step["key"] = f"{name}[{key}]", str(key)
            if own:
                step["cases"] = own
            if each or (role == "value" and over in self.lists):
                step["each"] = each or str(over)
            rule.steps.append(step)
        self.rules[name] = rule
        for step in rule.steps:
            self.add_step(step, entry.key)

    def add_step(self, step: Step, key: Scalar) -> None:
        if len(self.steps) >= limits.STEPS_PER_KIND:
            self.report.refuse(key, f"a kind may have {limits.STEPS_PER_KIND} steps at most")
            self.report.raise_problems()
        self.steps[step["id"]] = step

    def expansions(self, key: Scalar) -> Iterator[dict[str, str]]:
        names = list(dict.fromkeys(found[1] for found in _PLACEHOLDER.finditer(key)))
        for name in names:
            if name not in self.sets:
                raise self.unknown(key, name, "set", list(self.sets))
        for keys in product(*(self.sets[name]["cases"] for name in names)):
            yield dict(zip(names, map(str, keys), strict=True))

    def fill(self, cases: dict[str, str], text: Scalar, language: str | None = None) -> str:
        """Put the current case in place of `{set}`, and its cell in place of `{set.column}`."""
        return self.filled(cases, text, text, language)

    def filled(
        self, cases: dict[str, str], text: str, within: Scalar, language: str | None = None
    ) -> str:
        def one(found: re.Match[str]) -> str:
            name, column = found.groups()
            if name not in self.sets:
                return found[0]
            key = self.current_case(cases, name, within)
            if column is None:
                return self.set_data[name]["cases"][key][language] if language else key
            case = self.sets[name]["cases"][key]
            if not isinstance(case.get(column), Scalar):
                raise self.report.refuse(within, f"case `{key}` of `{name}` has no `{column}`")
            return str(case[column])

        return _PLACEHOLDER.sub(one, str(text))

    def current_case(
        self, cases: dict[str, str], name: str, within: Scalar, span: Span | None = None
    ) -> str:
        if name not in cases:
            remedy = f"Add `over: {name}`, or write max(... over {name}) or name['case']."
            cause = f"this needs one case of `{name}`, and none is chosen here"
            raise self.report.refuse(within, cause, remedy, span)
        return cases[name]

    def unknown(
        self, within: Scalar, name: str, what: str, known: list[str], span: Span | None = None
    ) -> Abandoned:
        """Silent for a name whose own definition was refused."""
        usable = (self.rules, self.sets, self.tables, self.functions)
        if name in self.defined and not any(name in names for names in usable):
            return Abandoned()
        remedy = suggestion(name, known) or "Define it, or name its file under `uses`."
        return self.report.refuse(within, f"unknown {what} `{name}`", remedy, span)
