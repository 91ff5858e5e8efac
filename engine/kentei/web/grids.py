"""Many subjects' results for the browser, as one grid for each kind.

A column is its distinct `labels` in rising order, and a code for each row. So the browser sorts
by comparing integers, filters by testing each label once, and formats no figure of its own.
"""

import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import polars as pl

from kentei.errors import KenteiError, Problem
from kentei.evaluate.verdicts import VERDICTS
from kentei.output.result_columns import Heading, ResultColumns
from kentei.output.value_columns import value_column
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.batch import Array
from kentei.results.ranking import ranked_by
from kentei.results.run import Run
from kentei.tabular.pieces import Piece
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.trace.figures import ratio_text
from kentei.web.figures import caveats_of, shown
from kentei.wording import Language, say

MOST_ROWS = 500_000
"""A browser cannot scroll much further."""
_DIGITS = re.compile(r"\d+")


def grids_of(source: Run | Table, lang: Language) -> dict[str, Any]:
    summary, columns = Summary(source, lang), ResultColumns(source, lang, False)
    grids = {kind.name: _Grid(kind, columns.by_kind[kind.name], lang) for kind in columns.kinds}
    for piece in summary.pieces():
        if summary.counts.total() > MOST_ROWS:
            cause = say("table.too_many_rows", most=f"{MOST_ROWS:,}")
            raise KenteiError(Problem(cause, remedy=say("input.split_file")))
        grids[piece.kind.name].add(piece)
    return {
        "pack": source.plan.reference,
        "title": source.plan.data["title"][lang],
        "verdict": summary.verdict,
        "counts": {name: summary.counts[name] for name in VERDICTS[::-1] if summary.counts[name]},
        "caveats": caveats_of(summary.result(), source.plan, lang),
        "grids": [grid.data() for grid in grids.values() if grid.parts],
    }


class _Grid:
    def __init__(self, kind: Kind, headings: Sequence[Heading], lang: Language) -> None:
        self.kind, self.lang = kind, lang
        self.texts = [each for each in headings if each.part in ("id", "rank", "own", "remark")]
        steps = [*(kind.steps[name] for name in kind.data["summary"]), *ranked_by(kind)]
        self.values = {step["id"]: step for step in steps if not step.get("internal")}
        self.parts: list[pl.DataFrame] = []

    def add(self, piece: Piece) -> None:
        made = {"verdict": pl.Series(piece.verdict)}
        for name in piece.checks:
            made[f"verdict {name}"] = pl.Series(piece.verdicts(name))
            made[f"ratio {name}"] = pl.Series(piece.ratios(name), dtype=pl.Float64)
        sparse = {f"text {each.name}": each.make(piece) for each in self.texts}
        sparse |= {f"value {name}": value_column(piece, step) for name, step in self.values.items()}
        self.parts.append(pl.DataFrame(made | {k: v for k, v in sparse.items() if v is not None}))

    def data(self) -> dict[str, Any]:
        kind, lang = self.kind, self.lang
        frame = pl.concat(self.parts, how="diagonal_relaxed")
        ratios = {name: frame[f"ratio {name}"].to_numpy() for name in kind.checks}
        largest = np.fmax.reduce([np.full(len(frame), np.nan), *ratios.values()])
        texts: dict[str, list[dict[str, Any]]] = {"id": [], "rank": [], "own": [], "remark": []}
        for each in (each for each in self.texts if f"text {each.name}" in frame):
            title = each.name if each.part == "own" else say(f"web.column_{each.name}")[lang]
            label = self._titles if each.name == "missing" else str
            texts[each.part].append(_plain(title, each.part, frame[f"text {each.name}"], label))
        verdict = frame["verdict"].to_numpy()
        columns = [
            *texts["id"],
            _rated(say("web.column_verdict")[lang], "verdict", verdict, largest),
            *texts["rank"],
            *(
                self._value(step, frame)
                for name, step in self.values.items()
                if f"value {name}" in frame
            ),
            *(
                _rated(
                    step["title"][lang],
                    "check",
                    frame[f"verdict {name}"].to_numpy(),
                    _as_shown(ratios[name]),
                )
                for name, step in kind.checks.items()
            ),
            *texts["own"],
            *texts["remark"],
        ]
        return {"kind": kind.name, "title": kind.data["title"][lang], "columns": columns}

    def _value(self, step: Step, frame: pl.DataFrame) -> dict[str, Any]:
        column, title = frame[f"value {step['id']}"], step["title"][self.lang]
        return _plain(title, "value", column, lambda value: shown(value, step, self.lang))

    def _titles(self, names: str) -> str:
        return re.sub(r"\w+", lambda name: self.kind.title_of(name[0])[self.lang], names)


def _plain(title: str, part: str, column: pl.Series, label: Callable[[Any], str]) -> dict[str, Any]:
    """The code 0 is a blank."""
    column = column if column.dtype.is_numeric() or part == "value" else column.cast(pl.String)
    distinct = sorted(column.drop_nulls().unique().to_list(), key=_natural)
    code_of = {None: 0} | {value: code for code, value in enumerate(distinct, 1)}
    codes = [code_of.get(value, 0) for value in column.to_list()]
    return {"title": title, "part": part, "labels": ["", *map(label, distinct)], "codes": codes}


def _natural(value: Any) -> Any:
    """L-2 comes before L-10."""
    return _DIGITS.sub(lambda run: run[0].zfill(12), value) if isinstance(value, str) else value


def _rated(title: str, part: str, verdicts: Array, ratios: Array) -> dict[str, Any]:
    """In order of verdict, and then of ratio."""
    distinct, places = np.unique(np.where(np.isnan(ratios), -np.inf, ratios), return_inverse=True)
    keys, codes = np.unique(verdicts.astype(np.intp) * len(distinct) + places, return_inverse=True)
    figures = distinct[keys % len(distinct)].tolist()
    return {
        "title": title,
        "part": part,
        "labels": [
            "" if ratio == -np.inf else ratio_text(float(f"{ratio:.14g}")) for ratio in figures
        ],
        "verdicts": (keys // len(distinct)).tolist(),
        "codes": codes.tolist(),
    }


def _as_shown(ratios: Array) -> Array:
    """Fewer distinct numbers with the same labels: those near 1 or near a tie stay as they are."""
    delicate = (abs(ratios - 1) < 0.006) | (abs(ratios * 100 % 1 - 0.5) < 1e-6)
    return np.where(delicate, ratios, np.round(ratios, 2))
