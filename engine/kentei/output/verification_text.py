"""What `verify` found, for people."""

import json
from collections.abc import Iterator
from typing import Any

from kentei.output.terminal import Cell, Styled, Terminal
from kentei.record.differences import Difference
from kentei.record.provenance import Provenance
from kentei.record.replay import Verification
from kentei.version import __version__
from kentei.wording import shortened

_FILES_LISTED = 40


def verification_lines(found: Verification, terminal: Terminal) -> Iterator[str]:
    outcome = "same" if found.same else "different" if found.intact else "altered"
    heading = terminal.say(f"record.{outcome if found.digest else 'damaged'}")
    yield terminal.line(Styled(heading, "pass" if found.same else "fail"))
    if found.difference:
        yield from ("", *_difference_lines(found.difference, terminal))
    if found.problem:
        yield from ("", terminal.say("record.no_replay")) if found.digest else ()
        yield from (terminal.line("  ", line) for line in found.problem.splitlines())
    if found.digest:
        yield from ("", *terminal.table(list(_facts(found, terminal)), "  "))
    if found.intact and not found.same and found.engine != __version__:
        yield from ("", *terminal.paragraph(terminal.say("record.engine_may_differ")))
    for warning in found.warnings:
        yield from ("", *terminal.paragraph(warning))


def _difference_lines(difference: Difference, terminal: Terminal) -> Iterator[str]:
    yield terminal.say("record.first_difference")
    cells = {
        "subject": difference.subject,
        "step": difference.step,
        "field": difference.field,
        "recorded": _shown(difference.recorded, terminal),
        "recomputed": _shown(difference.recomputed, terminal),
    }
    rows = [_row(name, shortened(text, 200), terminal) for name, text in cells.items() if text]
    yield from terminal.table(rows, "  ")


def _shown(value: Any, terminal: Terminal) -> str:
    return (
        terminal.say("record.nothing") if value is None else json.dumps(value, ensure_ascii=False)
    )


def _row(name: str, text: Cell, terminal: Terminal) -> list[Cell]:
    return [Styled(terminal.say(f"record.{name}") if name else "", "dim"), text]


def _facts(found: Verification, terminal: Terminal) -> Iterator[list[Cell]]:
    if found.verdict:
        yield _row("replayed_verdict", terminal.verdict(found.verdict), terminal)
        yield _row("subjects", f"{found.subjects:,}", terminal)
    if found.pack and found.rules:
        yield from _rule_rows(shortened(found.pack, 100), found.rules, terminal)
    engine = shortened(found.engine or "")
    if engine != __version__:
        engine = terminal.say("record.other_engine", wrote=engine, replayed=__version__)
    yield _row("engine", engine, terminal)
    yield _row(
        "digest" if found.intact else "digest_now", Styled(found.digest or "", "dim"), terminal
    )


def _rule_rows(pack: str, rules: Provenance, terminal: Terminal) -> Iterator[list[Cell]]:
    status = "amending" if rules.status == "unknown" and rules.compared_with else rules.status
    text = terminal.say(f"record.rules_{status}", pack=pack, other=rules.compared_with)
    yield _row("rules", text, terminal)
    # What the record changes in an edition comes before what it adds.
    files = sorted(rules.files.items(), key=lambda file: file[1] == "added")
    for name, how in files[:_FILES_LISTED]:
        yield _row("", terminal.say(f"record.file_{how}", name=shortened(name, 200)), terminal)
    if len(files) > _FILES_LISTED:
        yield _row(
            "", terminal.say("record.more_files", count=len(files) - _FILES_LISTED), terminal
        )
