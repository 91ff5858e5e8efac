import json
from textwrap import dedent

import pytest

from kentei.api.revisions import diff
from kentei.errors import KenteiError
from kentei.revision.comparing import diff_of
from toy_pack import CLAUSES, toy_plan, write_toy

INPUTS = """
inputs:
  a: {$}
  b: {$}
  c: {$}
  p: {$, range: "> 0"}
  q: {$, range: "> 0"}
  e: {$, default: 2}
  span: {$, unit: m}
  ok: {$, type: boolean}
"""
PACK = """
sets:
  load:
    $
    columns: {snow: formula}
    cases:
      dry: {}
      snowy: {snow: 0.7}
tables:
  steels:
    $
    keys: [grade]
    rows: |
      grade, strength [N/mm^2], stiffness [N/mm^2]
      SS400, 235,               205000
      SM490, 325,               205000
inputs:
  grade: {$, choices_from: steels.grade}
  dead: {$, unit: N/mm^2, range: ">= 0"}
  snow: {$, unit: N/mm^2}
functions:
  factored: {$, unit: N/mm^2, parameters: {x: N/mm^2}, formula: 1.25 * x}
values:
  stress: {$, over: load, unit: N/mm^2, formula: factored(dead) + load.snow * snow}
checks:
  strong: {$, over: load, require: stress <= steels(grade).strength}
  stiff: {$, require: dead <= steels(grade).stiffness / 1000}
"""


def changes(old, new, **others):
    return diff_of(toy_plan(old), toy_plan(new, **others), "en").changes


def edited(*pairs):
    text = PACK
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return changes(PACK, text)


def summary(found):
    return [(each.status, each.what, each.name) for each in found]


def status(old, new):
    packs = (f'{INPUTS}checks:\n  test: {{$, require: "{each}"}}\n' for each in (old, new))
    (change,) = changes(*packs)
    assert change.in_meaning == (change.status == "changed")
    return change.status


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a * (b + c) <= 1", "c * a + b * a <= 1"),
        ("a <= b", "b >= a"),
        ("span <= 0.7 m", "span <= 700 mm"),
        ("a / (p * q) <= 1", "a / p / q <= 1"),
        ("2 * (a / b) <= 1", "a / (b / 2) <= 1"),
        ("a / (p * max(b, q)) <= 1", "a / max(q, b) / p <= 1"),
        ("e * a / b <= 1", "a / b * e <= 1"),
        ("a / 4 <= 1", "25 % * a <= 1"),
        ("pi * b * (a - b) <= c", "pi / 4 * (a^2 - (a - 2 * b)^2) <= c"),
        ("sqrt(a * b / p) <= 1", "(b / p * a)^0.5 <= 1"),
        ("a / (q / p) <= 1", "a * p / q <= 1"),
        ("max(a, 2 * b) <= 1 and ok", "ok and max(b * 2, a) <= 1"),
    ],
)
def test_a_rearranged_formula_is_equivalent(old, new):
    assert status(old, new) == "equivalent"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a < b", "a <= b"),
        ("a <= b", "b <= a"),
        ("a <= b", "a - b <= 0"),
        ("a <= b", "a / b <= 1"),
        ("a <= b", "not (a > b)"),
        ("a + 1 <= b + 1", "a <= b"),
        ("0 <= a", "1 - 1 <= a"),
        ("p * a / p <= 1", "a <= 1"),
        ("a + 0 * b <= 1", "a <= 1"),
        ("a * b^2 / b <= 1", "a * b <= 1"),
        ("a / (b / c) <= 1", "a * c / b <= 1"),
        ("(a^2 - b^2) / (a - b) <= 1", "a + b <= 1"),
        # With b = 0 and c unknown, one is incomplete and the other out of scope.
        ("a / (b * c) <= 1", "a / b / c <= 1"),
        ("a^-1 * a^2 <= 1", "a <= 1"),
        ("sqrt(a)^2 <= 1", "a <= 1"),
        ("sqrt(a^2) <= 1", "a <= 1"),
        ("sqrt(a * b) <= 1", "sqrt(a) * sqrt(b) <= 1"),
        ("cbrt(a) <= 1", "a^(1 / 3) <= 1"),
        ("a + 1e20 - 1e20 <= 1", "a <= 1"),
        ("a / 3 <= 1", "0.333333 * a <= 1"),
        ("span <= 0.7 m", "span <= 700.001 mm"),
        ("a <= 1 or ok", "a <= 1 and ok"),
        ("(if ok then a else b) <= 1", "(if ok then b else a) <= 1"),
        ("a / (a - a) <= 1", "a / (a - a + 1) <= 1"),
    ],
)
def test_what_can_move_a_verdict_or_a_ratio_is_never_equivalent(old, new):
    assert status(old, new) == status(new, old) == "changed"


def test_a_formula_too_large_to_multiply_out_is_called_changed():
    big = "((a + b + c + p + q)^90 + 1)^90"
    assert status(f"{big} * a <= 1", f"a * {big} <= 1") == "changed"


def test_an_input_that_a_rule_varies_is_not_taken_to_be_positive():
    def pack(formula):
        return f"{INPUTS}values:\n  x: {{$, formula: {formula}}}\n  y: {{$, formula: x(p = 0)}}\n"

    assert summary(changes(pack("a / (q / p)"), pack("a * p / q"))) == [("changed", "value", "x")]


def test_a_changed_cell_reaches_only_the_checks_that_read_its_column():
    (change,) = edited(("SM490, 325", "SM490, 315"))
    assert (change.name, change.aspects, change.checks) == (
        "steels",
        ["cells"],
        {"thing": ["strong"]},
    )
    assert [tuple(vars(each).values()) for each in change.details] == [
        ("SM490", "strength", "325 N/mm^2", "315 N/mm^2")
    ]


def test_a_new_row_is_a_change_of_the_table_and_not_of_the_input_that_offers_it():
    (change,) = edited(("      SM490,", "      SM520, 355, 205000\n      SM490,"))
    assert (change.name, change.aspects) == ("steels", ["choices", "rows"])
    assert (change.details[0].row, change.details[0].old) == ("SM520", None)


def test_a_table_in_other_units_is_equivalent():
    found = edited(("stiffness [N/mm^2]", "stiffness [GPa]"), ("205000", "205"))
    assert summary(found) == [("equivalent", "table", "steels")]


@pytest.mark.parametrize(
    ("old", "new", "wanted", "checks"),
    [
        ("1.25 * x", "1.5 * x", ("changed", "function", "factored"), ["strong"]),
        ("1.25 * x", "x / 0.8", ("equivalent", "function", "factored"), []),
        ("factored(dead)", "factored(dead + snow)", ("changed", "value", "stress"), ["strong"]),
        ("snow: 0.7", "snow: 1.0", ("changed", "set", "load"), ["strong"]),
        ("dry: {}", "dry: {}\n      deep: {snow: 2}", ("changed", "set", "load"), ["strong"]),
        ("dry: {}", "dry: {when: snow > 0}", ("changed", "set", "load"), ["strong"]),
        ('">= 0"', '"> 0"', ("changed", "input", "dead"), ["strong", "stiff"]),
        ("snow: {$,", "snow: {$, default: 0,", ("changed", "input", "snow"), ["strong"]),
        ("snow: {$, unit: N/mm^2", "snow: {$, unit: kPa", ("equivalent", "input", "snow"), []),
        ("stiff: {$,", "stiff: {$, ratio: false,", ("changed", "check", "stiff"), ["stiff"]),
        ("stiff: {$,", "stiff: {$, help: {en: Hm.},", ("reworded", "check", "stiff"), []),
        ("  stiff:", "  # stiff:", ("removed", "check", "stiff"), ["stiff"]),
        (
            "sets:",
            "valid: [{when: dead < 9 MPa, otherwise: {en: Too high.}}]\nsets:",
            ("added", "limits", "rules"),
            ["strong", "stiff"],
        ),
    ],
)
def test_a_change_is_laid_to_the_rule_that_was_edited(old, new, wanted, checks):
    found = edited((old, new))
    assert summary(found) == [wanted]
    assert found[0].checks.get("thing", []) == checks
    assert found[0].in_meaning == bool(checks)


def test_naming_part_of_a_formula_changes_no_meaning():
    found = edited(
        (
            "values:",
            "values:\n  limit: {$, internal: true, unit: MPa,"
            " formula: steels(grade).stiffness / 1000}",
        ),
        ("dead <= steels(grade).stiffness / 1000", "dead <= limit"),
    )
    assert summary(found) == [("added", "value", "limit"), ("equivalent", "check", "stiff")]
    assert not any(each.in_meaning for each in found)


def test_the_unit_of_an_input_matters_if_a_notation_fills_it():
    def pack(unit):
        return f"""
        inputs:
          pitch: {{$, unit: {unit}}}
          hoops: {{$, type: notation, forms: [{{pattern: "@<pitch>"}}]}}
        """

    assert summary(changes(pack("mm"), pack("cm"))) == [("changed", "input", "pitch")]


def test_clauses_and_notes_are_compared():
    clauses = CLAUSES + "  2: {treatment: informative, title: {en: Two}}\n"
    notes = "notes:\n  guess: {standing: inferred, text: {en: A guess.}}\n"
    rules = PACK.replace("stiff: {$,", "stiff: {$, notes: guess,")
    found = changes(PACK, rules, clauses=clauses, notes=notes)
    assert summary(found) == [
        ("changed", "check", "stiff"),
        ("added", "clause", "2"),
        ("added", "note", "guess"),
    ]
    assert (found[0].aspects, found[0].checks) == (["notes"], {})


def test_the_command_sets_old_beside_new_and_exits_by_meaning(cli, tmp_path):
    old = write_toy(tmp_path / "old", PACK)
    for formula, wanted in (("1.25 * x", 0), ("x * 1.25", 0), ("1.5 * x", 1)):
        text = PACK.replace(
            "{$, unit: N/mm^2, parameters: {x: N/mm^2}, formula: 1.25 * x}",
            dedent("""
            $
            unit: N/mm^2
            parameters: {x: N/mm^2}
            formula: FORMULA""").replace("\n", "\n    "),
        )
        write_toy(old, text.replace("FORMULA", "1.25 * x"))
        new = write_toy(tmp_path / "new", text.replace("FORMULA", formula))
        status, output, _ = cli("diff", old, new)
        assert status == wanted
    assert "- formula: 1.25 * x | + formula: 1.5 * x" in " ".join(output.split())
    assert "reaches in thing: strong" in output
    data = json.loads(cli("diff", old, new, "--format", "json")[1])
    assert (data["differs"], data["changes"][0]["checks"]) == (True, {"thing": ["strong"]})
    assert "変更 関数 factored" in cli("diff", old, new, "--lang", "ja")[1]


def test_shipped_editions():
    found = diff("wind-turbine@2014-05", "wind-turbine@2023-03")
    assert ("added", "check", "lightning_charge") in summary(found.changes)
    assert any("partly confirmed" in warning for warning in found.warnings)
    assert diff("wind-turbine@2023-03", "wind-turbine@2023-03").changes == []


def test_a_side_that_is_no_edition_or_is_several_packs_is_refused(tmp_path):
    with pytest.raises(KenteiError, match="wind-turbine@2023-03"):
        diff("wind-turbine@2023-3", "wind-turbine")
    with pytest.raises(KenteiError, match=r"pack\.yaml"):
        diff("wind-turbine", tmp_path)
    write_toy(tmp_path / "one", PACK)
    manifest = write_toy(tmp_path / "two", PACK) / "pack.yaml"
    manifest.write_text(manifest.read_text().replace("id: toy", "id: other"))
    with pytest.raises(KenteiError, match="other, toy"):
        diff(tmp_path, tmp_path)
    assert diff(tmp_path, tmp_path / "two").old.id == "other"
