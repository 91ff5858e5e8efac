"""Refuse a column that would be carried along as the user's own, but was meant as an input."""

import re
from collections.abc import Collection, Iterator, Sequence

from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.quantity.names import folded
from kentei.quantity.typed import split_quantity
from kentei.quantity.units import Unreadable, normalised
from kentei.read.values import not_an_input, read_value
from kentei.tabular.headings import OWN_MARK, input_of, split_heading
from kentei.wording import joined, say, shortened


def refuse_lookalike(
    kind: Kind, each: str | None, heading: str, cells: Sequence[str], supplied: Collection[str]
) -> None:
    """Raises Unreadable. `cells` are the first few that are filled; `supplied` have a column."""
    if not heading or normalised(heading).startswith(OWN_MARK):
        return
    name = split_heading(heading)[0]
    if folded(name) in ("kind", "種別") and set(cells) & (set(kind.plan.kinds) - {kind.name}):
        raise Unreadable(say("table.mixed_kinds", kind=kind.name), say("table.sheet_each"))
    if step := _misplaced(kind, each, heading, name):
        raise Unreadable(not_an_input(kind, step["id"], each).cause, say("table.mark_own"))
    if not each and any(input_of(other, None, heading) for other in kind.plan.kinds.values()):
        return
    accepted = [step for step in kind.accepts(each).values() if step["type"] != "list"]
    near = [step for step in accepted if _misspelt(name, heading, step, step["id"] in supplied)]
    near = near or [
        step
        for step in accepted
        if step["id"] not in supplied and _related(name, step) and _fit(kind, step, heading, cells)
    ]
    if near:
        names = (step["id"] if heading.isascii() else step["title"]["ja"] for step in near[:3])
        cause = say("input.not_an_input", name=shortened(heading), kind=each or kind.name)
        remedies = [say("input.did_you_mean", names=", ".join(names)), say("table.mark_own")]
        raise Unreadable(cause, joined(remedies))


def _misplaced(kind: Kind, each: str | None, heading: str, name: str) -> Step | None:
    """A value that cannot be given, or an input of a list that this table is not."""
    words = {folded(heading), folded(name)}
    for step in kind.steps.values():
        reported = step["id"] in kind.values and not step.get("overridable")
        listed = "each" in step and step["id"] in kind.accepts(step["each"])
        refused = (reported and step.get("each") == each) or (listed and step["each"] != each)
        if refused and words & {folded(step["id"]), folded(step["title"]["ja"])}:
            return step
    return None


def _spellings(step: Step) -> Iterator[str]:
    yield step["id"]
    yield from step["title"].values()


def _misspelt(name: str, heading: str, step: Step, supplied: bool) -> bool:
    for known in map(folded, _spellings(step)):
        slips = 0 if len(known) < 4 else 1 if len(known) < 8 else 2
        if supplied and not known.isascii():
            continue  # one character of Japanese makes another word
        if any(_within(folded(word), known, slips) for word in (name, heading)):
            return True
    return False


def _within(word: str, known: str, slips: int) -> bool:
    """Whether that many letters added, dropped, changed or swapped turn one into the other."""
    if word == known or not slips or abs(len(word) - len(known)) > slips:
        return word == known
    same = next((at for at, (a, b) in enumerate(zip(word, known, strict=False)) if a != b), None)
    if same is None:
        return True
    word, known = word[same:], known[same:]
    rests = [(word[1:], known), (word, known[1:]), (word[1:], known[1:])]
    if word[:2] == known[1::-1]:
        rests.append((word[2:], known[2:]))
    return any(_within(*rest, slips - 1) for rest in rests)


def _related(name: str, step: Step) -> bool:
    """The heading is the input's symbol or a part of its name, or has its name as a part."""
    if "symbol" in step and folded(name) == folded(step["symbol"]):
        return True
    if not name.isascii():
        word, title = folded(name), folded(split_heading(step["title"]["ja"])[0])
        if len(word) > 1 and (word in title or title in word):
            return True
    words, known = _words(name), _words(step["id"])
    return bool(words) and (words <= known or known <= words)


def _words(name: str) -> set[str]:
    return {word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+", name)}


def _fit(kind: Kind, step: Step, heading: str, cells: Sequence[str]) -> bool:
    """Whether some cell could be a value of this input."""
    name, unit = split_heading(heading)
    # Under `line`, a bare 3 is no `line_angle`; but nothing may silently take a default.
    vague = len(_words(name)) == 1 and _words(name) < _words(step["id"]) and "body" not in step
    for cell in cells:
        try:
            if step["type"] not in ("number", "integer"):
                if (value := read_value(kind, step, cell)) in step.get("choices", [value]):
                    return True
            elif written := split_quantity(cell)[1] or unit:
                return kind.plan.units.parse(written).dimension == kind.unit(step).dimension
            else:
                return not (vague and step["unit"])
        except Unreadable:
            continue
    return False
