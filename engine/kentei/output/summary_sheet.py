"""The first sheet of a result workbook: all that the terminal says of the run."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from kentei.errors import text_width
from kentei.evaluate.verdicts import VERDICTS
from kentei.output.spreadsheet import HEADING, VERDICT_COLOURS, Book, ratio_style, write_cell
from kentei.output.summary_text import check_label
from kentei.output.terminal import Terminal
from kentei.output.verdict_table import caveat_lines
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.version import __version__

_WIDTHS = (44, *[16] * len(VERDICTS))


class Shown(NamedTuple):
    content: Any
    style: Any


def write_summary(book: Book, sheet: Any, summary: Summary) -> None:
    for index, width in enumerate(_WIDTHS):
        sheet.set_column(index, index, width, book.style(align="center") if index else None)
    sheet.set_default_row(18)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    prose = book.style(text_wrap=True, valign="top")
    for row, cells in enumerate(_rows(book, summary)):
        if isinstance(cells, str):
            sheet.set_row(row, 17 * (text_width(cells) // (sum(_WIDTHS) - 15) + 1))
            sheet.merge_range(row, 0, row, len(_WIDTHS) - 1, "", prose)
            write_cell(sheet, row, 0, cells, prose)
            continue
        for column, cell in enumerate(cells):
            write_cell(sheet, row, column, *(cell if isinstance(cell, Shown) else [cell]))


def _rows(book: Book, summary: Summary) -> Iterator[str | Sequence[Any]]:
    """A text is a paragraph across the sheet."""
    result, plan, words = summary.result(), summary.source.plan, Terminal(summary.lang, 10**6)

    def bold(text: str) -> Shown:
        return Shown(text, book.style(bold=True))

    def verdict(name: str) -> Shown:
        return Shown(words.verdict(name).text, book.style(align="center", **VERDICT_COLOURS[name]))

    def headings(*keys: str) -> list[Shown]:
        return [Shown(words.say(key), book.style(align="center", **HEADING)) for key in keys]

    yield [Shown(plan.data["title"][summary.lang], book.style(bold=True, font_size=14))]
    source = summary.source.place.file if isinstance(summary.source, Table) else result.project
    yield from filter(
        None, [source, f"{plan.reference}  {result.pack.digest}  kentei {__version__}"]
    )
    yield []
    yield [bold(words.say("result.overall")), verdict(result.verdict)]
    yield from result.warnings
    yield []
    yield [*headings("result.check"), *map(verdict, order := VERDICTS[::-1])]
    yield [bold(words.say("table.subjects")), *(summary.counts[name] for name in order)]
    for (kind, check), counts in summary.by_check.items():
        yield [check_label(summary, kind, check), *(counts[name] or None for name in order)]
    if summary.worst:
        yield from ([], [bold(words.say("table.worst"))])
        yield headings("table.column_id", "result.verdict", "result.ratio", "result.check")
    for each in summary.worst:
        ratio = each.ratio and Shown(each.ratio, ratio_style(book, each.ratio))
        label = Shown(check_label(summary, each.kind, each.check), book.style(indent=1))
        yield [each.id, verdict(each.verdict), ratio, label]
    if summary.errors:
        count = f"{summary.counts['error']:,}"
        yield from ([], [bold(words.say("table.unread_rows", count=count))])
        yield from (" ".join(each.describe(summary.lang).split()) for each in summary.errors)
    for line in caveat_lines(result, words):
        yield line.strip() if line.startswith(" ") else [bold(line)]
