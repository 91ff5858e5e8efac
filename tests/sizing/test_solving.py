import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kentei
from kentei.api.checking import run_of as run_of_submission
from kentei.api.solving import solve, solve_run
from kentei.load.library import Library
from kentei.read.submission import open_submission
from kentei.resources import EXAMPLES
from toy_pack import run_of, toy_plan

POLES = EXAMPLES / "road-pole.yaml"
MEMBERS = EXAMPLES / "comm-tower-members.yaml"
RULES = """
    inputs:
      x: {title: {en: X, ja: 長さ}, unit: m, range: "> 0"}
      y: {title: {en: Y}}
      n: {title: {en: N}, type: integer, range: 1 <= x <= 50}
      heat: {title: {en: Heat}, unit: degC}
      size: {title: {en: Size}, choices: [S, M, L]}
      sure: {title: {en: Sure}, type: boolean}
      parts: {title: {en: Parts}, type: list, items: {mass: {title: {en: Mass}, unit: kg}}}
    values:
      twice: {$, unit: m, overridable: true, formula: 2 * x}
    checks:
"""


def solved(name, *requirements, inputs=None, more=""):
    checks = "".join(
        f'      c{n}: {{$, require: "{each}"}}\n' for n, each in enumerate(requirements)
    )
    return solve_run(run_of(toy_plan(RULES + checks + more), inputs or {}), "S0", name, "en")


def spans(solution):
    return [tuple(end and end.value for end in (each.low, each.high)) for each in solution.ranges]


@pytest.mark.parametrize(
    ("name", "requirement", "expected"),
    [
        ("x", "3 * x <= 2 m", [(None, 0.6666)]),
        ("長さ", "3 * x >= 1 m", [(0.3334, None)]),
        ("x", "x <= 700 mm", [(None, 0.7)]),
        ("x", "x < 700 mm", [(None, 0.6999)]),
        ("x", "x == 267.45 mm", [(0.26745, 0.26745)]),
        ("x", "x <= 267.45 mm", [(None, 0.2674)]),
        ("x", "x > 0", [(None, None)]),
        ("y", "y^2 >= 2", [(None, -1.415), (1.415, None)]),
        ("y", "y >= 0", [(0, None)]),
        ("y", "1 / y <= 0", [(None, -1e-6)]),
        ("n", "n^2 <= 50", [(1, 7)]),
        ("n", "n != 13", [(1, 12), (14, 50)]),
        ("heat", "heat >= 263.15 K", [(-10, None)]),
        ("twice", "twice <= 5 m", [(None, 5)]),
    ],
)
def test_each_end_lies_on_the_passing_side(name, requirement, expected):
    assert spans(solved(name, requirement)) == expected


def test_a_narrow_window_between_two_checks_is_found_and_each_end_names_its_check():
    (window,) = solved("y", "y^2 >= 2", "y^3 <= 2.84 and y > 0").ranges
    assert (window.low.value, window.low.check) == (1.415, "c0")
    assert (window.high.value, window.high.check) == (1.416, "c1")
    assert (window.high.beyond.value, window.high.beyond.verdict) == (1.417, "fail")


def test_a_narrow_gap_near_an_end_splits_the_range():
    found = solved("y", "y >= 5 and abs(2 * y - 10.206) > 0.003")
    assert spans(found) == [(5, 5.101), (5.105, None)]


def test_a_constraint_bounds_the_range_even_if_the_given_value_breaks_it():
    more = "    constraints:\n      fits: {about: y, require: y <= n, otherwise: {en: too big}}\n"
    solution = solved("y", "y >= 2", inputs={"n": 6, "y": 9}, more=more)
    assert spans(solution) == [(2, 6)]
    assert (solution.ranges[0].high.check, solution.given.verdict) == ("fits", "refused")
    with pytest.raises(kentei.KenteiError, match="too big"):
        solved("x", "x > 0", inputs={"n": 6, "y": 9}, more=more)


def test_incomplete_is_never_passing_and_what_is_missing_is_named():
    solution = solved("y", "y <= 3", "sure", inputs={"y": 8})
    assert (solution.verdict, solution.ranges, solution.nearest.value) == ("incomplete", [], 3)
    assert [(each.name, each.missing) for each in solution.nearest.blockers] == [("c1", ["sure"])]


def test_out_of_scope_bounds_a_range_with_its_reason():
    (passing,) = solved("y", "sqrt(y - 2) <= 3").ranges
    assert (passing.low.value, passing.low.beyond.verdict) == (2, "out_of_scope")
    assert "negative" in passing.low.beyond.blockers[0].reason


def test_a_range_where_no_check_applies_is_kept_apart():
    solution = solved("y", more="      c: {$, applies: y > 1, require: y <= 4}\n")
    assert spans(solution) == [(None, 1), (1.001, 4)]
    assert [each.verdict for each in solution.ranges] == ["not_applicable", "pass"]


def test_a_given_value_is_kept_and_said_to_be():
    solution = solved("x", "twice <= 5 m", inputs={"twice": "6 m"})
    assert (solution.verdict, solution.ranges) == ("fail", [])
    assert "twice" in solution.warnings[0]


def test_one_item_of_a_list_is_varied():
    inputs = {"parts": [{"mass": "2 kg"}, {"mass": "3 kg"}, {"mass": "4 kg"}], "y": 1}
    requirement = "sum(mass over parts) <= y * 10 kg"
    solution = solved("parts[2].mass", requirement, inputs=inputs)
    assert (spans(solution), solution.given.value) == ([(None, 4)], 3)
    assert spans(solved("y", requirement, inputs=inputs)) == [(0.9, None)]


def test_every_option_of_a_choice_is_tried():
    solution = solved("size", "size != 'S'", "size != 'L' or sure")
    verdicts = {each.value: each.verdict for each in solution.options}
    assert verdicts == {"S": "fail", "M": "pass", "L": "incomplete"}
    assert (solution.verdict, solution.nearest, solution.given) == ("pass", None, None)
    assert solved("size", "size == 'L' and sure").nearest.value == "L"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("siez", "Did you mean size"),
        ("sure", "neither a number nor a choice"),
        ("parts", "neither a number nor a choice"),
        ("c0", "cannot be given"),
        ("mass", r"parts\[1\].mass"),
        ("parts[0].mass", "no item 0"),
        ("parts[2].mass", "no item 2"),
    ],
)
def test_what_cannot_be_solved_for_is_refused(name, message):
    with pytest.raises(kentei.KenteiError, match=message):
        solved(name, "sure", inputs={"parts": [{"mass": "1 kg"}]})


@settings(max_examples=12)
@given(
    st.sampled_from(
        [
            (POLES, "S-2-calculated", "sign_height", "measured_thickness"),
            (POLES, "S-2-calculated", "lamp_count", "measured_thickness"),
            (POLES, "L-2", "pole_height", "measured_thickness"),
            (POLES, "G-1", "measured_thickness", "sign_height"),
            (MEMBERS, "P1", "span", "axial_wind"),
            (MEMBERS, "P1", "axial_wind", "span"),
        ]
    ),
    st.floats(0.98, 1.1),
)
def test_a_solved_limit_passes_and_one_step_beyond_it_does_not(case, factor):
    path, subject_id, name, moved = case
    run = run_of_submission(open_submission(path), Library())
    subject = run.subject(subject_id)
    inputs = {key: entry.typed for key, entry in subject.entries.items()}
    number, unit = inputs[moved].split()
    inputs[moved] = f"{float(number) * factor} {unit}"

    def submission(**changes):
        changed = {"id": "S", "kind": subject.kind, "inputs": inputs | changes}
        return {"pack": run.plan.reference, "subjects": [changed]}

    def verdict(value):
        try:
            return kentei.check(submission(**{name: f"{value} {solution.unit}"})).verdict
        except kentei.KenteiError:
            return "refused"

    solution = solve(submission(), "S", name)
    ends = [end for each in solution.ranges for end in (each.low, each.high) if end and end.beyond]
    assert ends
    for end in ends:
        assert verdict(end.value) == "pass"
        assert verdict(end.beyond.value) == end.beyond.verdict != "pass"
        step = 1 if name == "lamp_count" else abs(end.value) * 1.001e-3
        assert 0 < abs(end.beyond.value - end.value) <= step


def test_the_command_prints_the_range_and_its_check(cli):
    status, out, _ = cli("solve", POLES, "L-1", "--for", "measured_thickness")
    assert status == 0
    assert "Passes from 2.2 mm up" in out
    assert "is set by remaining_thickness. At 2.199 mm: fail" in out
    assert "2.2 mm 以上" in cli("solve", POLES, "L-1", "--for", "残存板厚", "--lang", "ja")[1]


def test_the_command_lists_options(cli):
    status, out, _ = cli("solve", POLES, "L-1", "--for", "luminaire")
    assert (status, "2 of 4 pass" in out, "KSN-2-H, KSN-3-H" in out) == (0, True, True)


def test_the_command_says_when_nothing_passes(cli):
    status, out, _ = cli("solve", POLES, "S-2", "--for", "sign_area")
    assert (status, "Nothing in the input's range passes." in out) == (1, True)


def test_json_is_the_python_result_and_says_that_it_is_partial(cli):
    arguments = "L-2", "--for", "luminaire_count", "--check", "solid_section", "--format", "json"
    printed = json.loads(cli("solve", POLES, *arguments)[1])
    assert printed == solve(POLES, "L-2", "luminaire_count", check="solid_section").to_dict()
    assert (printed["only"], len(printed["warnings"])) == (["solid_section"], 1)
    assert printed["ranges"][0]["high"]["check"] == "solid_section"


def test_a_check_of_another_kind_is_refused(cli):
    status, _, err = cli("solve", POLES, "L-1", "--for", "luminaire", "--check", "solid_section")
    assert (status, "solid_section" in err) == (2, True)
