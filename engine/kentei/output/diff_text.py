"""What a revision changes, clause by clause, with the old text beside the new."""

from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import groupby, zip_longest

from kentei.errors import printable, text_width
from kentei.output.terminal import Cell, Styled, Terminal, wrapped
from kentei.plan.plan import Plan
from kentei.results.model import PackUsed
from kentei.revision.changes import Change, Detail, Diff

_STYLES = {"added": "pass", "removed": "fail", "changed": "incomplete"}
_INDENT = "    "
_NARROWEST = 40
_CONTEXT = 2
_ROWS_LISTED = 60


def diff_lines(diff: Diff, old: Plan, new: Plan, terminal: Terminal) -> Iterator[str]:
    yield from heading_lines(diff.old, diff.new, diff.warnings, terminal)
    clauses = old.data["clauses"] | new.data["clauses"]
    for clause, changes in groupby(
        diff.changes, lambda each: each.clause * (each.clause in clauses)
    ):
        title = clauses[clause]["title"][terminal.lang] if clause else terminal.say("revision.rest")
        yield from ("", terminal.line(Styled(f"{clause}  {title}".strip(), "bold")))
        for change in changes:
            yield from _change_lines(change, terminal)
    counts = Counter(change.status for change in diff.changes)
    tally = ", ".join(f"{terminal.say(f'revision.{name}')} {n}" for name, n in counts.items())
    checks = {
        (k, name) for each in diff.changes for k, names in each.checks.items() for name in names
    }
    ending = "differs" if diff.differs else "same_meaning" if diff.changes else "same"
    yield from (
        "",
        *terminal.paragraph(terminal.say(f"revision.{ending}", tally=tally, checks=len(checks))),
    )


def heading_lines(
    old: PackUsed, new: PackUsed, warnings: list[str], terminal: Terminal
) -> Iterator[str]:
    yield terminal.line(Styled(f"{old.id}@{old.edition} -> {new.id}@{new.edition}", "bold"))
    for warning in warnings:
        yield from terminal.paragraph(warning)


def _change_lines(change: Change, terminal: Terminal) -> Iterator[str]:
    status = Styled(terminal.say(f"revision.{change.status}"), _STYLES.get(change.status, "dim"))
    aspects = ", ".join(terminal.say(f"revision.in_{aspect}") for aspect in change.aspects)
    what = terminal.say(f"revision.a_{change.what}")
    passage = change.new or change.old
    yield terminal.line(
        "  ", status, f" {what} ", Styled(change.name, "bold"), f" ({aspects})" * bool(aspects)
    )
    if passage and not passage.file:
        yield from terminal.paragraph(passage.text, _INDENT)
    elif passage:
        yield terminal.line(_INDENT, Styled(f"{passage.file}:{passage.line}", "dim"))
        old, new = (side.text.splitlines() if side else [] for side in (change.old, change.new))
        if change.details:
            old, new = _before_rows(old), _before_rows(new)
        if old != new:
            yield from _beside(old, new, terminal)
    rows = [_detail_row(each, terminal) for each in change.details[:_ROWS_LISTED]]
    yield from terminal.table(rows, _INDENT) if rows else ()
    if (more := len(change.details) - _ROWS_LISTED) > 0:
        yield _INDENT + terminal.say("revision.more", count=more)
    for kind, checks in change.checks.items():
        text = terminal.say("revision.reaches", kind=kind, checks=", ".join(checks))
        yield from terminal.paragraph(text, _INDENT, _INDENT + "  ")


def _before_rows(lines: list[str]) -> list[str]:
    """A table's rows are listed apart."""
    return lines[: next((n for n, line in enumerate(lines) if "rows:" in line), len(lines))]


def _detail_row(detail: Detail, terminal: Terminal) -> list[Cell]:
    if detail.column is None:
        added = detail.old is None
        mark = Styled("+", "pass") if added else Styled("-", "fail")
        return [mark, detail.row, (detail.new if added else detail.old) or ""]
    old, new = (side or terminal.say("revision.blank") for side in (detail.old, detail.new))
    return [" ", detail.row, f"{detail.column}: " * bool(detail.column) + f"{old} -> {new}"]


def _beside(old: list[str], new: list[str], terminal: Terminal) -> Iterator[str]:
    """In two columns if there is room, with `-` and `+` on the lines that differ."""
    half = (terminal.width - len(_INDENT) - 3) // 2
    two = bool(old and new) and half >= _NARROWEST
    width = half if two else terminal.width - len(_INDENT)
    groups = SequenceMatcher(None, old, new, autojunk=False).get_grouped_opcodes(_CONTEXT)
    for index, group in enumerate(groups):
        yield from [_INDENT + "  ..."] * bool(index)
        for tag, start, end, new_start, new_end in group:
            left = _folded(old[start:end], " " if tag == "equal" else "-", width)
            right = _folded(new[new_start:new_end], " " if tag == "equal" else "+", width)
            styles = ("dim", "dim") if tag == "equal" else ("fail", "pass")
            if two:
                for one, other in zip_longest(left, right, fillvalue=""):
                    gap = " " * (half - text_width(one)) + " | "
                    yield terminal.line(
                        _INDENT, Styled(one, styles[0]), gap, Styled(other, styles[1])
                    )
            else:
                for lines, style in zip((left * (tag != "equal"), right), styles, strict=True):
                    yield from (terminal.line(_INDENT, Styled(line, style)) for line in lines)


def _folded(lines: list[str], mark: str, width: int) -> list[str]:
    folded = []
    for line in map(printable, lines):
        indent = " " * (len(line) - len(line.lstrip()))
        fits = text_width(line) <= width - 2
        first, *rest = [line.lstrip()] if fits else wrapped(line, width - len(indent) - 4)
        folded += [f"{mark} {indent}{first}", *(f"{mark} {indent}  {part}" for part in rest)]
    return folded
