"""A warm check against importing NumPy; and a cold compile against one of ten times the rules."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from sympy.core.cache import clear_cache

from kentei.compiler.grammar import parse_formula
from kentei.compiler.pack import compile_pack
from kentei.load.library import PackFiles
from kentei.resources import EXAMPLES
from timing import race, report

CHECK = ["-m", "kentei", "check", str(EXAMPLES / "comm-tower-members.yaml")]
PIECE = """\
  stress_{n}:
    title: {{en: Stress {n}}}
    clause: 1
    unit: N/mm^2
    cases:
      - {{when: span <= {limit} m, formula: {n}.5 kN / area + stress_{earlier} / 2}}
      - {{when: span > {limit} m, formula: {n}.25 kN * sqrt(span / 1 m) / area}}
"""


def python(cache: str | None, *arguments: str) -> None:
    """Bytecode is kept, as it is in an installed package. Without a `cache`, the run is cold."""
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"KENTEI_CACHE": cache or empty, "PYTHONDONTWRITEBYTECODE": ""}
        subprocess.run(
            [sys.executable, *arguments], env=environment, check=True, capture_output=True
        )


def made_up_pack(rules: int) -> PackFiles:
    """All in one kind, no two formulas alike."""
    pieces = [PIECE.format(n=n, limit=n + 1, earlier=n // 2) for n in range(1, rules)]
    texts = {
        "pack.yaml": "{format: 1, id: x, edition: x, title: {en: X}, standard: {en: X},"
        " kinds: {x: {title: {en: X}, rules: [rules]}}}",
        "clauses.yaml": "clauses: {1: {treatment: compute, title: {en: X}}}",
        "rules.yaml": "inputs:\n  span: {title: {en: X}, unit: m}\n"
        "  area: {title: {en: X}, unit: mm^2}\n  stress_0: {title: {en: X}, unit: N/mm^2}\n"
        "values:\n" + "".join(pieces),
    }
    return PackFiles(("x",), {f"x/{name}": text for name, text in texts.items()})


def compile_afresh(files: PackFiles) -> None:
    parse_formula.cache_clear()
    clear_cache()
    compile_pack(files)


def main() -> bool:
    with tempfile.TemporaryDirectory() as cache:
        python(cache, *CHECK)
        numpy = partial(python, cache, "-c", "import numpy")
        warm = race({"import numpy": numpy, "warm check": partial(python, cache, *CHECK)}, 15)
    met = report("warm check / import numpy", warm["warm check"] / warm["import numpy"], 2.5)
    race({"cold check": partial(python, None, *CHECK)}, 2)
    sizes = race({f"{n} rules": partial(compile_afresh, made_up_pack(n)) for n in (200, 2000)}, 3)
    return (
        report("compile 10 times the rules", sizes["2000 rules"] / sizes["200 rules"], 12) and met
    )


if __name__ == "__main__":
    sys.exit(not main())
