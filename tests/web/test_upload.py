"""The routes behind the Upload page."""

import io

import openpyxl
import pytest

import kentei
from kentei.evaluate.verdicts import VERDICTS
from kentei.resources import EXAMPLES

# A 100 mm square carries 1,000 kN.
TABLE = """id,荷重 [kN],width [cm],site
P-10,1000.4,10,北
P-2,999.6,10,南
P-3,,10,北
P-4,heavy,10,北
P-5,250,10,
""".encode("cp932")
OPTIONS = {"pack": "toy", "kind": "thing", "setting": ["braced=yes", "spacing=0.1 m"]}


@pytest.fixture
def send(client):
    def post(route, files, **parameters):
        parameters |= {"name": list(files), "size": [len(each) for each in files.values()]}
        return client.post(f"/page/{route}", params=parameters, content=b"".join(files.values()))

    return post


def columns(results):
    def cell(column, code):
        label = column["labels"][code]
        return (VERDICTS[column["verdicts"][code]], label) if "verdicts" in column else label

    (grid,) = results["grids"]
    return {each["title"]: [cell(each, code) for code in each["codes"]] for each in grid["columns"]}


def test_a_table_comes_back_as_columns_whose_figures_fit_their_verdicts(send):
    results = send("results", {"a.csv": TABLE}, **OPTIONS).json()
    found = columns(results)
    expected = [
        ("fail", "1.0004"),
        ("pass", "0.9996"),
        ("incomplete", ""),
        ("error", ""),
        ("pass", "0.25"),
    ]
    assert found["Strength"] == expected
    assert found["site"] == ["北", "南", "北", "北", ""]
    assert found["Missing inputs"] == ["", "", "Load", "", ""]
    assert "heavy" in found["Error"][3]
    assert results["counts"] == {"error": 1, "fail": 1, "incomplete": 1, "pass": 2}
    assert results["grids"][0]["columns"][0]["labels"] == ["", "P-2", "P-3", "P-4", "P-5", "P-10"]


def test_a_row_comes_back_with_its_units_its_settings_and_its_list(client, send):
    files = {"a.csv": TABLE, "pieces.csv": b"id,length [cm],weight [kN]\nP-5,400,1\nP-5,500,1\n"}
    draft = send("row", files, id="P-5", **OPTIONS).json()
    view = client.post("/page/live", params={"subject": 0}, json=draft).json()
    assert [check["ratio"] for check in view["current"]["checks"]] == [0.25, 0.05, 0.9]


def test_a_submission_keeps_its_ranks_and_readings(send):
    path = EXAMPLES / "transmission-tower.yaml"
    results, result = send("results", {path.name: path.read_bytes()}).json(), kentei.check(path)
    assert columns(results)["Priority"] == [str(each.rank or "") for each in result.subjects]
    assert results["caveats"]["readings"] == list(result.readings.values()) != []


def test_the_downloads_are_those_of_the_command_line(send, cli, own_rules, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_bytes(TABLE)
    options = ["--rules", own_rules, "--pack", "toy", "--kind", "thing"]
    options += [word for setting in OPTIONS["setting"] for word in ("--set", setting)]
    cli("check", "a.csv", *options, "--output", "out.csv", "--record", "record.json")
    cli("check", "a.csv", *options, "--output", "sheet.html")
    for what, name in (("csv", "out.csv"), ("record", "record.json"), ("sheet", "sheet.html")):
        saved = send("export", {"a.csv": TABLE}, what=what, **OPTIONS)
        assert saved.content == (tmp_path / name).read_bytes()
    book = send("export", {"a.csv": TABLE}, what="xlsx", **OPTIONS).content
    assert any(
        "P-10" in row for sheet in openpyxl.load_workbook(io.BytesIO(book)) for row in sheet.values
    )


def test_a_blank_workbook_says_its_own_pack_and_kind(client, send):
    book = openpyxl.load_workbook(io.BytesIO(client.get("/page/template?pack=toy").content))
    sheet = book["thing"]
    row = next(cell.row for cell in sheet["A"] if cell.value == "id")
    headings = [str(cell.value).split()[0] for cell in sheet[row]]
    for name, value in {"id": "A", "load": 180, "width": 30}.items():
        sheet.cell(row + 1, headings.index(name) + 1, value)
    book.save(filled := io.BytesIO())
    assert columns(send("results", {"b.xlsx": filled.getvalue()}).json())["Strength"] == [
        ("fail", "2.00")
    ]


@pytest.mark.parametrize("name", ["a.xlsx", "a.csv", "a.yaml", "a.pdf"])
def test_a_file_of_noise_is_refused_in_words(send, name):
    assert send("results", {name: bytes(range(256))}, **OPTIONS).status_code == 422
