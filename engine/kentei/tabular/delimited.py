"""CSV and TSV, read a run of rows at a time."""

import codecs
import csv
import io
from collections.abc import Iterator
from functools import partial
from itertools import islice

import numpy as np
import polars as pl

from kentei.errors import KenteiError, Place, Problem
from kentei.load.text import likely_encodings, refuse_oversize
from kentei.tabular import limits
from kentei.tabular.grid import HEAD_ROWS, Cells, Grid
from kentei.tabular.options import File, name_of, opened
from kentei.tabular.records import LITERAL_QUOTE, OpenQuote, whole_records
from kentei.wording import say

RUN_BYTES = 2**20
_HEAD_BYTES = 120_000  # under the csv module's limit on one cell
_DELIMITERS = ",\t;"


def text_grids(file: File) -> list[Grid]:
    """The file as each delimiter would split it; the headings will tell which is meant."""
    encoding = _encoding(file)
    with opened(file) as stream:
        start = stream.read(_HEAD_BYTES)
    text = codecs.getincrementaldecoder(encoding)().decode(start).removesuffix("\x1a")
    grids = []
    for delimiter in [each for each in _DELIMITERS if each in text] or ",":
        rows = csv.reader(
            io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True
        )
        head = list(islice(rows, HEAD_ROWS))
        if len(start) == _HEAD_BYTES:
            head = head[:-1] or head
        read = partial(_read, file, encoding, delimiter)
        grids.append(Grid(name_of(file), head, read, delimiter=delimiter))
    return grids


def _encoding(file: File) -> str:
    """The first that fits the whole file: its only Japanese may be on the last line."""
    name, furthest = name_of(file), 0
    with opened(file) as stream:
        encodings = likely_encodings(stream.read(4096))
        refuse_oversize(stream.seek(0, io.SEEK_END), name, limits.TEXT_BYTES)
        for encoding in encodings:
            stream.seek(0)
            decoder, lines = codecs.getincrementaldecoder(encoding)(), 0
            try:
                while data := stream.read(RUN_BYTES):
                    lines += decoder.decode(data).count("\n")
                    limits.refuse_over(lines - 1, limits.ROWS, "rows", Place(name))
                decoder.decode(b"", final=True)
            except UnicodeDecodeError as error:
                furthest = max(furthest, lines + error.object.count(b"\n", 0, error.start) + 1)
            else:
                return encoding
    cause = say("input.encoding")
    raise KenteiError(Problem(cause, Place(name, furthest), say("input.save_as_utf8")))


def _utf8(file: File, encoding: str) -> Iterator[tuple[bytes, bool]]:
    """Stretches of the text with every line ending as a line feed, and whether it is the last."""
    with io.TextIOWrapper(opened(file), encoding, newline=None) as stream:
        text = stream.read(RUN_BYTES)
        while following := stream.read(RUN_BYTES):
            yield text.encode(), False
            text = following
        yield text.removesuffix("\x1a").removesuffix("\n").encode() + b"\n", True


def _read(file: File, encoding: str, delimiter: str, width: int) -> Iterator[Cells]:
    pending, row = b"", 1
    for data, last in _utf8(file, encoding):
        try:
            records, widths, pending = whole_records(pending + data, ord(delimiter))
            if (last and pending) or (len(pending) > limits.ROW_BYTES and b"\n" in pending):
                raise OpenQuote(len(widths))
        except OpenQuote as error:
            place = Place(name_of(file), row + error.rows_before)
            problem = Problem(say("table.open_quote"), place, say("table.close_quote"))
            raise KenteiError(problem) from None
        after = Place(name_of(file), row + len(widths))
        limits.refuse_over(len(pending), limits.ROW_BYTES, "bytes", after)
        limits.refuse_over(after.line - 2, limits.ROWS, "rows", after)
        if len(widths):
            frame = _parsed(records, delimiter, width)
            assert frame.height == len(widths), "rows were lost in parsing"
            yield Cells(np.arange(row, after.line), frame, widths)
        row = after.line


def _parsed(records: bytes, delimiter: str, width: int) -> pl.DataFrame:
    names = [str(index) for index in range(width)]
    frame = pl.read_csv(
        f"{delimiter.join(names)}\n".encode() + records,
        separator=delimiter,
        schema=dict.fromkeys(names, pl.String),
        truncate_ragged_lines=True,
    )
    if LITERAL_QUOTE.encode() in records:
        frame = frame.select(pl.all().str.replace_all(LITERAL_QUOTE, '"', literal=True))
    if b"=" in records:
        # Programs write ="007" to make Excel keep the zeros.
        frame = frame.select(pl.all().str.replace(r'^="([^"]*)"$', "$1"))
    return frame
