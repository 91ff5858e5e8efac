import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kentei.tabular import delimited, limits
from kentei.tabular.options import Upload

CLEAN = "id,span [m],steel_grade\n007,2.5,mild\nB,6,high\n"
JAPANESE = "ＩＤ,支間（ｍ）,鋼材の種類\r\n007,２．５,軟鋼\r\nB,６,高張力鋼\r\n"
SAME = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "cp932": JAPANESE.encode("cp932"),
    "Unicode text": JAPANESE.replace(",", "\t").encode("utf-16"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "decimal commas": "sep=;\nid;span [m];steel_grade\n007;2,5;mild\nB;6,000;high\n",
    "title, gaps and a note": "Survey, 2026\n\n,id,span [m],steel_grade,note\n,,,,\n"
    ",007,2.5,mild,\n\n,B,6,high,\n,,,,checked\n",
    "row of units": 'id,span,steel_grade\n単位,[mm],-\n007,2500,mild\nB,"6,000",high\n',
    "two rows of headings": "id,span,steel_grade\nID,支間 [cm],鋼材の種類\n"
    "007,250,mild\nB,600,high\n",
    "capitals and a total": "ID,SPAN [MM],STEEL_GRADE\n007,2500,MILD\nB,6000,HIGH\n合計,8500,\n",
    "footnotes": CLEAN + "※ 実測値,,\n（注1）図面による\nNote: as built\n",
    "fenced": f"```csv\n{CLEAN}```\n",
    "units in cells": "id,span,steel_grade\n007,2500 ㎜,mild\nB,6m,high\n",
    "spaces": "id , span (m) , steel_grade\n 007 , 2.5 , mild\nB　,6,high \n",
    "spaces before quotes": 'id, "span [m]", "steel_grade"\n"007", "2.5", "mild"\nB, 6, "high" \n',
    "kept zeros": 'id,span [m],steel_grade\n="007",2.5,mild\nB,6,high\n',
    "trailing commas": "id,span [m],steel_grade\n007,2.5,mild,\nB,6,high,\n",
    "stray quotes": 'id,span [m],note,steel_grade\n007,2.5,5" pipe,mild\nB,6,"a" 3",high\n',
}


@pytest.mark.parametrize("form", SAME)
def test_a_table_reads_the_same_however_it_was_saved(check, form):
    checked = check(SAME[form])
    assert (checked.status, checked.column("id")) == (0, ["007", "B"])
    assert (checked.values("rise"), checked.values("limit")) == ([25, 60], [4, 8])


def test_only_a_marked_row_with_nothing_else_is_a_footnote(check):
    checked = check("id,span [m],site\n※1,9,\n※2,,north\n注水塔,,\nNote,,\n※ as surveyed,,\n")
    assert checked.column("id") == ["※1", "※2", "注水塔", "Note"]
    assert checked.column("verdict") == ["fail", "incomplete", "incomplete", "incomplete"]
    assert "footnotes, such as row 6" in checked.warnings


@pytest.mark.parametrize(
    ("cells", "rises"),
    [
        (["1,200"], [None]),
        (["1.200"], [None]),
        (["1,200", "2,5"], [12, 25]),
        (["1.200", "2,5", "1.200,5"], [None, 25, 12005]),
        (["1.200", "2.5"], [12, 25]),
    ],
)
def test_a_separator_that_could_group_thousands_needs_other_cells_to_settle_it(check, cells, rises):
    rows = "".join(f"{index};{cell}\n" for index, cell in enumerate(cells))
    assert check("id;span [m]\n" + rows).values("rise") == rises


def test_beside_decimal_commas_a_comma_groups_no_thousands(check):
    assert check('id,span [m]\nA,"2,5"\nB,"1,200"\nC,2\n').values("rise") == [None, None, 20]


@pytest.mark.parametrize("row", ["B,2,5,mild", "B,1,200,"])
def test_a_row_that_an_unquoted_comma_has_shifted_is_an_error(check, row):
    checked = check(f"id,span [m],note\nA,2,\n{row}\nC,3,\n")
    assert checked.column("verdict") == ["pass", "error", "pass"]
    assert "4 cells under 3 headings" in checked.err


def test_a_short_row_is_blank_at_its_end_and_that_is_said(check):
    checked = check("id,note,span [m]\nA,,2\nB,2\n")
    assert checked.column("verdict") == ["pass", "incomplete"]
    assert "row 3, end early" in checked.warnings


@pytest.mark.parametrize("last", ['C,3,"x"', "C,3,"])
def test_an_open_quote_never_swallows_a_row(check, last):
    checked = check(f'id,span [m],note\nA,2,"oops\nB,9,\n{last}\n')
    assert (checked.status, checked.subjects) == (2, [])
    assert "table.csv:2: a quotation mark" in checked.err


def test_rows_ids_and_encoding_hold_across_runs(check, monkeypatch):
    monkeypatch.setattr(delimited, "RUN_BYTES", 64)
    rows = [f'{index},2,"a\nb"' for index in range(40)] + ["3,2,", "Z,x,備考"]
    checked = check("\r\n".join(["id,span [m],note", *rows]).encode("cp932"))
    assert checked.column("verdict") == ["pass"] * 40 + ["error"] * 2
    errors = [subject["errors"][0] for subject in checked.subjects[40:]]
    assert [(each["row"], each["column"]) for each in errors] == [(42, "id"), (43, "span [m]")]


@given(st.lists(st.lists(st.text('a,"\n あ', max_size=5), min_size=1, max_size=3), min_size=1))
def test_cells_come_back_as_the_csv_module_wrote_them(rows):
    csv.writer(text := io.StringIO()).writerows([["x", "y"], *rows])
    grid = delimited.text_grids(Upload("a.csv", text.getvalue().encode()))[0]
    found = [row for cells in grid.read(3) for row in cells.frame.fill_null("").rows()]
    assert found[1:] == [(*row, "", "")[:3] for row in rows]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"id,span [m]\n", "no rows"),
        (b"a,b\n1,2\n", "none of the first 100 rows"),
        (b"id,span [m]\n\x81\xff\x81,2\n", "not UTF-8"),
        (b"\xd0\xcf\x11\xe0old", "another format than xlsx"),
        (b"PK\x03\x04cut", "damaged"),
        (b"id,span [m]" + b",x" * 1000 + b"\nA,2\n", "more than 1,000 columns"),
        (b"id,span [m]\n" + b"A,2\n" * 51, "more than 50 rows"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_no_table_or_too_large_is_refused(check, monkeypatch, content, cause):
    monkeypatch.setattr(limits, "ROWS", 50)
    checked = check(content)
    assert (checked.status, checked.subjects) == (2, [])
    assert cause in checked.err
