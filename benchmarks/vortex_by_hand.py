"""Vortex shedding in NumPy alone, and made-up members: the yardstick of the table benchmarks.

As a script, it checks a CSV file with Polars and writes the values that kentei writes.
"""

import csv
import sys
from pathlib import Path

import numpy as np

RULES = Path(__file__).parents[1] / "rules"
TERRAINS = ["I", "II", "III", "IV"]
BASE_HEIGHT = np.array([5.0, 5, 5, 10])
GRADIENT_HEIGHT = np.array([250.0, 350, 450, 550])
EXPONENT = np.array([0.10, 0.15, 0.20, 0.27])


def _rows(path: str) -> list[dict[str, str]]:
    with (RULES / path).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _catalogue() -> dict[str, tuple[float, float, float, float]]:
    """Width, area and least inertia in metres, and the limit of reduced velocity."""
    sizes = {row["name"]: row for row in _rows("common/angles.csv")}
    angles = [sizes[row["name"]] | row for row in _rows("comm-tower/tables/7-4-3a-angles.csv")]
    pipes = _rows("comm-tower/tables/7-4-3b-pipes.csv")
    return {
        row["name"]: (
            float(row[f"{width} [mm]"]) * 1e-3,
            float(row["area [cm^2]"]) * 1e-4,
            float(row[f"{inertia} [cm^4]"]) * 1e-8,
            limit,
        )
        for rows, width, inertia, limit in (
            (angles, "leg", "iv", 4.8),
            (pipes, "diameter", "inertia", 3.5),
        )
        for row in rows
    }


CATALOGUE = _catalogue()
SECTIONS = list(CATALOGUE)
WIDTH, AREA, INERTIA, LIMIT = map(np.array, zip(*CATALOGUE.values(), strict=True))


def members(count: int) -> dict[str, np.ndarray]:
    """Sections and terrains are indices."""
    random = np.random.default_rng(1)
    return {
        "section": random.integers(len(SECTIONS), size=count),
        "span": random.uniform(0.5, 8, count).round(3),
        "elevation": random.uniform(1, 120, count).round(2),
        "basic_wind_speed": random.integers(15, 24, count) * 2.0,
        "terrain": random.integers(len(TERRAINS), size=count),
    }


def as_table(given: dict[str, np.ndarray]):
    import polars as pl

    return pl.DataFrame(
        {
            "section": pl.Series(SECTIONS, dtype=pl.Enum(SECTIONS)).gather(given["section"]),
            "span [m]": given["span"],
            "elevation [m]": given["elevation"],
            "basic_wind_speed [m/s]": given["basic_wind_speed"],
            "terrain": pl.Series(TERRAINS, dtype=pl.Enum(TERRAINS)).gather(given["terrain"]),
        }
    )


def vortex(section, span, elevation, basic_wind_speed, terrain) -> dict[str, np.ndarray]:
    width, area, inertia, limit = WIDTH[section], AREA[section], INERTIA[section], LIMIT[section]
    height = np.maximum(elevation, BASE_HEIGHT[terrain])
    profile = 1.7 * (height / GRADIENT_HEIGHT[terrain]) ** EXPONENT[terrain]
    speed = np.sqrt(1.42) * basic_wind_speed * profile
    frequency = np.pi / (2 * span**2) * np.sqrt(2.05e11 * inertia / (7850 * area))
    slender, reduced = span / width, speed / (frequency * width)
    ratio = np.minimum(slender / 15, reduced / limit)
    return {
        "passes": ratio < 1 - 1e-9,
        "ratio": ratio,
        "area": area,
        "min_inertia": inertia,
        "projected_width": width,
        "span_to_width": slender,
        "wind_profile_factor": profile,
        "design_wind_speed": speed,
        "natural_frequency": frequency,
        "reduced_velocity": reduced,
        "reduced_velocity_limit": limit,
    }


def csv_to_csv(source: str, target: str) -> None:
    import polars as pl

    table = pl.read_csv(source)
    section, terrain = (
        table[name].cast(pl.Enum(names)).to_physical().to_numpy()
        for name, names in (("section", SECTIONS), ("terrain", TERRAINS))
    )
    numbers = (table[name].to_numpy() for name in table.columns if "[" in name)
    found = vortex(section, *numbers, terrain)
    verdict = pl.Series(["fail", "pass"]).gather(found.pop("passes").view(np.uint8))
    columns = {"id": table["id"], "verdict": verdict, "vortex_shedding": verdict} | found
    pl.DataFrame(columns).write_csv(target)


if __name__ == "__main__":
    csv_to_csv(*sys.argv[1:])
