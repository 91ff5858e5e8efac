"""What calamine does not tell: number formats, errors, formulas with no value, hidden rows."""

import html
import posixpath
import re
from functools import cache
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

import polars as pl

_BUILT_IN = {"9": "0%", "10": "0.00%"}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_FILLED_CELL = r"(?s)<(?:\w+:)?c(?:\s[^>]*[^/>])?>.*?</(?:\w+:)?c>"
_HIDDEN_ROW = r"""<(?:\w+:)?row\s[^>]*\bhidden=["'](?:1|true)"""


class Survey(NamedTuple):
    """Rows and columns count from 0."""

    height: int
    width: int
    hides_rows: bool
    formatted: list[tuple[int, int, str]]
    """Cells whose format changes what they say: `%`, a literal `"%"`, or leading zeros."""
    valueless: list[tuple[int, int, str]]
    """Each error, and each formula that was never calculated, as text."""


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        book = self._xml("xl/workbook.xml")
        links = {
            link.attrib["Id"]: (link.attrib["Type"].rpartition("/")[2], link.attrib["Target"])
            for link in self._xml("xl/_rels/workbook.xml.rels")
        }
        self.sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            link = {key.rpartition("}")[2]: value for key, value in sheet.items()}["id"]
            if links[link][0] == "worksheet":
                self.sheets[sheet.attrib["name"]] = links[link][1]
            if sheet.get("state", "visible") != "visible":
                self.hidden.add(sheet.attrib["name"])
        # Programs that cannot calculate store 0 for each formula, and set this flag.
        self.uncalculated = any(
            each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr")
        )
        styles = [target for what, target in links.values() if what == "styles"]
        self.forms = _forms(self._xml(_path(styles[0]))) if styles else {}

    def _xml(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.archive.read(path))

    def survey(self, sheet: str) -> Survey:
        xml = pl.Series("xml", [self.archive.read(_path(self.sheets[sheet])).decode()])
        found = pl.DataFrame({"cell": xml.str.extract_all(_FILLED_CELL)[0]})
        cell, tag = pl.col("cell"), pl.col("tag")
        cells = (
            found.with_columns(tag=cell.str.split(">").list.first())
            .select(
                row=tag.str.extract(r"""\sr=["'][A-Za-z]+(\d{1,9})""").cast(pl.Int64) - 1,
                column=tag.str.extract(r"""\sr=["']([A-Za-z]+)"""),
                style=tag.str.extract(r"""\ss=["'](\d+)""").fill_null("0"),
                type=tag.str.extract(r"""\st=["'](\w+)""").fill_null("n"),
                formula=cell.str.extract(r"<(?:\w+:)?f(?:\s[^>]*)?/?>([^<]*)"),
                value=cell.str.extract(r"<(?:\w+:)?(?:v|t)(?:\s[^>]*)?/?>([^<]*)"),
            )
            .filter(pl.col("formula").is_not_null() | pl.col("value").is_not_null())
        )
        value, error = pl.col("value"), pl.col("type") == "e"
        empty = value.is_null() | ((value == "") & ~pl.col("type").is_in(["str", "inlineStr"]))
        stale = empty | ((value == "0") & self.uncalculated)
        valueless = cells.filter(error | (pl.col("formula").is_not_null() & stale))
        formatted = cells.filter(pl.col("style").is_in(list(self.forms)))
        if valueless["row"].has_nulls() or formatted["row"].has_nulls():
            raise ValueError("a cell has no address")
        return Survey(
            cells.select(pl.col("row").max().fill_null(-1) + 1).item(),
            max(map(_index, cells["column"].drop_nulls().unique()), default=-1) + 1,
            bool(xml.str.contains(_HIDDEN_ROW)[0]),
            [(row, _index(name), self.forms[style]) for row, name, style, *_ in formatted.rows()],
            [
                (row, _index(name), text if kind == "e" and text else f"={html.unescape(formula)}")
                for row, name, _, kind, formula, text in valueless.fill_null("").rows()
            ],
        )


def _path(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


@cache
def _index(letters: str) -> int:
    return (_index(letters[:-1]) + 1) * 26 + ord(letters[-1].upper()) - 65 if letters else -1


def _forms(styles: ElementTree.Element) -> dict[str, str]:
    codes = _BUILT_IN | {
        each.attrib["numFmtId"]: each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    forms = {}
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        code = codes.get(style.get("numFmtId", ""), "")
        if "%" in _LITERALS.sub("", code):
            forms[str(index)] = "%"
        elif re.search(r'"\s*[%％]\s*"|\\[%％]', code):
            forms[str(index)] = '"%"'
        elif re.fullmatch("00+", code):
            forms[str(index)] = code
    return forms
