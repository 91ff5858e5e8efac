"""Start a pack of your own that already lints and tests."""

import argparse

from kentei.api.maintaining import new_pack
from kentei.cli.console import terminal_of, write_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", help="a new or empty folder")
    parser.add_argument("--id", help="the pack's id; by default, the folder's name")


def run(options: argparse.Namespace) -> int:
    pack, terminal = new_pack(options.folder, options.id), terminal_of(options)
    folder = f'"{options.folder}"' if " " in options.folder else options.folder
    lines = [terminal.say("authoring.started", pack=pack, folder=folder)]
    lines += [f"  kentei {command} {folder}" for command in ("lint", "test", "coverage")]
    lines.append(f"  kentei template {pack} rod --rules {folder}")
    write_lines(map(terminal.line, lines))
    return 0
