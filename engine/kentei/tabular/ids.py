"""Tell repeated ids in a table of any length, at eight bytes a row."""

import numpy as np
import polars as pl

from kentei.read.batch import Array


class SeenIds:
    """Two ids with one hash would cost a row its verdict, at odds under one in 10^5 a table."""

    def __init__(self) -> None:
        self._runs: list[Array] = []

    def repeats(self, ids: pl.Series) -> list[int]:
        """The rows whose id has come before."""
        hashes = ids.hash().to_numpy()
        ordered = np.sort(hashes)
        earlier = [
            ordered[run[np.searchsorted(run, ordered).clip(max=len(run) - 1)] == ordered]
            for run in self._runs
        ]
        self._keep(ordered)
        if not any(map(len, earlier)) and (ordered[1:] != ordered[:-1]).all():
            return []
        repeated = ~ids.is_first_distinct().to_numpy()
        for found in earlier:
            repeated |= np.isin(hashes, found)
        rows: list[int] = np.flatnonzero(repeated).tolist()
        return rows

    def _keep(self, run: Array) -> None:
        """Runs of like length are merged, so that few are searched and none is copied often."""
        while self._runs and len(self._runs[-1]) <= 2 * len(run):
            run = np.concatenate([self._runs.pop(), run])
            run.sort(kind="stable")
        self._runs.append(run)
