"""The record of a table of 100,000 members: its size, and the time to write and to verify it."""

import sys
import tempfile
from functools import partial
from pathlib import Path

from csv_to_csv import run, write_members
from timing import race, report

ROWS = 100_000


def main(folder: Path) -> bool:
    table, record = write_members(folder / "members.csv", ROWS), folder / "record.json"
    kentei = [sys.executable, "-m", "kentei"]
    check = [*kentei, "check", table, "--pack", "comm-tower", "--kind", "member"]
    best = race(
        {
            "check": partial(run, check, 1),
            "check --record": partial(run, [*check, "--record", record], 1),
            "verify": partial(run, [*kentei, "verify", record], 0),
        },
        3,
    )
    sizes = [path.stat().st_size for path in (record, table)]
    print(f"  record: {sizes[0]:,} bytes; CSV: {sizes[1]:,} bytes")
    return all(
        [
            report("record / CSV", sizes[0] / sizes[1], 2.5),
            report("check --record / check", best["check --record"] / best["check"], 4),
            report("verify / check", best["verify"] / best["check"], 4),
        ]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(not main(Path(name)))
