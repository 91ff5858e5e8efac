"""The verdicts that a revision changes, file by file, and a tally by the rule responsible."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from kentei.output.diff_text import heading_lines
from kentei.output.terminal import Cell, Styled, Terminal
from kentei.revision.flips import Cause, Flip, State
from kentei.revision.impact import Impact
from kentei.trace.figures import ratio_text

_HEADINGS = ("subject", "check", "old", "", "new", "", "because")


def impact_lines(impact: Impact, terminal: Terminal) -> Iterator[str]:
    yield from heading_lines(impact.old, impact.new, impact.warnings, terminal)
    headings: list[Cell] = [
        Styled(terminal.say(f"revision.{name}"), "dim") if name else "" for name in _HEADINGS
    ]
    for file, flips in groupby(impact.flips, lambda flip: flip.file):
        yield from ("", terminal.line(Styled(file, "bold")))
        rows = [_row(flip, terminal) for flip in flips]
        yield from terminal.table([headings, *rows], "  ", right=(3, 5))
    causes = Counter(cause for flip in impact.flips for cause in flip.causes)
    if len(causes) > 1:
        yield ""
        tally: list[list[Cell]] = [
            [f"{count:,}", _cause(cause, terminal)] for cause, count in causes.most_common()
        ]
        yield from terminal.table(tally, "  ", right=(0,))
    yield from ("", *terminal.paragraph(_ending(impact, terminal)))


def _ending(impact: Impact, terminal: Terminal) -> str:
    total = f"{impact.subjects:,}"
    if not impact.flips:
        return terminal.say("revision.no_flips", total=total)
    subjects = {(flip.file, flip.subject): flip.subject_verdicts for flip in impact.flips}
    moves = Counter(pair for pair in subjects.values() if pair[0] != pair[1])
    overall = ", ".join(
        f"{_word(old, terminal)} -> {_word(new, terminal)} {count:,}"
        for (old, new), count in moves.most_common()
    )
    return terminal.say(
        "revision.flips",
        verdicts=f"{len(impact.flips):,}",
        subjects=f"{len(subjects):,}",
        total=total,
        overall=overall or terminal.say("revision.none"),
    )


def _word(verdict: str | None, terminal: Terminal) -> str:
    return terminal.say(f"verdict.{verdict}" if verdict else "revision.no_check")


def _row(flip: Flip, terminal: Terminal) -> list[Cell]:
    remarks = [", ".join(_cause(cause, terminal) for cause in flip.causes)]
    if flip.new.missing:
        remarks.append(terminal.say("result.missing", names=", ".join(flip.new.missing)))
    remarks.append(flip.new.reason or (flip.check is None and flip.old.reason) or "")
    return [
        flip.subject,
        flip.check or terminal.say("revision.its_inputs"),
        *_state(flip.old, terminal),
        *_state(flip.new, terminal),
        "; ".join(filter(None, remarks)),
    ]


def _state(state: State, terminal: Terminal) -> list[Cell]:
    return [Styled(_word(state.verdict, terminal), state.verdict or "dim"), ratio_text(state.ratio)]


def _cause(cause: Cause, terminal: Terminal) -> str:
    status = terminal.say(f"revision.{cause.status}")
    return f"{cause.name} {status}" + (f" ({cause.clause})" if cause.clause else "")
