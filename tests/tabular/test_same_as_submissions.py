"""Every example submission, typed into the workbook template, gives the submission's result."""

import json

import openpyxl
import pytest

from kentei.api.sources import open_source
from kentei.load.library import Library
from kentei.resources import EXAMPLES
from kentei.tabular import pieces, workbook
from kentei.tabular.headings import input_of
from kentei.tabular.options import SourceOptions, Upload
from kentei.tabular.roles import Role
from kentei.tabular.typed import rebuilt_table, typed_table

CASES = [
    ("comm-tower", "ja"),
    ("column-base", "en"),
    ("road-pole", "ja"),
    ("transmission-tower", "en"),
    ("wind-turbine", "ja"),
]


def add_row(book, role, name, entries, empty_lists=()):
    sheet = next(sheet for sheet in book if role.is_named(sheet.title))
    steps = [input_of(*role, cell.value) for cell in sheet[1][1:]]
    typed = {key: entry.typed for key, entry in entries.items() if not entry.notation}
    typed |= dict.fromkeys(empty_lists, 0)
    sheet.append([name, *(typed.pop(found[0]["id"], None) if found else None for found in steps)])
    assert not typed


def outcome(result):
    data = result.to_dict()
    subjects = {subject["id"]: subject for subject in data["subjects"]}
    return subjects, [data[key] for key in ("pack", "verdict", "readings", "not_checked")]


@pytest.mark.parametrize(("pack", "lang"), CASES)
def test_a_filled_template_gives_the_same_result(cli, tmp_path, monkeypatch, pack, lang):
    run = open_source(EXAMPLES / f"{pack}.yaml", SourceOptions(), Library())
    path = tmp_path / "t.xlsx"
    assert cli("template", pack, "--output", path, "--lang", lang)[0] == 0
    book = openpyxl.load_workbook(path)
    for subject in run.subjects:
        kind = run.plan.kind(subject.kind)
        empty = [name for name, items in subject.lists.items() if not items]
        add_row(book, Role(kind), subject.id, subject.entries, empty)
        for name, items in subject.lists.items():
            for item in items:
                add_row(book, Role(kind, name), subject.id, item)
    book.save(path)
    monkeypatch.setattr(workbook, "CHUNK_ROWS", 4)
    monkeypatch.setattr(pieces, "_KEPT_FOR_RANKING", 5)
    table = open_source(Upload("t.xlsx", path.read_bytes()), SourceOptions(), Library())
    expected = outcome(run.result())
    assert outcome(table.result()) == expected
    again = rebuilt_table(json.loads(json.dumps(typed_table(table))), run.plan)
    assert outcome(again.result()) == expected
    assert outcome(again.run([each.id for each in run.subjects]).result()) == expected


def test_a_template_offers_choices_keeps_text_and_replaces_nothing(cli, tmp_path):
    command = ("template", "road-pole", "standard_lighting_pole", "--output", tmp_path / "t.xlsx")
    cli(*command)
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    sheet = book.active
    column = next(cell.column_letter for cell in sheet[1] if cell.value == "pole_type")
    rule = next(each for each in sheet.data_validations.dataValidation if f"{column}2" in each)
    name, cells = rule.formula1.split("!")
    assert "10-21" in [cell.value for (cell,) in book[name][cells]]
    assert sheet.column_dimensions["A"].number_format == "@"
    assert cli(*command)[0] == 2
