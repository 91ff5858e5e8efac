"""The parts of a record that a replay starts from. All else is compared with what it gives."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from kentei import limits
from kentei.load.library import MANIFEST
from kentei.tabular import limits as table_limits
from kentei.tabular.decimals import Mark

_MOST_LAYERS = 32
_MOST_FILES = 2_000
_MOST_SHEETS = 1_000
_SURROGATE = re.compile("[\ud800-\udfff]")
_PARTS = {"digest": str, "engine": str, "pack": dict, "only": list, "rules": dict}
_SHEET = {"sheet": str, "kind": str, "items_of": str | None, "decimal": str} | dict.fromkeys(
    ("headings", "units", "rows", "spills", "columns"), list
)

Findings = Iterator[tuple[str, bool]]
"""Each part with whether it is sound. A later test may rely on the earlier ones."""


def odd_part(data: dict[str, Any]) -> str | None:
    return next((part for part, sound in _findings(data) if not sound), None)


def _findings(data: dict[str, Any]) -> Findings:
    yield from ((name, isinstance(data.get(name), shape)) for name, shape in _PARTS.items())
    yield "only", _all_text(data["only"])
    yield from _rules(data["rules"])
    if "table" in data:
        yield from _table(data["table"])
    else:
        yield "submission", isinstance(data.get("submission"), dict)


def _rules(rules: dict[str, Any]) -> Findings:
    yield "rules", set(rules) == {"layers", "texts"}
    layers, texts = rules["layers"], rules["texts"]
    yield "rules.texts", _is_text_mapping(texts) and len(texts) <= _MOST_FILES
    yield "rules.texts", sum(map(len, texts.values())) <= limits.FILE_BYTES
    yield "rules.layers", _all_text(layers) and 0 < len(set(layers)) == len(layers) <= _MOST_LAYERS
    yield "rules.layers", all(f"{layer}/{MANIFEST}" in texts for layer in layers)


def _table(table: Any) -> Findings:
    yield "table", isinstance(table, dict) and set(table) == {"settings", "sheets"}
    yield "table.settings", _is_text_mapping(table["settings"])
    yield "table.sheets", isinstance(table["sheets"], list) and len(table["sheets"]) <= _MOST_SHEETS
    for index, sheet in enumerate(table["sheets"]):
        yield from ((f"table.sheets[{index}]{part}", sound) for part, sound in _sheet(sheet))


def _sheet(sheet: Any) -> Findings:
    yield "", isinstance(sheet, dict) and set(sheet) == set(_SHEET)
    shapes: Any = _SHEET
    yield from ((f".{name}", isinstance(sheet[name], shapes[name])) for name in _SHEET)
    yield ".sheet", _all_text([sheet["sheet"]])
    yield ".items_of", sheet["items_of"] != ""
    yield ".decimal", sheet["decimal"] in get_args(Mark)
    width = len(sheet["headings"])
    yield ".headings", _all_text(sheet["headings"]) and 0 < width <= table_limits.COLUMNS
    yield ".units", _all_text(sheet["units"]) and len(sheet["units"]) == width
    yield ".columns", len(sheet["columns"]) == width and all(map(_all_text, sheet["columns"]))
    height = len(sheet["columns"][0])
    yield ".columns", height > 0 and all(len(column) == height for column in sheet["columns"])
    yield ".rows", _are_pairs(sheet["rows"]) and all(first <= last for first, last in sheet["rows"])
    yield ".rows", sum(last - first + 1 for first, last in sheet["rows"]) == height
    yield ".spills", _are_pairs(sheet["spills"]) and all(row < height for row, _ in sheet["spills"])


def _all_text(items: object) -> bool:
    if not isinstance(items, list) or not set(map(type, items)) <= {str}:
        return False
    return not _SURROGATE.search("".join(items))


def _is_text_mapping(item: object) -> bool:
    return isinstance(item, dict) and _all_text([*item, *item.values()])


def _are_pairs(items: list[Any]) -> bool:
    return all(
        isinstance(pair, list)
        and len(pair) == 2
        and all(type(number) is int and 0 <= number < 2**31 for number in pair)
        for pair in items
    )
