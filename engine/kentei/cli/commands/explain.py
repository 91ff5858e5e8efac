"""Derive one value or check of one subject, down to the inputs."""

import argparse

from kentei.api.checking import explain
from kentei.cli.console import add_as_of, add_format, terminal_of, write_json, write_lines
from kentei.output.explanation_text import explanation_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("submission", help="a YAML or JSON file")
    parser.add_argument("subject", help="the subject's id")
    parser.add_argument("name", help="a value or a check")
    add_format(parser)
    add_as_of(parser)


def run(options: argparse.Namespace) -> int:
    explanation = explain(
        options.submission,
        options.subject,
        options.name,
        rules=options.rules,
        as_of=options.as_of,
        lang=options.lang,
    )
    if options.format == "json":
        write_json(explanation.to_dict())
    else:
        write_lines(explanation_lines(explanation, terminal_of(options)))
    return 0
