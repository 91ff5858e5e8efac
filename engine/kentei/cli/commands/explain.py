"""Derive one value or check of one subject, down to the inputs."""

import argparse

from kentei.api.checking import explain_run
from kentei.cli.console import (
    add_as_of,
    add_format,
    add_source,
    source_of,
    terminal_of,
    write_json,
    write_lines,
)
from kentei.output.explanation_text import explanation_lines
from kentei.results.run import Run


def configure(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("subject", help="the subject's id; in a table without ids, its row")
    parser.add_argument("name", help="a value or a check")
    add_format(parser)
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    source = source_of(options)
    alone = Run(source.plan, [source.subject(options.subject)])
    explanation = explain_run(alone, options.subject, options.name, options.lang)
    if options.format == "json":
        write_json(explanation.to_dict())
    else:
        write_lines(explanation_lines(explanation, terminal_of(options)))
    return 0
