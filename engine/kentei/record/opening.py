"""Read a record's file, which may hold anything, into data of a known shape."""

import json
import math
import os
import re
from pathlib import Path
from typing import Any

from kentei import limits
from kentei.errors import KenteiError, Place, Problem
from kentei.load.text import decode, unreadable
from kentei.record.making import FORMAT, MOST_BYTES, Record
from kentei.record.shape import odd_part
from kentei.wording import Text, say, shortened

RecordSource = str | os.PathLike[str] | Record

_NESTING = limits.NESTING + 2
_BOUNDS = {float: math.inf, int: 10**21}
"""JSON writers give a larger integer an exponent. NaN is below no bound."""
_MARK = re.compile(r'"digest"\s*:\s*"sha256:')


class Damaged(KenteiError):
    """The file is not a record as kentei writes them."""


class _Refused(ValueError):
    def __init__(self, cause: Text) -> None:
        self.cause = cause


def is_record(path: str | os.PathLike[str]) -> bool:
    """Whether a file is meant as a record, and not as a submission or a table."""
    try:
        if not Path(path).is_file():
            return False
        with Path(path).open("rb") as file:
            start = file.read(2048).replace(b"\0", b"").decode("ascii", "ignore")
    except OSError:
        return False
    return start.lstrip().startswith("{") and bool(_MARK.search(start))


def source_name(source: RecordSource) -> str:
    return "" if isinstance(source, Record) else str(source)


def open_record(source: RecordSource) -> Record:
    """Raises Damaged; or KenteiError, if the file cannot be opened or is of a later format."""
    place = Place(source_name(source))
    try:
        data = source.data if isinstance(source, Record) else _parsed(Path(source))
        if not isinstance(data, dict) or type(data.get("format")) not in (int, float):
            raise _Refused(say("record.not_a_record"))
        if FORMAT < data["format"] < math.inf:
            cause = say("record.later_format", format=shortened(str(data["format"])), known=FORMAT)
            raise KenteiError(Problem(cause, place, say("record.upgrade")))
        _require_plain(data, 1)
        if part := "format" if data["format"] != FORMAT else odd_part(data):
            raise _Refused(say("record.odd_part", part=part))
    except _Refused as refusal:
        raise Damaged(Problem(refusal.cause, place)) from None
    return Record(data)


def _parsed(path: Path) -> Any:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(content) > MOST_BYTES:
        raise _Refused(say("record.too_large", megabytes=MOST_BYTES // 2**20))
    try:
        return json.loads(decode(content, str(path)), object_pairs_hook=_without_repeats)
    except KenteiError:
        raise _Refused(say("record.not_text")) from None
    except json.JSONDecodeError as error:
        raise _Refused(say("record.not_json", line=error.lineno, column=error.colno)) from None
    except RecursionError:
        raise _Refused(say("input.too_deep", most=_NESTING)) from None
    except _Refused:
        raise
    except ValueError:
        raise _Refused(say("record.odd_number")) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader could be shown one of the two, while the digest covered the other."""
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise _Refused(say("record.repeated_key", name=shortened(key)))
        mapping[key] = value
    return mapping


def _require_plain(item: Any, depth: int) -> None:
    if depth > _NESTING:
        raise _Refused(say("input.too_deep", most=_NESTING))
    if isinstance(item, list) and set(map(type, item)) <= {str}:
        return
    for each in item.values() if isinstance(item, dict) else item:
        if isinstance(each, dict | list):
            _require_plain(each, depth + 1)
        elif type(each) in _BOUNDS and not abs(each) < _BOUNDS[type(each)]:
            raise _Refused(say("record.odd_number"))
