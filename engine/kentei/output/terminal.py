"""Lay text out for a terminal, where a Japanese character is two columns wide."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from kentei.errors import printable, text_width
from kentei.wording import Language, say

_STYLES = {
    "bold": "1",
    "dim": "2",
    "pass": "32",
    "fail": "1;31",
    "error": "1;35",
    "incomplete": "33",
    "out_of_scope": "35",
    "not_applicable": "2",
}
# A line may break at a space, or after a full-width character that no closing mark follows.
_WORDS = re.compile(r"[^\s\u3000-\u9fff]+\s*|.[、。）」ー]*\s*")


@dataclass(frozen=True)
class Styled:
    text: str
    style: str


Cell = str | Styled


@dataclass(frozen=True)
class Terminal:
    """Every text that passes through here has its control characters spelt out."""

    lang: Language = "en"
    width: int = 100
    colour: bool = False

    def say(self, key: str, /, **fields: object) -> str:
        return say(key, **fields)[self.lang]

    def verdict(self, verdict: str) -> Styled:
        return Styled(self.say(f"verdict.{verdict}"), verdict)

    def line(self, *cells: Cell) -> str:
        return "".join(map(self._painted, cells)).rstrip()

    def paragraph(self, text: str, indent: str = "", hanging: str | None = None) -> Iterator[str]:
        hanging = indent if hanging is None else hanging
        for index, line in enumerate(wrapped(text, self.width - text_width(hanging))):
            yield (hanging if index else indent) + line

    def table(
        self, rows: Sequence[Sequence[Cell]], indent: str = "", right: Sequence[int] = ()
    ) -> Iterator[str]:
        """Aligned columns. The last one wraps, or goes on its own line if there is no room."""
        widths = [max(map(_width, column)) for column in zip(*rows, strict=True)][:-1]
        margin = text_width(indent) + sum(widths) + 2 * len(widths)
        for *cells, last in rows:
            padded: list[Cell] = [indent]
            for index, (cell, width) in enumerate(zip(cells, widths, strict=True)):
                gap = " " * (width - _width(cell))
                padded += [gap, cell, "  "] if index in right else [cell, gap, "  "]
            if margin + _width(last) <= self.width or isinstance(last, Styled) or not last:
                yield self.line(*padded, last)
            elif self.width - margin >= 30:
                first, *rest = wrapped(last, self.width - margin)
                yield self.line(*padded, first)
                yield from (" " * margin + line for line in rest)
            else:
                yield self.line(*padded)
                yield from self.paragraph(last, indent + "    ")

    def _painted(self, cell: Cell) -> str:
        if isinstance(cell, str):
            return printable(cell)
        text = printable(cell.text)
        return f"\x1b[{_STYLES[cell.style]}m{text}\x1b[0m" if self.colour and text else text


def wrapped(text: str, width: int) -> list[str]:
    lines = [""]
    for word in _WORDS.findall(printable(" ".join(text.split()))):
        if lines[-1] and text_width(lines[-1] + word.rstrip()) > width:
            lines.append("")
        lines[-1] += word
    return [line.rstrip() for line in lines]


def _width(cell: Cell) -> int:
    return text_width(printable(cell if isinstance(cell, str) else cell.text))
