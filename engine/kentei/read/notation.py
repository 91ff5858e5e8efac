"""One input that fills several, such as `2-D13@100` for a count, a bar and a spacing."""

import re
from collections.abc import Iterator
from functools import lru_cache

from kentei.errors import Problem
from kentei.plan.data import SLOT, Step, Value
from kentei.plan.plan import Kind
from kentei.quantity.bands import compare
from kentei.quantity.units import Unreadable, normalised
from kentei.read.subject import Entry
from kentei.read.values import read_value
from kentei.wording import say, shortened

_SHAPES = {"integer": r"\d+", "number": r"\d[\d,]*(?:\.\d+)?[a-z]*?"}
_WORD = r"[^\W_][\w.]*?"
_LONGEST = 60
_LOOKALIKES = str.maketrans({"×": "x", "✕": "x", "*": "x"})
_LONG_VOWEL_AS_DASH = re.compile(r"(?<![ぁ-ヶ])ー")
# A space between digits stays, so that `5 3` is never read as 53.
_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")
_GAP = r"(?: |(?<!\d)|(?!\d))"


def read_notation(kind: Kind, step: Step, text: str) -> dict[str, tuple[Value, str]]:
    """Each input that the text fills, with its value and its part of the text."""
    typed = _plain(text)
    for form in step["forms"] if len(typed) <= _LONGEST else []:
        names = SLOT.findall(form["pattern"])
        types = tuple(kind.steps[name]["type"] for name in names)
        if found := _expression(form["pattern"], types).fullmatch(typed):
            parts = [*zip(names, found.groups(), strict=True), *form["implies"].items()]
            return _read_parts(kind, parts)
    forms = ", ".join(form["pattern"] for form in step["forms"])
    raise Unreadable(
        say("input.not_notation", text=shortened(text)), say("input.forms", forms=forms)
    )


def agree(one: Value, other: Value) -> bool:
    """Whether two readings of one input are the same, whatever units they came in."""
    if isinstance(one, float) and isinstance(other, float):
        return bool(compare("==", one, other))
    return one == other


def enter(entries: dict[str, Entry], name: str, entry: Entry) -> None:
    """Raises Unreadable if the input is there already, with another value."""
    other = entries.setdefault(name, entry)
    if not agree(other.value, entry.value):
        cause = say("input.conflict", name=name, one=other.typed, other=entry.typed)
        raise Unreadable(cause, say("input.keep_one"))


def clashes(kind: Kind, shared: dict[str, Entry], own: dict[str, Entry]) -> Iterator[Problem]:
    """Where a subject's notation would silently alter part of a different, shared notation."""
    for name, entry in shared.items():
        if kind.steps[name]["type"] != "notation" or name in own:
            continue
        for filled, (value, part) in read_notation(kind, kind.steps[name], entry.typed).items():
            if (other := own.get(filled)) and other.notation and not agree(other.value, value):
                one, another = f"{part} ({name})", f"{other.typed} ({other.notation})"
                cause = say("input.conflict", name=filled, one=one, other=another)
                yield Problem(cause, other.place, say("input.keep_one"))


def _plain(text: str) -> str:
    text = _LONG_VOWEL_AS_DASH.sub("-", normalised(text).translate(_LOOKALIKES))
    return _IDLE_SPACE.sub("", " ".join(text.split()))


@lru_cache(maxsize=256)
def _expression(pattern: str, types: tuple[str, ...]) -> re.Pattern[str]:
    first, *rest = (
        _GAP if text.isspace() else re.escape(_plain(text)) for text in SLOT.split(pattern)[::2]
    )
    slots = (f"({_SHAPES.get(each, _WORD)}){text}" for each, text in zip(types, rest, strict=True))
    return re.compile(first + "".join(slots), re.IGNORECASE)


def _read_parts(kind: Kind, parts: list[tuple[str, str]]) -> dict[str, tuple[Value, str]]:
    filled: dict[str, tuple[Value, str]] = {}
    for name, part in parts:
        step = kind.steps[name]
        try:
            value = read_value(kind, step, part, kind.unit(step))
        except Unreadable as error:
            cause = say("input.about", name=name, cause=error.cause)
            raise Unreadable(cause, error.remedy) from None
        earlier, its_part = filled.setdefault(name, (value, part))
        if not agree(earlier, value):
            raise Unreadable(say("input.conflict", name=name, one=its_part, other=part))
    return filled
