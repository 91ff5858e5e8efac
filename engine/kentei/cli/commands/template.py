"""Print a commented submission to fill in, or write a workbook to fill in."""

import argparse
from pathlib import Path

from kentei.cli.console import file_ending, write_lines
from kentei.errors import KenteiError, Place, Problem
from kentei.load.library import Library
from kentei.output.files import whole_file
from kentei.output.template import template_text
from kentei.plans import load_plan
from kentei.wording import say


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pack", help="a pack, or pack@edition")
    parser.add_argument(
        "kind",
        nargs="*",
        help="the kind of subject; a workbook may have several, or by default all",
    )
    parser.add_argument(
        "--output",
        metavar="FILE",
        type=file_ending(".xlsx", ".yaml", ".yml"),
        help="write a new .xlsx or .yaml file",
    )


def run(options: argparse.Namespace) -> int:
    plan = load_plan(options.pack, Library(options.rules))
    kinds = [plan.kind(name) for name in dict.fromkeys(options.kind or plan.kinds)]
    as_workbook = (options.output or "").lower().endswith(".xlsx")
    if len(kinds) > 1 and not as_workbook:
        remedy = say("table.name_one_kind", kinds=", ".join(plan.kinds))
        raise KenteiError(Problem(say("table.one_kind"), remedy=remedy))
    if not options.output:
        write_lines(template_text(kinds[0], options.lang).splitlines())
        return 0
    if Path(options.output).is_file() and Path(options.output).stat().st_size:
        raise KenteiError(
            Problem(say("table.exists"), Place(options.output), say("table.other_name"))
        )
    with whole_file(options.output) as stream:
        if as_workbook:
            from kentei.output.template_workbook import write_template

            write_template(stream, kinds, options.lang)
        else:
            stream.write(template_text(kinds[0], options.lang).encode())
    return 0
