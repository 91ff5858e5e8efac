"""Lay a derivation out: what is worked in full, what goes into a table, and in which order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from kentei.evaluate.frame import Variation
from kentei.plan.data import walk
from kentei.sheet.grids import Grid, case_grid, list_grid
from kentei.sheet.steps import Block, StepWriter
from kentei.sheet.symbols import set_of
from kentei.trace.derivation import Traced
from kentei.trace.working import Working
from kentei.wording import Language

_FEW_CASES = 2
"""So few are all worked in full, and need no table."""
_Group = tuple[str, int]
"""A set or a list, and the frame that it is worked in."""


class Calculation:
    def __init__(self, traced: dict[str, Traced], governs: Iterable[str], lang: Language) -> None:
        """`governs` are the cases and items that the checks name."""
        self.traced, self.writer = traced, StepWriter(traced, lang)
        self.governs = set(governs)
        self.readers: dict[str, list[Traced]] = defaultdict(list)
        self.keys: dict[_Group, dict[str, None]] = defaultdict(dict)
        for each in traced.values():
            for name in each.reads:
                self.readers[name].append(each)
            if "key" in each.step:
                self.keys[_group(each)][each.step["key"]] = None
        self.extremes = {key for each in traced.values() for key in _extreme_cases(each)}
        self.tabled: dict[str, _Group] = {}
        """The steps that only a table shows on the page."""
        for each in reversed(traced.values()):
            self._place(each)

    def governing(self, group: _Group) -> set[str]:
        keys = set(self.keys[group])
        return keys & self.governs or keys & self.extremes

    def _place(self, each: Traced) -> None:
        readers = self.readers[each.id]
        if "key" in each.step and len(keys := self.keys[_group(each)]) > _FEW_CASES:
            worked = self.governing(_group(each)) or {next(iter(keys))}
            needed = any("key" in one.step and one.id not in self.tabled for one in readers)
            if each.step["key"] not in worked and not needed:
                self.tabled[each.id] = _group(each)
        elif each.step["role"] == "function" and readers and self._all_tabled(readers):
            self.tabled[each.id] = self.tabled[readers[0].id]

    def _all_tabled(self, steps: list[Traced]) -> bool:
        return all(each.id in self.tabled for each in steps)

    def item(self, each: Traced) -> int:
        """The item that is worked in full: one that governs, or else one with two neighbours."""
        items, name = range(len(each.lines)), each.step.get("each")
        derived = [item for item in items if each.lines[item].origin == "derived"] or [0]
        named = [item for item in derived if f"{name}[{item + 1}]" in self.governs]
        return named[0] if named else min(derived, key=lambda item: abs(item - len(items) // 2))

    def is_constant(self, each: Traced) -> bool:
        step = each.step
        derived = _is_derived(each) and "each" not in step and step["role"] != "check"
        return derived and step["body"]["op"] == "number" and not self._in_grid(each)

    def _in_grid(self, each: Traced) -> bool:
        return "key" in each.step and len(self.keys[_group(each)]) > _FEW_CASES

    def _has_block(self, each: Traced) -> bool:
        if not _is_derived(each) or self.is_constant(each):
            return False
        if each.step["role"] == "function" and all(
            each in self.writer.chain(one, self.item(one)) for one in self.readers[each.id]
        ):
            return False
        line = each.lines[self.item(each)]
        if line.doubt is None:
            return True
        # Of the steps without a value, only the one that left its range has anything to tell.
        inherited = (one.doubt for name in each.reads for one in self.traced[name].lines)
        return bool(line.doubt.breaches.difference(*(one.breaches for one in inherited if one)))

    def entries(self, steps: Sequence[Traced], governs: str | None = None) -> list[Block | Grid]:
        """Each table follows the last of its steps."""
        steps = list(_trials_together(steps))
        members: dict[_Group, list[Traced]] = defaultdict(list)
        for each in steps:
            known = any(line.value is not None for line in each.lines)
            if known and _is_derived(each) and (self._in_grid(each) or "each" in each.step):
                members[_group(each)].append(each)
        blocks = {
            each.id: self.writer.block(each, self.item(each))
            for each in steps
            if self._has_block(each)
        }
        entries: list[Block | Grid] = []
        for each in steps:
            if each.id in blocks and each.id not in self.tabled:
                entries.append(blocks[each.id])
            for group, own in members.items():
                if own[-1] is each and self._tells_more(own):
                    entries.append(grid := self._grid(group, own, governs))
                    grid.others = [
                        blocks[name] for name in blocks if self.tabled.get(name) == group
                    ]
        return entries

    def _tells_more(self, steps: list[Traced]) -> bool:
        """A table of a case or two that are worked on the page would only repeat them."""
        keys = {each.step.get("key") for each in steps}
        unseen = any(each.id in self.tabled or not self._has_block(each) for each in steps)
        return unseen or None in keys or len(keys) > _FEW_CASES

    def _grid(self, group: _Group, steps: list[Traced], governs: str | None) -> Grid:
        if "each" in steps[0].step:
            return list_grid(self.writer, steps, {governs or ""})
        marked = {governs} if governs in self.keys[group] and governs else self.governing(group)
        return case_grid(self.writer, steps, marked)


def _trials_together(steps: Sequence[Traced]) -> Iterator[Traced]:
    """The steps with a changed input wait for the step that changes it."""
    waiting: dict[str, Traced] = {}
    for each in steps:
        if isinstance(each.frame, Variation):
            waiting[each.id] = each
            continue
        if not waiting.keys().isdisjoint(each.reads):
            yield from waiting.values()
            waiting = {}
        yield each
    yield from waiting.values()


def _is_derived(each: Traced) -> bool:
    return any(line.origin == "derived" for line in each.lines)


def _group(each: Traced) -> _Group:
    return each.step.get("each") or set_of(each.step), id(each.frame)


def _extreme_cases(each: Traced) -> Iterator[str]:
    """The cases that a `max`, `min` or `governing` picks."""
    if not _is_derived(each) or "each" in each.step or each.lines[0].value is None:
        return
    working = Working(each.frame)
    with each.frame.working_on(each.step):
        for node in walk(working.reduced(each.step["body"])):
            if node["op"] == "over_cases" and node["text"] in ("max", "min", "governing"):
                sizes = {
                    case["name"]: working.at(each.frame.kept(case["args"][0]).numbers)
                    for case in node["args"]
                    if working.truth(case["args"][1])
                }
                if sizes:
                    yield (min if node["text"] == "min" else max)(sizes, key=sizes.__getitem__)
