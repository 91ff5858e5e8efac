"""Sizes past which a table is refused. docs/tables.md lists them."""

from kentei.errors import KenteiError, Place, Problem
from kentei.wording import say

ROWS = 10_000_000
COLUMNS = 1_000
TEXT_BYTES = 2048 * 2**20
ROW_BYTES = 4 * 2**20
UNPACKED_BYTES = 256 * 2**20
SHEET_CELLS = 20_000_000
HEADER_ROW = 100


def refuse_over(count: int, most: int, what: str, place: Place) -> None:
    if count > most:
        cause = say(f"table.too_many_{what}", most=f"{most:,}")
        raise KenteiError(Problem(cause, place, say("input.split_file")))
