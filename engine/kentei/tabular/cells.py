"""Read one cell, by the reader that a submission's values go through."""

import re
from dataclasses import dataclass, field

from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind
from kentei.quantity.typed import split_quantity
from kentei.quantity.units import Unit, Unreadable
from kentei.read.notation import read_notation
from kentei.read.values import read_value
from kentei.tabular.dates import names_behind, typed_pairs
from kentei.tabular.decimals import Mark, with_point
from kentei.trace.figures import unit_label
from kentei.wording import say, shortened

_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[\w/]+[!?]|#+)|Err:\d+")


@dataclass
class InputColumn:
    kind: Kind
    step: Step
    index: int
    heading: str
    unit: Unit | None = None
    """Of a bare number."""
    mark: Mark = "point"
    recovered: dict[str, str] = field(default_factory=dict)
    """The dates that were read as names so far."""

    @property
    def numeric(self) -> bool:
        return self.step["type"] in ("number", "integer")

    def read(self, text: str) -> dict[str, tuple[Value, str]]:
        """Each input that the cell gives, with its value and its text. Raises Unreadable."""
        if not (text := text.strip()):
            return {}
        if text.startswith("="):
            cause = say("table.no_cached_value", text=shortened(text))
            raise Unreadable(cause, say("table.recalculate"))
        if _SPREADSHEET_ERROR.fullmatch(text):
            raise Unreadable(say("table.error_cell", text=shortened(text)), say("table.mend_cell"))
        if self.numeric:
            return {self.step["id"]: self._number(text)}
        if self.step["type"] == "text" and text not in self.step.get("choices", {}):
            text = self._undated(text)
        found = {self.step["id"]: (read_value(self.kind, self.step, text), text)}
        if self.step["type"] == "notation":
            found |= read_notation(self.kind, self.step, text)
        return found

    def _number(self, text: str) -> tuple[Value, str]:
        pointed = with_point(text, self.mark)
        try:
            value = read_value(self.kind, self.step, pointed, self.unit)
        except Unreadable as error:
            if typed_pairs(text):
                raise Unreadable(say("table.date", text=text), say("table.as_text")) from None
            if error.cause == say("input.no_unit", text=shortened(pointed)):
                remedy = say("table.unit_in_heading", name=self.heading, unit=self.step["unit"])
                raise Unreadable(error.cause, remedy) from None
            raise
        if self.unit and not split_quantity(pointed)[1]:
            text = f"{text} {unit_label(self.unit.text)}".rstrip()
        return value, text

    def _undated(self, text: str) -> str:
        if not (choices := self.step.get("choices")) or not (pairs := typed_pairs(text)):
            return text
        names = names_behind(pairs, choices)
        if len(names) == 1:
            return self.recovered.setdefault(text, names[0])
        cause = say(
            "table.date_of_several" if names else "table.date", text=text, names=", ".join(names)
        )
        raise Unreadable(cause, say("table.as_text"))
