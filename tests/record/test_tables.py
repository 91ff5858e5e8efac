import json

import pytest

from kentei.api.records import make_record, verify
from kentei.load.shape import validator
from kentei.record.reopening import reopened
from record_kit import RULES, TABLE, resealed, saved, toy_table_record
from toy_pack import write_toy


def test_a_table_is_kept_as_its_cells_and_a_letter_for_each_verdict(tmp_path):
    data = toy_table_record(tmp_path)
    validator("record").validate(data)
    (sheet,) = data["table"]["sheets"]
    assert sheet["columns"][:2] == [["A", "B", "C", "D"], ["32", "80", "", "lots"]]
    assert data["table"]["settings"] == {"width": "2 cm"}
    # 1.25 x 32 kN / (20 mm)^2 is half of 200 N/mm^2.
    assert data["results"] == [
        {
            "kind": "thing",
            "checks": {"strength": "PFIE", "paint": "PPPE"},
            "verdicts": "PFIE",
            "ratios": [0.5, 1.25, None, None],
        }
    ]
    found = verify(saved(tmp_path, data))
    assert (found.same, found.verdict, found.subjects) == (True, "error", 4)


def test_the_digest_does_not_depend_on_the_files_name_or_encoding(tmp_path):
    first = toy_table_record(tmp_path)
    other = tmp_path / "別.csv"
    other.write_text(TABLE, encoding="cp932", newline="\r\n")
    options = {"pack": "toy", "inputs": {"width": "2 cm"}, "rules": tmp_path / "toy"}
    assert make_record(other, **options).digest == first["digest"]
    assert "things.csv" not in json.dumps(first)


@pytest.mark.parametrize(
    ("old", "new", "wanted"),
    [
        ('"80"', '"8"', ("B", "strength", "fail", "pass")),
        ('"32"', '"16"', ("A", None, 0.5, 0.25)),
        ('"2 cm"', '"4 cm"', ("B", "strength", "fail", "pass")),
        ('"strength": "PFIE"', '"strength": "P"', ("B", "strength", "pass", "fail")),
        ('"verdicts": "PFIE"', '"verdicts": "PFPE"', ("C", None, "pass", "incomplete")),
        ('"verdicts": "PFIE"', '"verdicts": "PF"', (None, None, "PF", "PFIE")),
        ("<= 200 N", "<= 300 N", ("B", "strength", "fail", "pass")),
    ],
)
def test_an_edit_is_found_in_its_row_though_the_digest_was_recomputed(tmp_path, old, new, wanted):
    text = json.dumps(toy_table_record(tmp_path))
    assert text.count(old) == 1
    found = verify(saved(tmp_path, resealed(json.loads(text.replace(old, new)))))
    assert (found.same, found.intact) == (False, True)
    said = found.difference
    assert (said.subject, said.step, said.recorded, said.recomputed) == wanted


def test_a_row_is_worked_out_again_from_the_records_own_rules(tmp_path):
    path = saved(tmp_path, toy_table_record(tmp_path))
    (tmp_path / "toy" / "rules.yaml").unlink()
    assert reopened(path).run(["B"]).result().subjects[0].values["stress"].value == 250


def test_columns_in_memory_can_be_recorded(tmp_path):
    columns = {"force [kN]": [0.1 + 0.2, None], "width [mm]": [1, 2], "painted": [True, False]}
    made = make_record(columns, pack="toy", rules=write_toy(tmp_path / "toy", RULES))
    assert (made.data["results"][0]["verdicts"], verify(made).same) == ("F", True)
