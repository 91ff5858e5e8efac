import json

import pytest

from kentei.api.records import make_record
from kentei.api.revisions import impact
from kentei.errors import KenteiError
from toy_pack import MANIFEST, write_toy

PACK = """
tables:
  steels:
    $
    keys: [grade]
    rows: |
      grade, strength [N/mm^2]
      SS400, 235
      SM490, 325
inputs:
  grade: {$, choices_from: steels.grade}
  stress: {$, unit: N/mm^2, range: ">= 0"}
  welded: {$, type: boolean, default: false}
values:
  factor: {$, formula: 1.25}
  joint: {$, formula: if welded then 0.9 else 1}
  limit: {$, unit: N/mm^2, overridable: true, formula: joint * steels(grade).strength}
checks:
  strong: {$, require: factor * stress <= limit}
"""


def thing(name, stress, grade="SS400", **inputs):
    inputs |= {"stress": f"{stress} N/mm^2", "grade": grade}
    return {"id": name, "kind": "thing", "inputs": inputs}


def submission(*subjects, **shared):
    return {"pack": "toy", "inputs": shared, "subjects": list(subjects)}


@pytest.fixture
def editions(tmp_path):
    def write(*pairs, old=PACK):
        text = old
        for before, after in pairs:
            assert before in text
            text = text.replace(before, after)
        return write_toy(tmp_path / "old", old), write_toy(tmp_path / "new", text)

    return write


def flips(found):
    return [
        (
            each.subject,
            each.check,
            each.old.verdict,
            each.new.verdict,
            [c.name for c in each.causes],
        )
        for each in found.flips
    ]


def test_a_higher_factor_flips_exactly_the_subjects_between_the_two_limits(editions, tmp_path, cli):
    old, new = editions(("1.25", "1.5"))
    table = tmp_path / "fleet.csv"
    table.write_text("id,stress [N/mm^2]\n" + "".join(f"S{n},{n}\n" for n in range(100, 250)))
    arguments = ("impact", old, new, table, "--set", "grade=SS400")
    status, output, _ = cli(*arguments, "--format", "json")
    found = json.loads(output)
    # 235 / 1.5 is 156.7, and 235 / 1.25 is exactly 188.
    assert [each["subject"] for each in found["flips"]] == [f"S{n}" for n in range(157, 189)]
    last = found["flips"][-1]
    assert (last["old"]["ratio"], last["new"]["ratio"]) == (1, 1.2)
    assert last["causes"] == [
        {"what": "value", "name": "factor", "clause": "1", "status": "changed"}
    ]
    assert (status, found["subjects"]) == (1, 150)
    text = " ".join(cli(*arguments)[1].split())
    assert "S188 strong pass 1.00 fail 1.20 factor changed (1)" in text
    assert "32 of 150 subjects" in text
    assert "150 件中 32 件" in cli(*arguments, "--lang", "ja")[1]
    assert cli("impact", old, old, table, "--set", "grade=SS400")[0] == 0


def test_only_the_change_that_moves_a_verdict_is_blamed(editions):
    sides = editions(("then 0.9", "then 0.5"), ("SM490, 325", "SM490, 300"), ("1.25", "1.26"))
    subjects = [
        thing("weld", 150, welded=True),  # 189 against 117.5
        thing("row", 250, "SM490"),  # 315 against 300
        thing("factor", 188),  # 236.9 against 235
        thing("both", 239, "SM490"),  # 301.1 against 300, but 298.75 with the old factor
        thing("given", 80, "SM490", welded=True, limit="100 MPa"),
        thing("none", 100),
    ]
    assert [(each[0], each[4]) for each in flips(impact(*sides, submission(*subjects)))] == [
        ("weld", ["joint"]),
        ("row", ["steels"]),
        ("factor", ["factor"]),
        ("both", ["factor", "steels"]),
        ("given", ["factor"]),
    ]


def test_changes_that_cannot_be_made_apart_are_blamed_together(editions):
    sides = editions(
        ("strength [", "yields ["), (".strength", ".yields"), ("SS400, 235", "SS400, 200")
    )
    found = impact(*sides, submission(thing("A", 180)))
    assert flips(found) == [("A", "strong", "pass", "fail", ["limit", "steels"])]


def test_a_new_check_and_its_new_input(editions):
    sides = editions(
        ("values:", "  coat: {$, unit: mm}\nvalues:"),
        ("checks:", "checks:\n  coated: {$, applies: welded, require: coat >= 1 mm}"),
    )
    subjects = [
        thing("A", 1, welded=True),
        thing("B", 1, welded=True, coat="0.5 mm"),
        thing("C", 1),
    ]
    found = impact(*sides, submission(*subjects))
    assert flips(found) == [
        ("A", "coated", None, "incomplete", ["coated"]),
        ("B", "coated", None, "fail", ["coated"]),
    ]
    assert (found.flips[0].new.missing, found.flips[1].subject_verdicts) == (
        ["coat"],
        ("pass", "fail"),
    )
    assert found.warnings == ["left out under the old edition, which has no such input: coat"]
    back = impact(*sides[::-1], submission(*subjects[:1], coat="2 mm"))
    assert flips(back) == [("A", "coated", "pass", None, ["coated"])]


def test_a_column_that_one_edition_lacks(editions, tmp_path):
    sides = editions(("welded", "is_welded"), ("default: false", "help: {en: No default.}"))
    table = tmp_path / "fleet.csv"
    table.write_text("id,stress [MPa],grade,welded\nA,100,SS400,no\n")
    found = impact(*sides, table)
    assert flips(found) == [("A", "strong", "pass", "incomplete", ["joint"])]
    assert found.warnings[0].endswith("new edition, which has no such input: welded")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('">= 0"', "0 <= x <= 99", "stress"),
        ("      SS400, 235\n", "", "steels"),
        (
            "checks:",
            "constraints:\n  low: {about: stress, require: stress < 99 MPa, otherwise: {en: Hi}}\n"
            "checks:",
            "low",
        ),
    ],
)
def test_inputs_that_the_new_edition_refuses(editions, tmp_path, old, new, cause):
    sides, table = editions((old, new)), tmp_path / "fleet.csv"
    table.write_text("id,stress [MPa],grade\nA,100,SS400\nB,1,SM490\n")
    for design in (submission(thing("A", 100), thing("B", 1, "SM490")), table):
        found = impact(*sides, design)
        assert flips(found) == [("A", None, "pass", "error", [cause])]
        assert found.flips[0].new.reason


def test_a_kind_that_is_dropped(editions):
    old, new = editions()
    (old / "pack.yaml").write_text(MANIFEST + "  other: {title: {en: Other}, extends: thing}\n")
    subjects = [thing("A", 1), thing("B", 1) | {"kind": "other"}, thing("C", 1)]
    found = impact(old, new, submission(*subjects))
    assert (flips(found), found.subjects) == ([("B", "strong", "pass", None, ["other"])], 3)


def test_the_items_of_a_list(editions, tmp_path):
    pack = """
    inputs:
      parts: {$, type: list, items: {mass: {$}}}
    checks:
      light: {$, require: sum(mass over parts) <= 10}
    """
    sides = editions(("mass: {$}", "mass: {$}, ice: {$}"), ("sum(mass", "sum(mass + ice"), old=pack)
    parts = [{"mass": 4, "ice": 2}, {"mass": 5, "ice": 0}]
    (table := tmp_path / "things.csv").write_text("id\nA\n")
    (items := tmp_path / "parts.csv").write_text("id,mass,ice\nA,4,2\nA,5,0\n")
    for design in (submission({"id": "A", "kind": "thing", "inputs": {"parts": parts}}), table):
        found = impact(*sides, design, lists={"parts": items})
        assert flips(found) == [("A", "light", "pass", "fail", ["light"])]
        assert found.warnings[0].endswith("ice")


def test_records_of_both_sorts_are_run_again_and_an_altered_one_is_refused(editions, tmp_path):
    old, new = editions(("1.25", "1.5"))
    (table := tmp_path / "fleet.csv").write_text("id,stress [MPa],grade\nB,170,SS400\n")
    paths = [tmp_path / "one.json", tmp_path / "fleet.json"]
    paths[0].write_bytes(make_record(submission(thing("A", 180)), rules=old).to_bytes())
    paths[1].write_bytes(make_record(table, pack="toy", rules=old).to_bytes())
    assert [(each.file, each.subject) for each in impact(old, new, paths).flips] == [
        (str(paths[0]), "A"),
        (str(paths[1]), "B"),
    ]
    paths[0].write_text(paths[0].read_text("utf-8").replace("180 N", "18 N"), "utf-8")
    with pytest.raises(KenteiError, match="digest"):
        impact(old, new, paths)


def test_what_was_not_compared_is_never_passed_over_in_silence(editions, tmp_path, cli):
    sides, path = editions(("1.25", "1.5")), tmp_path / "in.json"
    path.write_text(json.dumps(submission(thing("A", 180), thing("B", 180, stres="1 MPa"))))
    status, output, errors = cli("impact", *sides, path)
    assert (status, "1 of 1 subjects" in output, "stres" in errors) == (2, True, True)
    other = submission(thing("A", 180)) | {"pack": "column-base"}
    assert "column-base" in impact(*sides, [submission(thing("A", 1)), other]).warnings[0]
    with pytest.raises(KenteiError, match="column-base"):
        impact(*sides, other)
