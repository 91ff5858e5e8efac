"""Show which clauses are encoded, and which examples really exercise them."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from kentei.api.maintaining import editions_of
from kentei.api.reviewing import edition_coverage, subjects_under
from kentei.cli.console import (
    add_as_of,
    add_format,
    add_table_options,
    file_ending,
    input_files,
    source_options,
    terminal_of,
    write_json,
    write_lines,
)
from kentei.errors import KenteiError, Problem
from kentei.load.library import Edition, Library
from kentei.output.files import whole_file
from kentei.output.terminal import Terminal
from kentei.review.coverage import text
from kentei.review.coverage.model import Coverage
from kentei.review.mutation.model import PARTS
from kentei.wording import say


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "target",
        metavar="PACK",
        nargs="?",
        help="a pack, pack@edition or folder; by default, a summary of all",
    )
    add("source", metavar="FILE", nargs="?", help="a submission or table: show what it reaches")
    add("--clause", metavar="ID", help="show this clause or chapter in full")
    add(
        "--mutate", action="store_true", help="list the changes to formulas that no example notices"
    )
    add("--all", action="store_true", help="with --mutate, also list those to tables and ranges")
    add(
        "--fail-under",
        metavar="PERCENT",
        type=_percent,
        help="exit with 1 if less of the clauses to compute, or of those to declare, is exercised;"
        " with --mutate, also if less of the changes to formulas is caught",
    )
    add(
        "--output",
        metavar="FILE",
        type=file_ending(".html", ".json"),
        help="write a page (.html) or the data (.json)",
    )
    add_format(parser)
    add_as_of(parser)
    add_table_options(parser)


def _percent(typed: str) -> float:
    number = typed.removesuffix("%").strip()
    if not number.isascii() or not number.replace(".", "", 1).isdigit() or float(number) > 100:
        raise argparse.ArgumentTypeError(f"{typed!r} is not a percentage from 0 to 100")
    return float(number)


def run(options: argparse.Namespace) -> int:
    if options.target and not options.source and Path(options.target).is_file():
        options.target, options.source = None, options.target
    options.target = options.target or options.pack
    library, editions = _chosen(options)
    source = None
    if options.source:
        pack = options.target
        if pack and pack not in (edition.id for edition in editions):
            pack = _only_one(editions).reference
        source = subjects_under(
            pack, options.source, source_options(options), library, options.as_of
        )
        editions = [library.find(source.plan.reference)]
    if options.output or options.clause:
        _only_one(editions)
    found = [
        edition_coverage(library, each, source, options.mutate, options.lang) for each in editions
    ]
    terminal = terminal_of(options)
    if options.output:
        _write(found[0], options)
    if options.format == "json":
        data = [each.to_dict() for each in found]
        write_json(data[0] if len(data) == 1 else {"format": 1, "packs": data})
    else:
        write_lines(_lines(found, options, terminal))
    shortfalls = [
        line for each in found for line in _shortfalls(each, options.fail_under, terminal)
    ]
    sys.stderr.writelines(f"{line}\n" for line in shortfalls)
    return int(bool(shortfalls))


def _chosen(options: argparse.Namespace) -> tuple[Library, list[Edition]]:
    """One pack means its newest edition; several, every edition of each."""
    library, editions = editions_of(options.target, options.rules)
    packs = dict.fromkeys(edition.id for edition in editions)
    if options.as_of and "@" not in (options.target or "") and not options.source:
        return library, [library.find(pack, options.as_of) for pack in packs]
    return library, editions[-1:] if options.target and len(packs) == 1 else editions


def _only_one(editions: list[Edition]) -> Edition:
    if len(editions) > 1:
        remedy = say("coverage.name_pack", names=", ".join(each.reference for each in editions))
        raise KenteiError(Problem(say("coverage.one_pack", count=len(editions)), remedy=remedy))
    return editions[0]


def _lines(found: list[Coverage], options: argparse.Namespace, terminal: Terminal) -> Iterator[str]:
    for index, coverage in enumerate(found):
        yield from [""] if index else []
        if options.clause:
            yield from text.clause_lines(coverage, options.clause, terminal)
        elif options.output or len(found) > 1:
            yield from text.summary_lines(coverage, terminal)
        elif options.mutate:
            yield from text.mutation_lines(coverage, PARTS if options.all else PARTS[:1], terminal)
        else:
            yield from text.coverage_lines(coverage, terminal)


def _write(coverage: Coverage, options: argparse.Namespace) -> None:
    from kentei.review.coverage.page import coverage_page

    if Path(options.output).suffix.lower() == ".json":
        content = json.dumps(coverage.to_dict(), ensure_ascii=False, indent=1)
    else:
        content = coverage_page(coverage, options.lang)
    with whole_file(options.output, input_files(options) if options.source else ()) as stream:
        stream.write(content.encode())


def _shortfalls(coverage: Coverage, least: float | None, terminal: Terminal) -> Iterator[str]:
    shares = {"computed": coverage.totals.computed, "declared": coverage.totals.declared}
    if coverage.mutation:
        shares["mutation"] = coverage.mutation.tallies["formulas"].caught
    pack = f"{coverage.pack.id}@{coverage.pack.edition}"
    for name, share in shares.items():
        if least is not None and share.percent < least:
            what = say(f"coverage.under_{name}")
            yield terminal.line(
                terminal.say(
                    "coverage.under", pack=pack, share=share, what=what, least=f"{least:g}"
                )
            )
