"""Find where the rows of delimited text end, so that a stray quote can never swallow one."""

import numpy as np

from kentei.read.batch import Array, Indices

LITERAL_QUOTE = "\x1f"
"""Stands, during parsing, for a quote that is part of a cell's text, as in 5" pipe."""
_QUOTE, _LINE_END, _SPACE = b'"\n '


class OpenQuote(Exception):
    def __init__(self, rows_before: int) -> None:
        self.rows_before = rows_before


def whole_records(data: bytes, delimiter: int) -> tuple[bytes, Indices, bytes]:
    """The complete rows, the number of cells in each, and what is left over."""
    text = np.frombuffer(data, np.uint8, data.rfind(b"\n") + 1)
    marks = np.flatnonzero((text == delimiter) | (text == _LINE_END))
    records = data
    if b'"' in data:
        quotes = np.flatnonzero(text == _QUOTE)
        if not _well_formed(text, quotes, delimiter):
            text = _without_strays(text, quotes.tolist(), delimiter)
            records, quotes = text.tobytes(), np.flatnonzero(text == _QUOTE)
        marks = _outside(marks, quotes)
    ends = np.flatnonzero(text[marks] == _LINE_END)
    size = marks[ends[-1]] + 1 if len(ends) else 0
    return records[:size], np.diff(ends, prepend=-1), data[size:]


def _outside(marks: Indices, quotes: Indices) -> Array:
    return marks[np.searchsorted(quotes, marks) & 1 == 0]


def _well_formed(text: Array, quotes: Indices, delimiter: int) -> bool:
    # The text ends with a line feed, which index -1 finds for a quote at the very start.
    neighbours = np.concatenate([text[quotes[::2] - 1], text[quotes[1::2] + 1]])
    return bool(np.isin(neighbours, (delimiter, _LINE_END, _QUOTE)).all())


def _without_strays(text: Array, quotes: list[int], delimiter: int) -> Array:
    """Spaces around a quoted cell go inside its quotes."""
    data, mended, edges = text.tobytes(), text.copy(), (delimiter, _LINE_END)
    opening, escaped = None, -1
    for at in quotes:
        if at == escaped:
            continue
        if opening is None:
            if data[(edge := _past_spaces(data, at, -1))] in edges:
                opening = edge + 1
                mended[at], mended[opening] = _SPACE, _QUOTE
            else:
                mended[at] = ord(LITERAL_QUOTE)
        elif data[at + 1] == _QUOTE:
            escaped = at + 1
        elif data[(edge := _past_spaces(data, at, 1))] in edges:
            mended[at], mended[edge - 1] = _SPACE, _QUOTE
            opening = None
        elif b"\n" in data[opening:at]:
            before = mended[:opening]
            ends = _outside(np.flatnonzero(before == _LINE_END), np.flatnonzero(before == _QUOTE))
            raise OpenQuote(len(ends))
        else:
            cell = mended[opening : at + 1]
            cell[cell == _QUOTE] = ord(LITERAL_QUOTE)
            opening = None
    return mended


def _past_spaces(data: bytes, at: int, step: int) -> int:
    at += step
    while data[at] == _SPACE:
        at += step
    return at
