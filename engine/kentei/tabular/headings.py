"""What each heading of a table means."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from kentei.errors import KenteiError, Place, Problem
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.quantity.names import folded
from kentei.quantity.typed import require_dimension
from kentei.quantity.units import Unit, Unreadable, normalised
from kentei.read.values import input_named
from kentei.tabular.cells import InputColumn
from kentei.wording import say, shortened

OWN_MARK = "#"
"""A heading that starts with this is the user's own, whatever it resembles."""
_LONGEST = 200
_BRACKETS = str.maketrans("【】〔〕<>〈〉", "[][][][]")
_WITH_UNIT = re.compile(r"(.*\S)\s*\[([^\[\]]*)\]|(.*?\S)\s*\(((?:[^()]|\([^()]*\))*)\)", re.S)
_EVIDENCE = re.compile(r"(.+?)[\s_.(の]*(?:evidence|根拠)\)?", re.I | re.S)
_ID_NAMES = ("id", "管理番号", "識別番号", "識別子", "符号", "番号", "no", "no.")
_ID_ENDING = re.compile(r"(?:番号|符号|(?<![a-z])(?:id|no\.?))$")
_NO_UNIT = ("", "-", "ー")


@dataclass
class Layout:
    headings: list[str]
    units: list[str]
    """The row of units under the headings, or blanks."""
    id: int | None = None
    inputs: list[InputColumn] = field(default_factory=list)
    evidence: dict[str, int] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    """Columns that say how many items a list has, which is the only way to say that it has none."""
    own: list[int] = field(default_factory=list)


def split_heading(heading: str) -> tuple[str, str | None]:
    """The name, and what stands in brackets after it."""
    text = normalised(heading[:_LONGEST]).translate(_BRACKETS)
    if not (found := _WITH_UNIT.fullmatch(text)):
        return text, None
    unit = found[2] if found[1] else found[4]
    return found[1] or found[3], re.sub(r"^\s*(?:単位|unit)\s*:?", "", unit).strip()


def input_of(kind: Kind, each: str | None, heading: str) -> tuple[Step, str | None] | None:
    """The input that a heading names, and its unit. A title may have brackets of its own."""
    if step := input_named(kind, heading[:_LONGEST], each):
        return step, None
    name, unit = split_heading(heading)
    if unit is None or not (step := input_named(kind, name, each)):
        return None
    if input_named(kind, unit, each) is step:
        return step, None
    return (step, unit) if step["type"] in ("number", "integer") or unit in _NO_UNIT else None


def id_column(headings: Sequence[str]) -> int | None:
    names = [folded(heading[:_LONGEST]) for heading in headings]
    for name in _ID_NAMES:
        if name in names:
            return names.index(name)
    first = next((index for index, name in enumerate(names) if name), None)
    if first is None or names[first].startswith(OWN_MARK):
        return None
    return first if _ID_ENDING.search(normalised(headings[first]).lower()) else None


def unit_text(cell: str) -> str:
    """A cell of the row of units, without its brackets; empty for a dash."""
    text = normalised(cell).translate(_BRACKETS)
    if text.startswith(("[", "(")) and text.endswith(("]", ")")):
        text = text[1:-1].strip()
    return "" if text in _NO_UNIT else text


def layout_of(
    kind: Kind, each: str | None, headings: list[str], units: list[str], place: Place
) -> Layout:
    named = [input_of(kind, each, heading) for heading in headings]
    others = ["" if found else heading for heading, found in zip(headings, named, strict=True)]
    layout, problems = Layout(headings, units, id_column(others)), []
    for index, (heading, found) in enumerate(zip(headings, named, strict=True)):
        try:
            if found and found[0]["type"] == "list" and found[0]["id"] not in layout.counts:
                layout.counts[found[0]["id"]] = index
            elif found:
                _add_input(layout, InputColumn(kind, found[0], index, heading), found[1])
            elif (step := _evidence_for(kind, each, heading)) and step["id"] not in layout.evidence:
                layout.evidence[step["id"]] = index
            elif index != layout.id:
                layout.own.append(index)
        except Unreadable as error:
            cause = say("input.about", name=shortened(heading), cause=error.cause)
            problems.append(Problem(cause, Place(place.file, place.line, index + 1), error.remedy))
    if problems:
        raise KenteiError(*problems)
    return layout


def _evidence_for(kind: Kind, each: str | None, heading: str) -> Step | None:
    found = _EVIDENCE.fullmatch(normalised(heading[:_LONGEST]))
    return input_named(kind, found[1], each) if found else None


def _add_input(layout: Layout, column: InputColumn, unit: str | None) -> None:
    taken = {other.step["id"]: other.index for other in layout.inputs} | layout.counts
    if column.step["id"] in taken:
        cause = say("table.repeated_heading", other=taken[column.step["id"]] + 1)
        raise Unreadable(cause, say("table.keep_or_mark"))
    if column.numeric:
        texts = [unit_text(text) for text in (unit or "", layout.units[column.index])]
        units = [_unit(column, text) for text in texts if text]
        if len({(f"{each.factor:.12g}", each.offset) for each in units}) > 1:
            cause = say("table.two_units", one=texts[0], other=texts[1])
            raise Unreadable(cause, say("input.keep_one"))
        column.unit = next(iter(units), None)
    layout.inputs.append(column)


def _unit(column: InputColumn, text: str) -> Unit:
    units, wanted = column.kind.plan.units, column.kind.unit(column.step)
    try:
        unit = units.parse(text)
    except Unreadable:
        # A heading in capitals: only the rule's own unit, or a length, is sure.
        sure = [each for each in (wanted.text, "mm", "cm", "m") if folded(each) == folded(text)]
        if not sure:
            raise
        unit = units.parse(sure[0])
    require_dimension(unit, wanted, units)
    return unit
