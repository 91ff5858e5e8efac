"""Coverage for a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from kentei.errors import KenteiError, Problem, suggestion
from kentei.output.terminal import Cell, Styled, Terminal
from kentei.review.coverage.figures import (
    change_text,
    gap_text,
    mutation_shares,
    reached_text,
    shares,
    status_counts,
)
from kentei.review.coverage.model import ClauseCoverage, Coverage, Gap
from kentei.review.mutation.model import Mutation, Part, Share
from kentei.wording import say

_STYLES = {"computed": "pass", "declared": "incomplete", "not_encoded": "fail"}
_EXAMPLES_LISTED = 10


def summary_lines(coverage: Coverage, terminal: Terminal) -> Iterator[str]:
    yield from _title(coverage, terminal)
    yield from terminal.paragraph(status_counts(coverage, terminal.lang))
    yield from _figures(shares(coverage, terminal.lang), terminal)
    if coverage.mutation:
        yield from _figures(
            (each[1:] for each in mutation_shares(coverage.mutation, terminal.lang)), terminal
        )
    if coverage.differing:
        yield from terminal.paragraph(
            terminal.say("coverage.differing", count=len(coverage.differing))
        )


def coverage_lines(coverage: Coverage, terminal: Terminal) -> Iterator[str]:
    """The figures come last, where a long listing leaves them on the screen."""
    groups = [
        (
            chapter.heading,
            list(map(coverage.clause, chapter.clauses)),
        )
        for chapter in coverage.chapters
    ]
    if coverage.shared_clauses:
        groups.append((terminal.say("coverage.shared_clauses"), coverage.shared_clauses))
    yield from _clause_table(groups, coverage.submission is not None, terminal)
    clauses = (*coverage.clauses, *coverage.shared_clauses)
    gaps = dict.fromkeys([*(gap for each in clauses for gap in each.gaps), *coverage.unplaced_gaps])
    yield from _section("gaps", _gap_lines(gaps, terminal), terminal)
    yield from ("", *summary_lines(coverage, terminal))


def mutation_lines(coverage: Coverage, parts: Sequence[Part], terminal: Terminal) -> Iterator[str]:
    """Lists the unnoticed changes in these parts; the figures cover every part."""
    assert coverage.mutation is not None
    for part in parts:
        for fate in ("equivalent", "survived"):
            heading = f"unnoticed_{part}" if fate == "survived" else "equivalent"
            lines = list(
                _section(heading, _mutant_lines(coverage.mutation, part, fate, terminal), terminal)
            )
            yield from [*lines[1:], ""] if lines else []
    yield from summary_lines(coverage, terminal)


def clause_lines(coverage: Coverage, wanted: str, terminal: Terminal) -> Iterator[str]:
    """One clause in full, or all those under a chapter or a heading."""
    clauses = [*coverage.clauses, *coverage.shared_clauses]
    chosen = [each for each in clauses if f"{each.id}.".startswith(f"{wanted}.")]
    if not chosen:
        remedy = suggestion(wanted, [each.id for each in clauses])
        raise KenteiError(Problem(say("coverage.no_clause", name=wanted), remedy=remedy))
    yield from _title(coverage, terminal)
    for clause in chosen:
        yield from (
            "",
            terminal.line(
                Styled(f"{clause.id}  {clause.title}", "bold"), "  ", _status(clause, terminal)
            ),
        )
        yield from _details(coverage, clause, terminal)


def _title(coverage: Coverage, terminal: Terminal) -> Iterator[str]:
    yield terminal.line(
        Styled(f"{coverage.pack.id}@{coverage.pack.edition}", "bold"), "  ", coverage.title
    )
    for warning in coverage.warnings:
        yield from terminal.paragraph(warning)


def _figures(figures: Iterable[tuple[Share, str]], terminal: Terminal) -> Iterator[str]:
    rows = [
        [f"{f'{share.count}/{share.total}':>9}", f"{share!s:>7}", text] for share, text in figures
    ]
    yield from terminal.table(rows, "  ")


def _section(heading: str, lines: Iterable[str], terminal: Terminal) -> Iterator[str]:
    if listed := list(lines):
        yield from ("", terminal.line(Styled(terminal.say(f"coverage.{heading}"), "bold")), *listed)


def _status(clause: ClauseCoverage, terminal: Terminal) -> Styled:
    return Styled(terminal.say(f"coverage.{clause.status}"), _STYLES.get(clause.status, "dim"))


def _clause_table(
    groups: list[tuple[str, list[ClauseCoverage]]], submitted: bool, terminal: Terminal
) -> Iterator[str]:
    counted = ["rules", "examples", "printed", "gap_count", "notes", *["subjects"] * submitted]
    headings: list[Cell] = [
        Styled(terminal.say(f"coverage.{name}"), "dim") for name in ("clause", "status", *counted)
    ]
    rows = [_row(clause, terminal) for _, clauses in groups for clause in clauses]
    # One table for all the chapters, so that their columns line up; the titles are added after.
    heading, *lines = terminal.table([[*row, ""] for row in (headings, *rows)], "  ", range(2, 8))
    yield heading
    remaining = iter(lines)
    for title, clauses in groups:
        yield terminal.line(Styled(title, "bold"))
        for clause, line in zip(clauses, remaining, strict=False):
            yield line + terminal.line("  ", clause.title)


def _row(clause: ClauseCoverage, terminal: Terminal) -> list[Cell]:
    counts = [
        len(clause.rules),
        clause.examples,
        clause.printed,
        len(clause.gaps),
        len(clause.notes),
    ]
    counts += [clause.submission.subjects] if clause.submission else []
    cells: list[Cell] = [str(count) if count else Styled("-", "dim") for count in counts]
    if clause.wanted and not clause.examples:
        cells[1] = Styled("0", "fail")
    return [clause.id, _status(clause, terminal), *cells]


def _gap_lines(gaps: Iterable[Gap], terminal: Terminal) -> Iterator[str]:
    for gap in gaps:
        yield terminal.line(f"  {gap.file}:{gap.line}: {gap.rule}: ", gap_text(gap, terminal.lang))


def _mutant_lines(mutation: Mutation, part: Part, fate: str, terminal: Terminal) -> Iterator[str]:
    for mutant in mutation.unnoticed:
        if (mutant.part, mutant.fate) == (part, fate):
            place = f"  {mutant.file}:{mutant.line}:{mutant.column}: {mutant.rule}: "
            yield terminal.line(place, Styled(change_text(mutant, terminal.lang), "bold"))
            yield terminal.line("      ", Styled(mutant.text, "dim"))


def _details(coverage: Coverage, clause: ClauseCoverage, terminal: Terminal) -> Iterator[str]:
    if clause.document:
        yield from terminal.paragraph(
            terminal.say("coverage.left_to", document=clause.document), "  "
        )
    if (reached := clause.submission) and clause.rules:
        verdicts = reached_text(reached, terminal.lang)
        yield terminal.line(
            "  ", terminal.say("coverage.reached", count=reached.subjects), "  ", verdicts
        )
    rules: list[list[Cell]] = [
        [
            rule.name,
            terminal.say(f"coverage.role_{rule.role}"),
            terminal.say("coverage.example_counts", count=rule.examples, printed=rule.printed),
            Styled(f"{rule.file}:{rule.line}", "dim"),
        ]
        for rule in clause.rules
    ]
    yield from terminal.table(rules, "  ")
    yield from _section("gaps", _gap_lines(clause.gaps, terminal), terminal)
    yield from _section("readings", _note_lines(clause, terminal), terminal)
    yield from _section("exercised_by", _example_lines(coverage, clause, terminal), terminal)


def _note_lines(clause: ClauseCoverage, terminal: Terminal) -> Iterator[str]:
    for note in clause.notes:
        marks = [terminal.say(f"explain.{note.standing}")]
        marks += [terminal.say("coverage.discrepancy")] * note.discrepancy
        yield from terminal.paragraph(f"{note.id} ({', '.join(marks)}): {note.text}", "  ", "    ")


def _example_lines(coverage: Coverage, clause: ClauseCoverage, terminal: Terminal) -> Iterator[str]:
    for example in (coverage.examples[index] for index in clause.exercised_by[:_EXAMPLES_LISTED]):
        origin = terminal.say("coverage.is_printed" if example.printed else "coverage.is_worked")
        yield terminal.line(f"  {example.file}:{example.line}: {example.name} ({origin})")
    if clause.examples > _EXAMPLES_LISTED:
        yield "  " + terminal.say(
            "coverage.more_examples", count=clause.examples - _EXAMPLES_LISTED
        )
