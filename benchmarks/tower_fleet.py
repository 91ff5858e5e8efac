"""Evaluate and rank a made-up fleet of 250,000 towers, against hand-written NumPy.

    python benchmarks/tower_fleet.py [TOWERS]

Both start from columns in memory, and both keep every value of the pack, each panel's too.
"""

import resource
import sys

import numpy as np

from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.verdicts import VERDICTS, outcome_of, rating_of
from kentei.load.library import Library
from kentei.plans import load_plan
from kentei.read.batch import Batch, Given, Items
from kentei.results.ranking import rank_keys, ranks
from kentei.results.run import broken_constraints
from timing import race, report
from tower_fleet_numpy import by_hand, made_up_fleet


def batch_from(kind, fleet):
    batch = Batch(len(fleet["counts"]), lists={"panels": Items(fleet["counts"])})
    for name, column in fleet["inputs"].items():
        if name in fleet["names"]:
            column = np.array([batch.vocabulary.code(each) for each in fleet["names"][name]])[
                column
            ]
        batch.given[name] = Given(column)
    # Table 5 lacks these for tension towers, so the fleet gives its own.
    for name, figure in fleet["coefficients"].items():
        batch.given[name] = Given(np.float64(figure), fleet["inputs"]["tower_type"] == 1)
    assert set(batch.given) <= set(kind.steps)
    return batch


def by_engine(kind, batch):
    """Every value, with NaN where there is none; each check's verdict and ratio; and the rank."""
    panels, found, keys = batch.lists["panels"], {}, []

    def keep(name, rows, size, column):
        if name not in found:
            found[name] = np.empty(size)
        found[name][rows] = column

    for towers, frame in chunk_frames(kind, batch):
        assert not list(broken_constraints(frame))
        items = slice(panels.starts[towers.start], panels.ends[towers.stop - 1])
        for name, (step,) in kind.values.items():
            data, doubt, _ = frame.column(name)
            place = (items, panels.total) if "each" in step else (towers, batch.size)
            keep(name, *place, np.where(doubt == 0, data, np.nan) if doubt.any() else data)
        for name in kind.checks:
            keep(name, towers, batch.size, outcome_of(frame, name).verdict)
            keep(f"{name} ratio", towers, batch.size, rating_of(frame, name).ratio)
        keys.append(rank_keys(frame))
    found["rank"] = ranks([np.concatenate(key) for key in zip(*keys, strict=True)])
    return found


def require_agreement(kind, batch, found, expected):
    assert set(expected) == {*kind.values, *kind.checks, "rank"}
    for name, column in expected.items():
        if isinstance(column, tuple):
            names, chosen = column
            code = VERDICTS.index if name in kind.checks else batch.vocabulary.code
            column = np.array([code(each) if each else np.nan for each in names])[chosen]
        if name == "rank":
            # The hand-written sums round differently, so towers with nearly one index may swap.
            order, wanted = np.argsort(found[name]), np.argsort(column)
            for key in ("priority_group", "dcr"):
                np.testing.assert_allclose(found[key][order], found[key][wanted], rtol=1e-6)
            assert np.array_equal(found[name][order], column[wanted])
        else:
            slack = 1e-6 * np.nanmean(abs(column))
            np.testing.assert_allclose(found[name], column, rtol=1e-6, atol=slack, err_msg=name)


def peak_gigabytes():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak * (1 if sys.platform == "darwin" else 1024) / 1e9


def main(size):
    kind = load_plan("transmission-tower", Library(None)).kind("tower")
    fleet = made_up_fleet(size)
    batch = batch_from(kind, fleet)
    print(f"{size:,} towers, {batch.lists['panels'].total:,} panels, {len(kind.values)} values")
    found = by_engine(kind, batch)
    peak = peak_gigabytes()
    require_agreement(kind, batch, found, by_hand(fleet))
    groups = [int((found["priority_group"] == group).sum()) for group in (1, 2, 3)]
    print(f"  both agree; groups 1 to 3 hold {groups}, {(found['rank'] == 0).sum()} are undecided")
    del found
    best = race({"kentei": lambda: by_engine(kind, batch), "NumPy": lambda: by_hand(fleet)}, 3)
    quick = report("time over hand-written NumPy", best["kentei"] / best["NumPy"], at_most=4)
    small = report("peak memory of the process, GB", peak, at_most=4)
    return 0 if quick and small else 1


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 250_000))
