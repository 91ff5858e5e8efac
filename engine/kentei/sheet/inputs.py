"""A subject's inputs, as typed and as understood."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.subject import Entry, Subject
from kentei.sheet.expression import Expression
from kentei.sheet.grids import Grid, Row, grid_of, heading_of, plain, symbol_of, with_unit
from kentei.sheet.steps import shown_value
from kentei.trace.derivation import Traced
from kentei.wording import Language, say

_DIGITS = 7


@dataclass(frozen=True)
class Input:
    title: str
    symbol: Markup
    typed: str
    understood: str
    remark: str = ""
    evidence: str = ""
    missing: bool = False


def inputs_of(
    kind: Kind,
    subject: Subject,
    traced: dict[str, Traced],
    missing: Collection[str],
    lang: Language,
) -> Iterator[tuple[str, Input]]:
    """All that was typed, the defaults that were used, and what a verdict waits for."""
    for name, step in kind.steps.items():
        title, symbol = step["title"][lang], symbol_of(step)
        line = traced[name].lines[0] if name in traced and traced[name].lines else None
        if entry := subject.entries.get(name):
            shown = (
                ""
                if step["type"] == "notation"
                else with_unit(_understood(kind, step, entry, lang))
            )
            remark = say("sheet.in_place_of_rule")[lang] if step["role"] == "value" else ""
            if entry.notation:
                remark = say("sheet.read_from", name=kind.steps[entry.notation]["title"])[lang]
            yield name, Input(title, symbol, entry.typed, shown, remark, entry.evidence)
        elif name in missing:
            yield name, Input(title, symbol, "", say("explain.unknown")[lang], name, missing=True)
        elif line and line.origin == "default" and line.value is not None:
            shown = with_unit(shown_value(step, line.value, lang, _DIGITS))
            yield name, Input(title, symbol, "", shown, say("explain.default")[lang])


def lists_of(kind: Kind, subject: Subject, lang: Language) -> Iterator[Grid]:
    for name, items in subject.lists.items():
        steps = [step for key, step in kind.accepts(name).items() if any(key in i for i in items)]
        rows = [
            Row(f"i = {number}", [_cell(kind, step, item.get(step["id"]), lang) for step in steps])
            for number, item in enumerate(items, 1)
        ]
        if steps:
            headings = [heading_of(step, lang) for step in steps]
            yield grid_of(kind.steps[name]["title"][lang], headings, rows)


def _understood(kind: Kind, step: Step, entry: Entry, lang: Language) -> Expression:
    value = entry.value
    if not isinstance(value, bool | str):
        value = kind.unit(step).from_base(value)
    return shown_value(step, value, lang, _DIGITS)


def _cell(kind: Kind, step: Step, entry: Entry | None, lang: Language) -> str:
    """With what was typed, where that was another number or spelling."""
    if entry is None:
        return "—"
    shown = _understood(kind, step, entry, lang)
    try:
        same = shown.op == "figure" and float(entry.typed.split()[0]) == shown.value
    except ValueError:
        same = False
    asides = [*([] if same or entry.typed == shown.text else [entry.typed]), entry.evidence]
    return plain(shown) + "".join(f" ({aside})" for aside in asides if aside)
