"""List the packs and their editions."""

import argparse
from dataclasses import asdict

from kentei.api.browsing import packs
from kentei.cli.console import add_format, terminal_of, write_json, write_lines


def configure(parser: argparse.ArgumentParser) -> None:
    add_format(parser)


def run(options: argparse.Namespace) -> int:
    found, terminal = packs(rules=options.rules, lang=options.lang), terminal_of(options)
    if options.format == "json":
        write_json({"format": 1, "packs": [asdict(pack) for pack in found]})
    else:
        rows = [
            [pack.id, pack.edition, pack.title + terminal.say(f"show.{pack.status}")]
            for pack in found
        ]
        write_lines(terminal.table(rows))
    return 0
