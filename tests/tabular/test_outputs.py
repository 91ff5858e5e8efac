import csv
import errno
import json
from pathlib import Path

import openpyxl
import pytest

from kentei.cli import table_check
from kentei.resources import EXAMPLES

TABLE = "id,span [m],note,verdict\n=1+1,2,@x,-5\n007,4.0016,住所,\nC,x,,\nD,,,\n"


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_csv_has_the_columns_in_order_and_no_formula(check, tmp_path):
    out = tmp_path / "out.csv"
    assert check(TABLE, "--output", out, "--only", "short").status == 2
    assert out.read_bytes().startswith(b"\xef\xbb\xbfid,verdict,short,short ratio,limit [m],note,")
    first, second, third, fourth = rows = rows_of(out)
    assert [row["verdict"] for row in rows] == ["pass", "fail", "error", "incomplete"]
    assert (first["id"], first["note"], first["verdict (2)"]) == ("'=1+1", "'@x", "-5")
    assert (second["id"], second["note"]) == ("007", "住所")
    assert float(second["short ratio"]) == pytest.approx(1.0004)
    assert third["error"].startswith("Row 4: span [m]: `x`") and third["limit [m]"] == ""
    assert fourth["missing"] == "span"
    assert all("Partial run" in row["warnings"] for row in rows)


def test_xlsx_has_a_summary_colours_filters_and_no_formula(check, tmp_path):
    check(TABLE, "--output", out := tmp_path / "out.xlsx", "--only", "short")
    summary, sheet = openpyxl.load_workbook(out).worksheets
    said = " ".join(str(cell) for row in summary.values for cell in row)
    assert all(part in said for part in ("toy@one", "sha256:", "Partial run", "table.csv:4:2"))
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["A3"].value) == ("=1+1", "s", "007")
    assert len({sheet.cell(row, 2).fill.fgColor.rgb for row in range(2, 6)}) == 4
    assert sheet.auto_filter.ref.startswith("A1:")
    assert (sheet["D2"].number_format, sheet["D3"].number_format) == ("0.00", "0.0000")


@pytest.mark.parametrize(("name", "lang"), [("out.csv", "en"), ("out.xlsx", "ja")])
def test_a_result_is_not_taken_as_an_input(check, tmp_path, name, lang):
    check(TABLE, "--output", tmp_path / name, "--lang", lang)
    assert "a result that kentei wrote" in check(tmp_path / name).err


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_output_is_whole_or_not_at_all(check, tmp_path, name):
    (out := tmp_path / name).write_text("earlier")
    assert check('id,span [m]\nA,2\nB,"3\n', "--output", out).status == 2
    assert out.read_text() == "earlier"
    assert {path.name for path in tmp_path.iterdir()} == {name, "table.csv"}


def test_output_never_replaces_an_input(check, tmp_path):
    checked = check(TABLE, "--output", tmp_path / "." / "table.csv")
    assert "would replace it" in checked.err
    assert (tmp_path / "table.csv").read_text(encoding="utf-8") == TABLE
    assert "cannot be written" in check(TABLE, "--output", tmp_path / "no" / "out.csv").err


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_output_that_is_open_elsewhere_is_refused_and_kept(check, tmp_path, monkeypatch, name):
    """Windows denies access to a file that Excel has open."""
    (out := tmp_path / name).write_text("earlier")
    plain_open = Path.open

    def locked(path, mode="r", *others, **named):
        if path.name == name and mode != "r":
            raise PermissionError(errno.EACCES, "Permission denied")
        return plain_open(path, mode, *others, **named)

    monkeypatch.setattr(Path, "open", locked)
    checked = check(TABLE, "--output", out)
    assert checked.status == 2 and "open in Excel, close it" in checked.err
    assert out.read_text() == "earlier"


def test_a_short_table_shows_a_row_that_cannot_be_read_in_its_place(cli, tmp_path, toy_rules):
    (path := tmp_path / "short.csv").write_text(TABLE, encoding="utf-8")
    lines = cli("check", path, "--pack", "toy", "--rules", toy_rules)[1].splitlines()
    assert lines[lines.index("C  Thing  error") + 1].startswith("  Row 4: span [m]: `x`")


def test_a_long_result_is_the_same_json(check, monkeypatch):
    whole = check(TABLE).result
    monkeypatch.setattr(table_check, "SHOWN_IN_FULL", 1)
    assert check(TABLE).result == whole


def test_a_long_table_ends_with_counts_and_the_worst(cli, tmp_path, toy_rules):
    rows = "".join(f"M{n},{n / 100},yes\n" for n in range(1, 501))
    (path := tmp_path / "long.csv").write_text("id,span [m],painted\n" + rows)
    status, out, _ = cli("check", path, "--pack", "toy", "--rules", toy_rules)
    assert status == 1 and "fail 100, pass 400" in out and len(out.splitlines()) < 30
    assert [line.split()[0] for line in out.splitlines() if " M" in line][:2] == ["M500", "M499"]


def test_explain_works_on_a_row_and_shows_its_evidence(cli, tmp_path, toy_rules):
    (path := tmp_path / "t.csv").write_text(
        "id,span [m],painted,painted evidence\nA,x,,\nB,2,y,P-7"
    )
    toy = ("--pack", "toy", "--rules", toy_rules)
    assert "rise = 20 mm" in cli("explain", path, "B", "rise", *toy)[1]
    assert "P-7" in cli("explain", path, "B", "painted_declared", *toy)[1]
    assert "not a number" in cli("explain", path, "A", "rise", *toy)[2]
    assert "no subject `Q`" in cli("explain", path, "Q", "rise", *toy)[2]


def test_a_submission_of_several_kinds_is_written_in_its_order(cli, tmp_path):
    out = tmp_path / "out.csv"
    printed = cli("check", EXAMPLES / "road-pole.yaml", "--output", out, "--format", "json")[1]
    assert printed == cli("check", EXAMPLES / "road-pole.yaml", "--format", "json")[1]
    for row, subject in zip(rows_of(out), json.loads(printed)["subjects"], strict=True):
        assert [row[key] == subject[key] for key in ("id", "kind", "verdict")] == [True] * 3
        limit = subject["values"]["limit_thickness"]["value"]
        assert float(row["limit_thickness [mm]"]) == limit


def test_the_example_tables_are_read(cli):
    member = ("--pack", "comm-tower", "--kind", "member")
    assert cli("check", EXAMPLES / "comm-tower-members.csv", *member)[0] == 1
    status, out, _ = cli("check", EXAMPLES / "road-pole-inspection.csv")
    assert status == 1 and "10-21" in out
