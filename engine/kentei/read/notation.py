"""One input that fills several, such as `2-D13@100` for a count, a bar and a spacing."""

import re

from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind
from kentei.quantity.units import Unreadable, normalised
from kentei.read.values import read_value
from kentei.wording import say, shortened

_SLOT = re.compile(r"<([^<>]*)>")
_SHAPES = {"integer": r"\d+", "number": r"\d+(?:\.\d+)?"}
_WORD = r"[^\W_][\w.]*?"
_LONGEST = 60


def read_notation(kind: Kind, step: Step, text: str) -> dict[str, tuple[Value, str]]:
    """Each input that the text fills, with its value and its part of the text."""
    typed = re.sub(r"\s*([^\w\s.])\s*", r"\1", normalised(text).replace("ー", "-"))
    for form in step["forms"]:
        parts = _SLOT.split(form["pattern"])
        pattern = "".join(
            f"({_SHAPES.get(kind.steps[part]['type'], _WORD)})" if index % 2 else re.escape(part)
            for index, part in enumerate(parts)
        )
        if len(typed) <= _LONGEST and (found := re.fullmatch(pattern, typed, re.IGNORECASE)):
            filled = dict(zip(parts[1::2], found.groups(), strict=True)) | form["implies"]
            return {
                name: (read_value(kind, kind.steps[name], part, kind.unit(kind.steps[name])), part)
                for name, part in filled.items()
            }
    forms = ", ".join(form["pattern"] for form in step["forms"])
    raise Unreadable(
        say("input.not_notation", text=shortened(text)), say("input.forms", forms=forms)
    )
