"""A pack's rules as their author wrote them, which is how a change is reported."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from kentei.compiler.sources import SECTIONS
from kentei.load.document import parse_document
from kentei.load.nodes import Map, plain
from kentei.output.catalogue import rules_of, written_rule
from kentei.plan.data import Cited
from kentei.plan.plan import Kind, Plan
from kentei.revision.changes import Passage

_WORDING = frozenset({"title", "help", "symbol", "equation", "otherwise", "en", "ja", "items"})
"""A list's items are rules of their own."""


@dataclass(frozen=True)
class Written:
    what: str
    name: str
    """Before any `{set}` in it is filled in."""
    clause: str
    passage: Passage
    said: Any
    substance: Any
    """What it says, without its wording."""

    def mentions(self, name: str) -> bool:
        return re.search(rf"\b{re.escape(name)}\b", str(self.substance)) is not None


class Rulebook:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._at: dict[tuple[str, int], list[Written]] = {}
        self.limits: dict[str, Written] = {}
        """The `valid` at the top of each rule file."""
        # A later layer replaces what an earlier one says.
        for layer in ("common", *plan.files.layers):
            for file in plan.data["files"]:
                if file.startswith(f"{layer}/") and file.endswith(".yaml"):
                    self._read(file, file.removeprefix("" if layer == "common" else f"{layer}/"))

    def _read(self, file: str, group: str) -> None:
        root = parse_document(self.plan.files.texts[file], file)
        if not isinstance(root, Map) or group == "plots.yaml":
            return
        for section in SECTIONS:
            for key, spec in _entries(root.get(section, {})):
                written = self._written(section.removesuffix("s"), key, spec, file, key.line)
                self._at.setdefault((file, key.line), []).append(written)
        if "valid" in root:
            name, line = group.removesuffix(".yaml"), root.key("valid").line
            self.limits[name] = self._written("limits", name, root["valid"], file, line)

    def _written(self, what: str, name: str, spec: Any, file: str, line: int) -> Written:
        place: Any = {"file": file, "line": line}
        passage = Passage(
            self.plan.files.paths.get(file, file), line, written_rule(self.plan, place)
        )
        said = plain(spec)
        clause = (said if isinstance(said, dict) else next(iter(said), {})).get("clause", "")
        main = clause if isinstance(clause, str) else next(iter(clause), "")
        return Written(
            what, str(name), main, passage, _without(said, {"items"}), _without(said, _WORDING)
        )

    def source_of(self, rule: Cited) -> Written:
        on_line = self._at[rule["file"], rule["line"]]
        return next((each for each in on_line if _fits(each, rule["name"])), on_line[0])

    def rules(self, kind: Kind) -> dict[str, Written]:
        return {(written := self.source_of(rule)).name: written for rule in rules_of(kind)}


def _entries(section: Any) -> Iterator[tuple[Any, Any]]:
    for key, spec in section.items():
        yield key, spec
        yield from spec.get("items", {}).items()


def _fits(written: Written, name: str) -> bool:
    if written.what == "declaration" and name == f"{written.name}_declared":
        return True
    pattern = ".+".join(map(re.escape, re.split(r"\{\w+\}", written.name)))
    return re.fullmatch(pattern, name) is not None


def _without(said: Any, keys: set[str] | frozenset[str]) -> Any:
    if isinstance(said, dict):
        return {key: _without(value, keys) for key, value in said.items() if key not in keys}
    if isinstance(said, list):
        return [_without(value, keys) for value in said]
    return " ".join(said.split())
