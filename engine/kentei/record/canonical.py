"""A record's two spellings: the canonical one (RFC 8785) for its digest, and the one on disk."""

import json
from collections.abc import Iterator, Mapping
from decimal import Decimal
from hashlib import sha256
from typing import Any

_quoted = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_on_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
_ONE_A_LINE = ("steps", "checks")


def digest_of_record(data: Mapping[str, Any]) -> str:
    """Of all but the digest itself."""
    digest = sha256()
    for part in canonical_parts({key: each for key, each in data.items() if key != "digest"}):
        digest.update(_utf8(part))
    return f"sha256:{digest.hexdigest()}"


def canonical_parts(item: Any) -> Iterator[str]:
    if isinstance(item, dict):
        yield "{"
        keys = sorted(item, key=lambda key: key.encode("utf-16-be", "surrogatepass"))
        for index, key in enumerate(keys):
            yield f"{',' if index else ''}{_quoted(key)}:"
            yield from canonical_parts(item[key])
        yield "}"
    elif isinstance(item, list) and not set(map(type, item)) <= {str, int, type(None)}:
        yield "["
        for index, each in enumerate(item):
            yield "," if index else ""
            yield from canonical_parts(each)
        yield "]"
    else:
        yield _number(item) if isinstance(item, float) else _quoted(item)


def _number(number: float) -> str:
    """As ECMAScript writes it, so that 1.0 and 1 are one number."""
    if not number:
        return "0"
    shortest = Decimal(repr(number)).normalize()
    return format(shortest, "f" if 1e-6 <= abs(number) < 1e21 else "e")


def file_bytes(data: Mapping[str, Any]) -> bytes:
    """One step a line, so that two records can be compared as text."""
    return _utf8(_laid_out(data, "", "") + "\n")


def _laid_out(item: Any, name: str, indent: str) -> str:
    inner = indent + " "
    if isinstance(item, dict) and item:
        lines = [
            f"{_quoted(key)}: "
            + (_on_one_line(each) if name in _ONE_A_LINE else _laid_out(each, key, inner))
            for key, each in item.items()
        ]
    elif isinstance(item, list) and item and (isinstance(item[0], dict) or name == "columns"):
        lines = [_laid_out(each, "", inner) for each in item]
    else:
        return _quoted(item)
    start, end = "{}" if isinstance(item, dict) else "[]"
    return f"{start}\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}{end}"


def _utf8(text: str) -> bytes:
    # Half of a surrogate pair has no UTF-8, and becomes its JSON escape.
    return text.encode("utf-8", "backslashreplace")
