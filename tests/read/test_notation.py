import pytest
from hypothesis import given
from hypothesis import strategies as st

import kentei
from kentei.load.nodes import Source, from_python
from kentei.read.inputs import InputReader
from kentei.read.notation import agree, clashes
from toy_pack import faults, toy_plan

RULES = """
inputs:
  first: {title: {en: First}, type: integer, range: ">= 1"}
  second: {title: {en: Second}, type: integer, range: ">= 0"}
  legs: {title: {en: Legs}, type: integer}
  bar: {title: {en: Bar}, choices: [D13, D29]}
  pitch: {title: {en: Pitch}, unit: mm, range: "> 0"}
  width: {title: {en: Width}, unit: mm}
  depth: {title: {en: Depth}, unit: mm}
  layers:
    title: {en: Layers, ja: 主筋}
    type: notation
    forms:
      - {pattern: <first>-<bar>, implies: {second: 0}}
      - {pattern: <first>+<second>-<bar>}
  hoops:
    title: {en: Hoops}
    type: notation
    forms:
      - {pattern: <legs>-<bar>@<pitch>}
      - {pattern: フープ <bar> ＠ <pitch>, implies: {legs: 2}}
  section: {title: {en: Section}, type: notation, forms: [{pattern: <width>×<depth>}]}
  pair: {title: {en: Pair}, type: notation, forms: [{pattern: <first> <second>}]}
  square: {title: {en: Square}, type: notation, forms: [{pattern: <width>x<width>}]}
"""


@pytest.fixture(scope="module")
def kind():
    return toy_plan(RULES).kind("thing")


def entries(kind, inputs):
    problems = []
    subject = InputReader(kind, problems).read(from_python(inputs, Source("")), "inputs")
    if problems:
        raise kentei.KenteiError(*problems)
    return subject.entries


def filled(kind, **inputs):
    return {name: entry.value for name, entry in entries(kind, inputs).items() if entry.notation}


def refusal(kind, **inputs):
    with pytest.raises(kentei.KenteiError) as raised:
        entries(kind, inputs)
    (problem,) = raised.value.problems
    return problem


@pytest.mark.parametrize(
    "typed",
    [
        "2-D13@100",
        "２－Ｄ１３＠１００",
        "２ーＤ１３＠１００",
        "2ｰD13@100",
        "2−d13@100",
        " 2 - D 13　@ 100 ",
        "2-D13@100mm",
        "2-D13@100 ㎜",
        "2-D13@10cm",
        "2-D13@100.0",
        "フープD13@100",
    ],
)
def test_hoops_as_people_type_them(kind, typed):
    assert filled(kind, hoops=typed) == {"legs": 2, "bar": "D13", "pitch": pytest.approx(0.1)}


@pytest.mark.parametrize(
    "typed", ["600x1500", "600×1500", "６００＊１５００", "600 X 1,500", "0.6m x 1.5m"]
)
def test_signs_of_a_product(kind, typed):
    assert filled(kind, section=typed) == pytest.approx({"width": 0.6, "depth": 1.5})


def test_a_space_may_part_two_numbers(kind):
    assert filled(kind, pair="5　3") == {"first": 5, "second": 3}
    assert refusal(kind, pair="53")


def test_a_form_fixes_what_it_implies(kind):
    assert filled(kind, layers="5-D29") == {"first": 5, "second": 0, "bar": "D29"}


@given(st.integers(1, 99), st.integers(0, 99))
def test_counts_come_back_as_written(kind, first, second):
    expected = {"first": first, "second": second, "bar": "D29"}
    assert filled(kind, 主筋=f"{first}＋{second}-D29") == expected


@pytest.mark.parametrize(
    "typed",
    [
        "5 3-D29",
        "5+3",
        "5.5-D29",
        "-5-D29",
        "5+3+2-D29",
        "5-D29+3-D13",
        "5²-D29",
        "5" * 61 + "-D29",
    ],
)
def test_other_text_is_refused_with_the_forms(kind, typed):
    problem = refusal(kind, layers=typed)
    assert "none of this notation's forms" in problem.cause["en"]
    assert "<first>+<second>-<bar>" in problem.remedy["ja"]


@pytest.mark.parametrize(
    ("typed", "part"),
    [("2-D14@100", "bar"), ("2-D13@0", "pitch"), ("2-D13@100kN", "pitch"), ("2-D13@1,00", "pitch")],
)
def test_a_bad_part_is_named(kind, typed, part):
    assert refusal(kind, hoops=typed).cause["en"].startswith(f"hoops: {part}: ")


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"layers": "5+3-D29", "second": 2}, "second"),
        ({"second": 2, "layers": "5+3-D29"}, "second"),
        ({"layers": "5-D29", "second": 3}, "second"),
        ({"layers": "5-D29", "hoops": "2-D13@100"}, "bar"),
        ({"square": "600x700"}, "width"),
    ],
)
def test_a_contradiction_is_refused(kind, inputs, name):
    assert f"{name} is given both as" in refusal(kind, **inputs).cause["en"]


def test_an_input_may_repeat_what_a_notation_says(kind):
    assert filled(kind, layers="5+3-D29", second=3, bar="d29")["second"] == 3


def test_a_blank_notation_fills_nothing(kind):
    assert entries(kind, {"layers": ""}) == {}


def test_evidence_reaches_each_part(kind):
    read = entries(kind, {"layers": {"value": "5+3-D29", "evidence": "S-12"}})
    assert {entry.evidence for entry in read.values()} == {"S-12"}


def test_agreement_survives_a_change_of_unit():
    assert agree(700 * 0.001, 0.7)
    assert not agree(0.700001, 0.7)


def test_a_subject_may_not_alter_another_shared_notation(kind):
    shared = entries(kind, {"layers": "5-D29"})
    (problem,) = clashes(kind, shared, entries(kind, {"hoops": "2-D13@100"}))
    assert problem.cause["en"] == "bar is given both as D29 (layers) and as D13 (hoops)"


@pytest.mark.parametrize("own", [{"layers": "4-D13"}, {"bar": "D13"}, {"hoops": "2-D29@100"}])
def test_a_subject_may_replace_a_shared_notation_or_one_part(kind, own):
    assert not list(clashes(kind, entries(kind, {"layers": "5-D29"}), entries(kind, own)))


def test_a_pattern_must_name_inputs():
    (problem,) = faults(RULES.replace("<legs>-", "<leg>-"))
    assert "legs" in problem.remedy["en"]
