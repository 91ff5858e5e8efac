"""Time contenders on the same work in one run, and print each ratio beside its target."""

import time
from collections.abc import Callable


def race(contenders: dict[str, Callable[[], object]], rounds: int = 5) -> dict[str, float]:
    """The best time of each, in seconds. They take turns, so that noise falls on all alike."""
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, run in contenders.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    for name, seconds in best.items():
        print(f"  {name}: {seconds:.3f} s")
    return best


def report(
    what: str, figure: float, at_most: float | None = None, at_least: float | None = None
) -> bool:
    """Print a figure, and say whether it meets its target."""
    met = figure <= at_most if at_most is not None else figure >= (at_least or 0)
    target = f"at most {at_most:g}" if at_most is not None else f"at least {at_least:g}"
    print(f"{what}: {figure:.2f} (target {target}){'' if met else '  MISSED'}")
    return met
