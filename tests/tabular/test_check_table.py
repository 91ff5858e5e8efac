from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pytest

import kentei

COLUMNS = {
    "id": ["A", "B", "C", "D"],
    "span [m]": [2.0, 6.0, float("nan"), -1.0],
    "steel_grade": [None, "high", "mild", "mild"],
    "year": [1990, 1991, 1992, 1993],
}
FORMS = {
    "lists": lambda: COLUMNS,
    "mixed cells": lambda: COLUMNS | {"span [m]": [2, "6000 mm", None, -1]},
    "arrays": lambda: {name: np.array(cells) for name, cells in COLUMNS.items()},
    "pandas": lambda: pd.DataFrame(COLUMNS),
    "pandas, nullable": lambda: pd.DataFrame(COLUMNS).convert_dtypes(),
    "pandas, categorical": lambda: pd.DataFrame(COLUMNS).astype({"steel_grade": "category"}),
    "Polars": lambda: pl.DataFrame(COLUMNS),
    "Polars, narrow": lambda: pl.DataFrame(COLUMNS).cast(
        {"steel_grade": pl.Enum(["odd", "high", "mild"]), "span [m]": pl.Float32}
    ),
}


@pytest.fixture
def check(toy_rules):
    return partial(kentei.check_table, pack="toy", rules=toy_rules, inputs={"painted": True})


@pytest.mark.parametrize("form", FORMS)
def test_columns_go_in_and_columns_come_out(check, form):
    result = check(FORMS[form]())
    columns = result.columns.to_dict(as_series=False)
    assert columns["id"] == COLUMNS["id"]
    assert columns["verdict"] == ["pass", "pass", "incomplete", "error"]
    assert columns["short ratio"] == [0.5, 0.75, None, None]
    assert columns["rise [mm]"] == [20, 60, None, None]
    assert list(map(int, columns["year"])) == COLUMNS["year"]
    assert (result.verdict, result.counts) == ("error", {"pass": 2, "incomplete": 1, "error": 1})


def test_every_row_is_kept_and_lists_are_joined(check):
    assert check({"span [m]": [None, 2.0]}).columns["id"].to_list() == [1, 2]
    parts = {"id": [2, 2], "length [mm]": [500, 1000]}
    columns = check({"id": [1, 2], "span [m]": [2, 2]}, lists={"parts": parts}).columns
    assert columns["reach [m]"].to_list() == [None, "0.5; 1.5"]


@pytest.mark.parametrize("table", [{"id": ["A"], "span [m]": [1, 2]}, {"span": "2 m"}, [1], {}])
def test_what_is_no_table_is_refused(check, table):
    with pytest.raises(kentei.KenteiError):
        check(table)


def test_many_rows_agree_with_a_submission():
    sections = ["L-40x40x3", "L-150x150x10", "2L-200x200x15", "unlisted", None]
    rows = [
        {"section": sections[n % 5], "span": f"{1 + n % 7} m", "terrain": ["II", None][n % 11 == 0]}
        for n in range(400)
    ]
    shared = {"basic_wind_speed": "36 m/s", "elevation": "30 m", "arrangement": "cross"}
    shared["projected_width"] = "200 mm"
    subjects = [{"id": n, "kind": "member", "inputs": row} for n, row in enumerate(rows)]
    expected = kentei.check({"pack": "comm-tower", "inputs": shared, "subjects": subjects})
    found = kentei.check_table(pl.DataFrame(rows), pack="comm-tower", kind="member", inputs=shared)
    assert found.columns["verdict"].to_list() == [each.verdict for each in expected.subjects]
    assert found.readings == expected.readings != {}
    for name, heading in (("natural_frequency", " [Hz]"), ("smallest_section", "")):
        figures = [each.values.get(name) for each in expected.subjects]
        assert found.columns[name + heading].to_list() == [each and each.value for each in figures]


@pytest.mark.parametrize("names", [3, 254, 255, 256, 70_000])
def test_any_number_of_distinct_names_keeps_each_row_its_own(names):
    """Codes are held in the narrowest integer, and this crosses each width."""
    sections = ["L-150x150x10", *(f"unlisted {n}" for n in range(names - 2)), "L-65x65x6"]
    table = {"section": sections * 8, "terrain": ["II"] * names * 4 + ["IV"] * names * 4}
    columns = kentei.check_table(
        pl.DataFrame(table).cast({"section": pl.Enum(sections)}),
        pack="comm-tower",
        kind="member",
        only=["vortex_shedding"],
        inputs={"span": "2 m", "elevation": "30 m", "basic_wind_speed": "36 m/s"},
    ).columns
    assert columns["projected_width [mm]"].to_list() == [150, *[None] * (names - 2), 65] * 8
    profiles = np.repeat([1.7 * (30 / 350) ** 0.15, 1.7 * (30 / 550) ** 0.27], names * 4)
    np.testing.assert_allclose(columns["wind_profile_factor"], profiles, rtol=1e-12)


def test_a_column_that_only_a_later_piece_fills_is_blank_in_the_others(check):
    spans = np.append(np.full(2**17, 2.0), [np.nan, -1])
    columns = check({"span [m]": spans}).columns
    assert columns["verdict"][-3:].to_list() == ["pass", "incomplete", "error"]
    assert columns["missing"].is_not_null().arg_true().to_list() == [2**17]
    assert columns["error"].is_not_null().arg_true().to_list() == [2**17 + 1]
    assert columns["reason"].to_list() == [None] * len(spans)
