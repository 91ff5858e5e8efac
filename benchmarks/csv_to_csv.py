"""CSV to CSV, whole process: against a hand-written script, at ten times, and with a bad row."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

import vortex_by_hand
from timing import race, report

ROWS = 250_000
OPTIONS = ["--pack", "comm-tower", "--kind", "member", "--only", "vortex_shedding", "--output"]
# From a small parent, as a child's peak starts at its parent's.
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def write_members(path: Path, count: int) -> Path:
    ids = ("M" + pl.int_range(count, eager=True).cast(pl.String)).alias("id")
    vortex_by_hand.as_table(vortex_by_hand.members(count)).insert_column(0, ids).write_csv(path)
    return path


def run(command: list[object], status: int) -> str:
    """Bytecode is kept, as it is in an installed package."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(list(map(str, command)), env=environment, capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    return done.stdout


def main(folder: Path) -> bool:
    small, large = (write_members(folder / f"{count}.csv", count) for count in (ROWS, 10 * ROWS))
    lines = small.read_text().splitlines()
    lines[ROWS // 2] = 'bad,L-65x65x6,2" or so,30,36,II'
    (bad := folder / "bad.csv").write_text("\n".join(lines))
    ours, theirs = folder / "ours.csv", folder / "theirs.csv"

    def check(table: Path) -> list[object]:
        return [sys.executable, "-m", "kentei", "check", table, *OPTIONS, ours]

    by_hand = [sys.executable, vortex_by_hand.__file__, small, theirs]
    contenders = {
        "one bad row": partial(run, check(bad), 2),
        "by hand": partial(run, by_hand, 0),
        "kentei": partial(run, check(small), 1),
    }
    best = race(contenders, 7)
    found, expected = pl.read_csv(ours), pl.read_csv(theirs)
    assert found["verdict"].equals(expected["verdict"])
    assert np.allclose(found["vortex_shedding ratio"], expected["ratio"], rtol=1e-9, atol=0)
    sizes = race({"kentei": contenders["kentei"], "ten times": partial(run, check(large), 1)}, 2)
    met = [
        report("kentei / by hand", best["kentei"] / best["by hand"], 2.5),
        report("one bad row / none", best["one bad row"] / best["kentei"], 1.25),
        report("time for ten times the rows", sizes["ten times"] / sizes["kentei"], 12),
    ]
    if sys.platform != "win32":
        peaks = [int(run([sys.executable, "-c", PEAK, *check(each)], 0)) for each in (small, large)]
        print(f"  peak memory (ru_maxrss): {peaks[0]:,} and {peaks[1]:,}")
        met.append(report("memory for ten times the rows", peaks[1] / peaks[0], 2))
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
