"""A piece's results as columns: what CSV, xlsx and the Python API all return."""

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np
import polars as pl

from kentei.errors import Problem
from kentei.evaluate.columns import KNOWN, has_nan, only_where
from kentei.evaluate.verdicts import FAIL, INCOMPLETE, OUT_OF_SCOPE, VERDICTS, outcome_of, rating_of
from kentei.output.value_columns import numbers_column, texts_column, value_column
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.read.batch import Array
from kentei.results.checks import advice_of, missing_inputs, reason_of
from kentei.results.ranking import is_ranked
from kentei.results.run import Run, chosen_checks
from kentei.tabular.pieces import Piece, kinds_of
from kentei.tabular.table import Table
from kentei.trace.figures import unit_label
from kentei.wording import Language, say

Part = Literal["id", "verdict", "check", "ratio", "value", "rank", "kind", "own", "remark"]
_ORDER = {"id": 0, "verdict": 1, "check": 2, "ratio": 2, "value": 3, "rank": 4, "kind": 5, "own": 6}
_VERDICTS = pl.Series(VERDICTS, dtype=pl.Enum(VERDICTS))
_TYPES = {"number": pl.Float64, "integer": pl.Int64, "boolean": pl.Boolean}
_REMARKS = ("missing", "reason", "error")
_RESERVED = ("pack", "warnings")


class Heading(NamedTuple):
    name: str
    japanese: str
    part: Part
    make: Callable[[Piece], pl.Series | None]
    """None stands for a column of blanks."""
    dtype: type[pl.DataType] = pl.String
    """Of such a column."""


class ResultColumns:
    def __init__(self, source: Run | Table, lang: Language, values: bool = True) -> None:
        self.source, self.lang, self.values = source, lang, values
        self.kinds = kinds_of(source)
        self.by_kind = {kind.name: list(self._headings(kind)) for kind in self.kinds}
        taken = {each.name for headings in self.by_kind.values() for each in headings}
        for kind in self.kinds:
            self.by_kind[kind.name][-len(_REMARKS) : -len(_REMARKS)] = self._own(kind, taken)

    @property
    def names(self) -> list[str]:
        """Of one table for all the kinds."""
        every = (each for headings in self.by_kind.values() for each in headings)
        ordered = sorted(every, key=lambda each: _ORDER.get(each.part, len(_ORDER)))
        return list(dict.fromkeys(each.name for each in ordered))

    def _blank_type(self, name: str) -> type[pl.DataType]:
        return next(
            each.dtype for kind in self.by_kind.values() for each in kind if each.name == name
        )

    def of(self, piece: Piece) -> dict[str, pl.Series]:
        """A column that is blank throughout the piece may be left out."""
        made = ((each.name, each.make(piece)) for each in self.by_kind[piece.kind.name])
        return {name: column for name, column in made if column is not None}

    def joined(self, parts: Sequence[dict[str, pl.Series]]) -> pl.DataFrame:
        """The columns of several pieces, end to end and without a copy."""
        return pl.DataFrame({name: self._joined(name, parts) for name in self.names})

    def _joined(self, name: str, parts: Sequence[dict[str, pl.Series]]) -> pl.Series:
        types = {part[name].dtype for part in parts if name in part}
        blank = pl.Series([None], dtype=next(iter(types), None) or self._blank_type(name))
        if not types:
            return blank.new_from_index(0, sum(len(part["id"]) for part in parts))
        runs = [
            part[name] if name in part else blank.new_from_index(0, len(part["id"]))
            for part in parts
        ]
        if len(types) == 1:
            return pl.concat(runs, rechunk=False)
        frames = [run.to_frame(name) for run in runs]
        return pl.concat(frames, how="vertical_relaxed", rechunk=False).to_series()

    def _headings(self, kind: Kind) -> Iterator[Heading]:
        only = self.source.only
        yield _plain("id", "id", lambda piece: piece.block.ids[piece.span])
        yield _plain("verdict", "verdict", lambda piece: _verdicts(piece, None))
        for name in (checks := chosen_checks(kind, only)):
            yield from _check_headings(kind.steps[name])
        wanted = kind.upstream(checks) if only else kind.steps
        for steps in kind.values.values() if self.values else []:
            yield from (_value_heading(kind, step) for step in steps if step["id"] in wanted)
        if kind.data["rank"] and is_ranked(kind, only):
            yield _plain("rank", "rank", lambda piece: pl.Series(piece.ranks).replace(0, None))
        if len(self.kinds) > 1:
            yield _plain("kind", "kind", lambda piece: pl.repeat(kind.name, piece.size, eager=True))
        yield _plain("missing", "remark", _missing)
        yield _plain("reason", "remark", lambda piece: _reasons(piece, self.lang))
        yield _plain("error", "remark", lambda piece: _errors(piece, self.lang))

    def _own(self, kind: Kind, taken: set[str]) -> list[Heading]:
        """Each under its heading, numbered if the result or another of them has that already."""
        sheets = self.source.sheets if isinstance(self.source, Table) else []
        wanted: dict[tuple[str, int], None] = {}
        for sheet in (each for each in sheets if each.kind is kind):
            names = [sheet.heading(index) for index in sheet.carried]
            wanted |= {(name, names[:at].count(name)): None for at, name in enumerate(names)}
        used = {*taken, *_RESERVED, *(each.japanese for each in self.by_kind[kind.name])}
        headings = []
        for name, occurrence in wanted:
            numbered = (f"{name} ({number})" for number in range(2, len(used) + 3))
            label = name if name not in used else next(n for n in numbered if n not in used)
            used.add(label)
            headings.append(Heading(label, label, "own", _carried(name, occurrence)))
        return headings


def _plain(name: str, part: Part, make: Callable[[Piece], pl.Series | None]) -> Heading:
    return Heading(name, say(f"table.column_{name}")["ja"], part, make)


def _carried(name: str, occurrence: int) -> Callable[[Piece], pl.Series | None]:
    def make(piece: Piece) -> pl.Series | None:
        found = [column for heading, column in piece.block.carried if heading == name]
        return found[occurrence][piece.span] if occurrence < len(found) else None

    return make


def _check_headings(step: Step) -> Iterator[Heading]:
    name, title = step["id"], step["title"]["ja"]
    yield Heading(name, title, "check", lambda piece: _verdicts(piece, name))
    ratio = say("table.ratio_of", check={"en": name, "ja": title})
    yield Heading(
        ratio["en"], ratio["ja"], "ratio", lambda piece: numbers_column(piece.ratios(name))
    )


def _value_heading(kind: Kind, step: Step) -> Heading:
    key = f"[{step['key']}]" if "key" in step else ""
    unit = f" [{unit_label(step['unit'])}]" if step["unit"] else ""
    name, title = step["name"] + key + unit, step["title"]["ja"] + key + unit
    blank = pl.String if "each" in step else _TYPES.get(step["type"], pl.String)
    return Heading(name, title, "value", lambda piece: value_column(piece, step), blank)


def _verdicts(piece: Piece, check: str | None) -> pl.Series:
    """Of one check, or of them all. Where there is just one, the two are the same column."""
    if check is not None and len(piece.checks) > 1:
        return _named(piece.verdicts(check))
    return piece.frame.once("verdict column", lambda: _named(piece.verdict))


def _named(verdicts: Array) -> pl.Series:
    return _VERDICTS[np.asarray(verdicts, dtype=np.uint32)]


def _doubts(piece: Piece, verdict: Array) -> Array:
    """Those of all the checks that have this verdict."""
    outcomes = (outcome_of(piece.frame, name) for name in piece.checks)
    doubts = (only_where(found == verdict, doubt) for found, doubt in outcomes if doubt.any())
    return piece.frame.ledger.merge(KNOWN, *doubts)


def _worded(piece: Piece, codes: Array, word: Callable[[int], str | None]) -> pl.Series | None:
    if not codes.any():
        return None
    codes = piece.readable(codes, 0)
    used = np.bincount(codes).tolist()
    texts = [word(code) if code and count else None for code, count in enumerate(used)]
    return texts_column(texts, codes)


def _missing(piece: Piece) -> pl.Series | None:
    frame = piece.frame
    return _worded(
        piece,
        _doubts(piece, INCOMPLETE),
        lambda code: ", ".join(missing_inputs(frame, frame.ledger.doubts[code])),
    )


def _reasons(piece: Piece, lang: Language) -> pl.Series | None:
    """Why it is out of scope, why it fails with no ratio, and the rules' advice."""
    frame = piece.frame
    parts = [
        _worded(piece, _doubts(piece, OUT_OF_SCOPE), lambda code: reason_of(frame, code, lang))
    ]
    for name in piece.checks:
        ratios = piece.ratios(name)
        if has_nan(ratios) and (np.isnan(ratios) & (piece.verdicts(name) == FAIL)).any():
            codes = rating_of(frame, name, naming=True).reason
            parts.append(_worded(piece, codes, lambda code: frame.ledger.phrases[code][1][lang]))
        for text, rows in advice_of(frame, name):
            parts.append(_worded(piece, rows.astype(np.intp), {1: text[lang]}.get))
    if not (found := [part for part in parts if part is not None]):
        return None
    joined = pl.concat_str(map(pl.lit, found), separator=" ", ignore_nulls=True)
    return pl.select(joined.replace("", None)).to_series()


def _errors(piece: Piece, lang: Language) -> pl.Series | None:
    if not piece.faults:
        return None
    codes = np.zeros(piece.size, dtype=np.intp)
    codes[list(piece.faults)] = np.arange(1, len(piece.faults) + 1)
    return texts_column([None, *(_described(each, lang) for each in piece.faults.values())], codes)


def _described(problems: Sequence[Problem], lang: Language) -> str:
    return " ".join(
        say("table.row_error", row=each.place.line, cause=each.cause, remedy=each.remedy or "")[
            lang
        ].rstrip()
        for each in problems
    )
