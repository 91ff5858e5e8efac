import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kentei.quantity.units import Unreadable
from kentei.read.batch import Vocabulary, take
from kentei.tabular.cells import InputColumn
from kentei.tabular.columns import read_column
from toy_pack import toy_plan
from toy_tables import RULES

ODD = ["inf", "nan", "1e400", "1e-400", "1e31", "-0", "1_0", "0x10", "1,200", "1.200", "2,5", "+.5"]


@given(
    st.lists(st.sampled_from(ODD) | st.text("012.,-e m", max_size=5), min_size=1),
    st.sampled_from([("span", "mm"), ("span", None), ("bar_count", None), ("slope", "%")]),
    st.sampled_from(["point", "comma", "either", "neither"]),
)
def test_a_column_reads_as_its_cells_do_one_by_one(texts, heading, mark):
    kind, (name, unit) = toy_plan(RULES).kind("thing"), heading
    column = InputColumn(
        kind, kind.steps[name], 0, name, unit and kind.plan.units.parse(unit), mark
    )
    given, refused = read_column(column, pl.Series(texts), Vocabulary())
    for row, text in enumerate(texts):
        try:
            expected = column.read(text).get(name, [None])[0]
        except Unreadable:
            assert row in refused
        else:
            present = name in given and take(given[name].present, row)
            assert row not in refused
            assert (given[name].data[row] if present else None) == expected


@pytest.mark.parametrize(
    ("cell", "model"),
    [
        ("10月21日", "10-21"),
        ("2026/10/21", "10-21"),
        ("21-Oct", "10-21"),
        ("Oct-21", "10-21"),
        ("2021-10-01 00:00:00", "10-21"),
        ("2026-12-08", "12-8"),
        ("2026-08-12", None),  # typed as 8-12, which is no model
        ("2026-10-08", None),  # 10-8, or 8-10 where the day comes first
        ("2026-10-22", None),
        ("46316", None),
    ],
)
def test_a_date_is_read_as_the_only_name_that_fits(check, cell, model):
    checked = check(f"id,span [m],model\nA,2,{cell}\n")
    assert (checked.values("model_read"), checked.status) == ([model], 0 if model else 2)
    assert (f"{cell} → {model}" in checked.warnings) == bool(model)


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("B,abc,,", "span [m]", "not a number"),
        ("B,-1,,", "span [m]", "outside the allowed range"),
        ("B,2 kN,,", "span [m]", "cannot be converted"),
        ("B,#N/A,,", "span [m]", "the error #N/A"),
        ("B,Jan-50,,", "span [m]", "is a date"),
        ("B,2,200,", "bar_spacing", "has no unit"),
        ("B,2,3 m,", "bar_spacing", "it exceeds the span"),
        ("B,2,100 mm,2@150", "bars", "given both as 100 mm and as 150"),
        ("A,2,,", "id", "an earlier row"),
        (",2,,", "id", "blank"),
    ],
)
def test_a_row_that_cannot_be_read_is_an_error_and_the_rest_are_checked(check, row, column, cause):
    checked = check(f"id,span [m],bar_spacing,bars\nA,2,,\n\n{row}\nC,5,0.1 m,3@100\n")
    assert (checked.status, checked.column("verdict")) == (2, ["pass", "error", "fail"])
    (error,) = checked.subjects[1]["errors"]
    assert (error["row"], error["column"]) == (4, column)
    assert cause in error["cause"] and cause in checked.err
    assert checked.values("bar_width") == [None, None, 300]


def test_a_setting_reaches_the_rows_that_have_no_value(check):
    checked = check("id,span [m],bars\nA,,\nB,3,4@50\n", "--set", "支間=2 m", "--set", "bars=2@100")
    assert (checked.values("rise"), checked.values("bar_width")) == ([20, 30], [200, 200])


@pytest.mark.parametrize("setting", ["spam=2 m", "span=2", "span", "parts=1"])
def test_a_wrong_setting_stops_the_run(check, setting):
    checked = check("id,span [m]\nA,2\n", "--set", setting)
    assert (checked.status, checked.subjects, "--set" in checked.err) == (2, [], True)


@pytest.mark.parametrize(
    ("heading", "cell", "said"),
    [
        ("slpoe", "2 %", "Did you mean slope?"),
        ("grade", "high", "Did you mean steel_grade?"),
        ("鋼材種類", "軟鋼", "鋼材の種類"),
        ("勾配 [%]", "2", "勾配（縦断）"),
        ("limit_m", "3", "Did you mean limit?"),
        ("rise [mm]", "3", "worked out by the rules"),
        ("length [m]", "3", "belongs in an item of `parts`"),
        ("支間 [m]", "3", "column 2 gives this input too"),
        ("limit [kN]", "3", "cannot be converted"),
    ],
)
def test_a_heading_that_is_nearly_an_input_is_refused_unless_marked(check, heading, cell, said):
    checked = check(f"id,span [m],{heading}\nA,2,{cell}\n")
    assert (checked.status, checked.subjects) == (2, [])
    assert "table.csv:1:3" in checked.err and said in checked.err
    assert check(f"id,span [m],#{heading}\nA,2,{cell}\n").status == 0


def test_own_columns_are_reported_once(check):
    checked = check("span [m],address,span_old,inspection\n2,x,9,3\n3,x,9,3\n")
    assert (checked.status, checked.column("id")) == (0, ["2", "3"])
    assert checked.warnings.count("address, span_old, inspection") == 1


def test_an_input_above_the_headings_is_not_read_and_that_is_said(check):
    checked = check("steel_grade,high\n\nid,span [m]\nA,6\n")
    assert checked.status == 1 and "names steel_grade" in checked.warnings
