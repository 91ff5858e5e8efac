from datetime import date

import openpyxl
import pytest
import xlsxwriter

from kentei.tabular import limits

PARTS = [["id", "length [m]"], ["B", 1], ["A", 2], ["B", 3]]
THINGS = [["id", "span [m]"], ["A", 2], ["B", 3], ["C", 3]]


@pytest.fixture
def book(tmp_path):
    def write(edit=None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in sheets.items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(workbook.worksheets[0])
        workbook.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return write


@pytest.mark.parametrize("heading", ["slope", "slope [%]", "勾配（縦断）（％）"])
@pytest.mark.parametrize(("stored", "form"), [(0.003, "0.0%"), (0.003, "0%"), (0.3, '0.0"%"')])
def test_a_percentage_is_what_the_cell_shows(check, book, heading, stored, form):
    def edit(sheet):
        sheet["C2"].number_format = form

    rows = [["id", "span [m]", heading], ["A", 2, stored]]
    assert check(book(edit, data=rows)).values("rise") == [6]


def test_merged_hidden_padded_and_dated_cells(check, book):
    def edit(sheet):
        for cells in ("A3:A4", "C3:C4", "B5:B6"):
            sheet.merge_cells(cells)
        sheet["A5"].number_format = "000"
        sheet.row_dimensions[6].hidden = True

    rows = [["Survey"], [], ["id", "span", "model"], [None, "m"], [7, 2, date(2026, 10, 21)], [8]]
    checked = check(book(edit, data=rows))
    assert (checked.column("id"), checked.values("rise")) == (["007", "8"], [20, 20])
    assert checked.values("model_read") == ["10-21", None]
    assert "hidden rows" in checked.warnings


def test_an_error_or_a_formula_without_a_result_is_never_a_blank(check, book):
    rows = [["id", "span [m]", "limit [m]"], ["A", 2, "#DIV/0!"], ["B", 2, "=1/2"], ["C", 2]]
    checked = check(book(data=rows))
    assert checked.column("verdict") == ["error", "error", "pass"]
    assert "#DIV/0!" in checked.err and "`=1/2` has no stored result" in checked.err


def test_a_stored_result_is_read_but_not_a_writers_placeholder(check, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "f.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["id", "span [m]", "slope [%]"])
        sheet.write_column(1, 0, ["A", "B"])
        sheet.write_column(1, 1, [2, 2])
        sheet.write_formula(1, 2, "=1+2", None, 3)
        sheet.write_formula(2, 2, "=1+2")
    assert check(tmp_path / "f.xlsx").values("rise") == [60, None]


@pytest.mark.parametrize("name", ["parts", "区間", "Sheet2"])
def test_a_list_is_a_second_sheet(check, book, name):
    checked = check(book(data=THINGS, memo=[["call back"]], **{name: PARTS}))
    assert checked.values("reach") == [[2], [1, 4], None]
    assert "[memo] was not read" in checked.warnings


def test_a_list_is_a_second_file_and_a_row_may_count_its_items(check, tmp_path):
    (parts := tmp_path / "parts.csv").write_text("id,length [m]\nB,1\nA,2\nB,3\nE,x\nF,1\n")
    table = "id,span [m],parts\nA,2,\nB,2,2\nC,2,なし\nD,2,\nE,2,\nF,2,2\n"
    checked = check(table, "--list", f"parts={parts}")
    assert checked.values("total") == [2, 4, 0, None, None, None]
    assert checked.column("verdict")[3:] == ["pass", "error", "error"]
    assert "parts.csv:5:2" in checked.err


@pytest.mark.parametrize(("name", "cause"), [("b", "no subject has the id `b`"), (None, "blank")])
def test_an_item_without_a_subject_stops_the_run(check, book, name, cause):
    checked = check(book(data=THINGS, parts=[*PARTS, [name, 9]]))
    assert (checked.status, checked.subjects) == (2, [])
    assert "[parts]:5:1" in checked.err and cause in checked.err


def test_every_sheet_of_subjects_is_checked_unless_one_is_chosen(check, book):
    path = book(east=THINGS, west=[["id", "span [m]"], ["W", 9]])
    assert check(path).column("verdict") == ["pass", "pass", "pass", "fail"]
    chosen = check(path, "--sheet", "east")
    assert chosen.status == 0 and "[west] was not read" in chosen.warnings


def test_a_sheet_whose_headings_are_misspelt_is_not_passed_over(check, book):
    checked = check(book(east=THINGS, west=[["id", "spna [m]"], ["W", 9]]))
    assert checked.status == 2 and "Did you mean span?" in checked.err


def test_a_workbook_past_a_limit_is_refused(check, book, monkeypatch):
    far = book(lambda sheet: sheet.cell(1_000_000, 900, 1), data=THINGS)
    assert "more than 20,000,000 cells" in check(far).err
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2**20)
    wordy = book(data=[*THINGS, *([f"{n}" + "x" * 30_000] for n in range(40))])
    assert "unpacks to more than 1 MB" in check(wordy).err
