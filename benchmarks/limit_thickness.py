"""Solve calculated sign posts for their limit thickness, against a hand-written NumPy bisection.

python benchmarks/limit_thickness.py [POSTS]
"""

import sys
from collections.abc import Callable

import numpy as np

from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.verdicts import PASS, outcome_of
from kentei.plan.plan import Kind
from kentei.plans import load_plan
from kentei.read.batch import Array, Batch, Given
from timing import race, report

HALVINGS = 28
"""Enough to close half of the widest post to 1e-6 mm."""
CHUNK = 16_384
"""The bisection works in chunks too, which keeps its arrays in the CPU cache."""


def made_up_posts(count: int) -> dict[str, Array]:
    """F posts of ordinary sizes, in metres."""
    chance = np.random.default_rng(1)
    height, width = chance.uniform(6.6, 8.5, count), chance.uniform(2, 4, count)
    return {
        "post_diameter": chance.choice([0.2674, 0.3185, 0.3556, 0.4064], count),
        "post_thickness": chance.choice([0.0066, 0.0079, 0.0093], count),
        "post_height": height,
        "upper_beam_height": height - 0.3,
        "lower_beam_height": height - chance.uniform(1.2, 1.8, count),
        "arm_length": width + chance.uniform(1, 2.5, count),
        "beam_diameter": chance.choice([0.1398, 0.1652, 0.1907], count),
        "beam_thickness": chance.choice([0.0045, 0.0053], count),
        "sign_width": width,
        "sign_height": chance.uniform(1.5, 2.8, count),
        "lamp_count": chance.choice([0.0, 2.0, 3.0], count),
        "tie_count": chance.choice([2.0, 3.0], count),
        "tie_diameter": chance.choice([0.0763, 0.0891], count),
        "tie_thickness": chance.choice([0.0028, 0.0032], count),
        "measured_thickness": chance.uniform(0.004, 0.0093, count),
    }


def by_rules(kind: Kind, posts: dict[str, Array]) -> tuple[Array, ...]:
    batch = Batch(len(posts["post_diameter"]))
    batch.given = {name: Given(column) for name, column in posts.items()}
    batch.given["fatigue_sensitive"] = Given(np.False_)
    for name, text in {"post_type": "F", "steel_grade": "STK400", "sign_mounting": "fixed"}.items():
        batch.given[name] = Given(np.intp(batch.vocabulary.code(text)))
    parts = []
    for _, frame in chunk_frames(kind, batch):
        verdicts = [outcome_of(frame, name).verdict for name in kind.checks]
        walls = [frame.column(name).data for name in ("required_thickness", "limit_thickness")]
        parts.append((*walls, (verdicts[0] == PASS) & (verdicts[1] == PASS)))
    return tuple(map(np.concatenate, zip(*parts, strict=True)))


def by_hand(posts: dict[str, Array]) -> tuple[Array, ...]:
    parts = [
        chunk_by_hand({name: column[start : start + CHUNK] for name, column in posts.items()})
        for start in range(0, len(posts["post_diameter"]), CHUNK)
    ]
    return tuple(map(np.concatenate, zip(*parts, strict=True)))


def allowable_compression(slenderness: Array) -> Array:
    x = slenderness**2 / (np.pi**2 * 205_000 / (0.6 * 235))
    curve = np.where(x <= 1, 235 * (1 - 0.4 * x) / (1.5 + 2 / 3 * x), 0.277 * 235 / x)
    cut = np.where(curve >= 100, np.floor(curve), np.floor(curve * 10) / 10)
    return np.where(slenderness == 95, 91.5, cut) * 1e6


def chunk_by_hand(post: dict[str, Array]) -> tuple[Array, ...]:
    def weight(pipe: str) -> Array:
        wall = post[f"{pipe}_thickness"]
        return 0.02466e6 * 9.80665 * wall * (post[f"{pipe}_diameter"] - wall)

    diameter, height, arm = post["post_diameter"], post["post_height"], post["arm_length"]
    upper, lower = post["upper_beam_height"], post["lower_beam_height"]
    board, bare = post["sign_width"] * post["sign_height"], arm - post["sign_width"]
    lever, beam_wind = arm - post["sign_width"] / 2, post["beam_diameter"] * 1073
    ties = weight("tie") * post["tie_count"] * (upper - lower)
    dead = board * 196.1 + 686.5 * post["lamp_count"] + ties
    wind = (board + 0.19 * post["lamp_count"]) * 1839
    axial = dead + 2 * weight("beam") * arm + weight("post") * height
    torsion = wind * lever + beam_wind * bare**2
    moment = np.hypot(
        dead * lever + weight("beam") * arm**2,
        (wind / 2 + beam_wind * bare) * (upper + lower) + diameter * 1073 * height**2 / 2,
    )

    def section(wall: Array) -> tuple[Array, Array]:
        outer, inner = diameter**2, (diameter - 2 * wall) ** 2
        return np.pi / 4 * (outer - inner), np.pi / 64 * (outer**2 - inner**2)

    def slenderness(area: Array, inertia: Array) -> Array:
        return np.floor((upper + lower) / np.sqrt(inertia / area) + 0.5)

    def combined(wall: Array, held: Array = None) -> Array:
        area, inertia = section(wall)
        limit = allowable_compression(slenderness(area, inertia)) if held is None else held
        return (axial / area / limit + moment * diameter / 2 / inertia / 156.7e6) / 1.5

    def stresses(wall: Array) -> tuple[Array, Array]:
        area, inertia = section(wall)
        normal = axial / area + moment * diameter / 2 / inertia
        return normal, np.sqrt(normal**2 + (torsion * diameter / 2 / inertia) ** 2) / 2

    def principal(wall: Array) -> Array:
        normal, shear = stresses(wall)
        return (normal / 2 + shear) / (1.5 * 156.7e6)

    def root(ratio: Callable[[Array], Array]) -> Array:
        thin, thick = np.zeros_like(diameter), diameter / 2
        for _ in range(HALVINGS):
            middle = (thin + thick) / 2
            holds = ratio(middle) <= 1
            thin, thick = np.where(holds, thin, middle), np.where(holds, middle, thick)
        return thick

    first = root(combined)
    next_step = slenderness(*section(first)) + 1
    held = allowable_compression(next_step)
    second = root(lambda wall: combined(wall, held))
    required = np.maximum.reduce(
        [
            np.where(slenderness(*section(second)) >= next_step, second, first),
            root(lambda wall: stresses(wall)[1] / (1.5 * 90.5e6)),
            root(principal),
        ]
    )
    limit = np.ceil((required - 1e-9) * 1e4) / 1e4
    return required, limit, limit <= post["measured_thickness"]


def main() -> int:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
    kind, posts = load_plan("road-pole").kind("cantilever_sign_post"), made_up_posts(count)
    (wall, limit, passes), expected = by_rules(kind, posts), by_hand(posts)
    # The bisection is coarser, and may round a root within its own error of a step the other way.
    clear = abs(wall * 1e4 - np.round(wall * 1e4)) > 2e-5
    assert abs(wall - expected[0]).max() < 1e-9, "the roots differ by more than 1e-6 mm"
    assert abs(limit - expected[1])[clear].max() < 1e-12, "the limits differ"
    assert (passes == expected[2])[clear].all(), "the verdicts differ"
    print(f"{count:,} F posts, of which {passes.sum():,} pass; the two contenders agree")
    best = race({"kentei": lambda: by_rules(kind, posts), "NumPy": lambda: by_hand(posts)})
    return not report("time over NumPy bisection", best["kentei"] / best["NumPy"], at_most=5)


if __name__ == "__main__":
    sys.exit(main())
