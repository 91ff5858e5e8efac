import json
from copy import deepcopy
from pathlib import Path

import pytest
import yaml

import kentei

TOWER = Path(__file__).parents[2] / "examples" / "comm-tower.yaml"
SUBMISSION = yaml.safe_load(TOWER.read_text(encoding="utf-8"))
SUBJECTS = {subject["id"]: subject for subject in SUBMISSION["subjects"]}


def changed(name, **changes):
    """A subject of the example tower with its shared inputs; None leaves an input out."""
    subject = deepcopy(SUBJECTS[name])
    inputs = {**subject["inputs"], **changes}
    return {**subject, "inputs": {key: said for key, said in inputs.items() if said is not None}}


@pytest.fixture
def check(tmp_path):
    def run(*subjects):
        numbered = [{**subject, "id": f"S{n}"} for n, subject in enumerate(subjects)]
        path = tmp_path / "submission.json"
        path.write_text(json.dumps({**SUBMISSION, "subjects": numbered}), encoding="utf-8")
        return kentei.check(path).subjects

    return run


def test_the_whole_tower_passes_and_says_what_it_left():
    result = kentei.check(TOWER)
    assert {subject.verdict for subject in result.subjects} == {"pass"}
    assert result.not_checked.kinds == ["embedded_base", "pile_footing"]
    assert "6.1.4" in result.not_checked.referred
    assert result.not_checked.not_encoded == []


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("tower", {"stair_top_level": "41 m"}),
        ("tower", {"tower_height": "45 m", "minister_approval": False}),
        ("top-diagonal", {"span": "1.4 m"}),
        ("top-diagonal-joint", {"joint_allowable_force": "60 kN"}),
        ("bottom-leg", {"axial_wind": "1000 kN"}),
        ("redundant", {"braced_compression": "9000 kN"}),
        ("base-leeward", {"bearing_stress": "13 N/mm^2"}),
        ("base-windward", {"plate_moment_tension": "7 kN*m"}),
        ("grade-beam", {"shear_short": "500 kN"}),
        ("slab", {"column_force_short": "-3200 kN"}),
        ("footing-windward", {"submerged_volume": "13 m^3", "moment": "30 kN*m"}),
    ],
)
def test_leaving_out_an_input_never_turns_a_failure_into_a_pass(check, name, fault):
    faulty = changed(name, **fault)
    whole, *partial = check(
        faulty, *(changed(name, **{**fault, key: None}) for key in faulty["inputs"])
    )
    assert whole.verdict == "fail"
    assert {subject.verdict for subject in partial} <= {"fail", "incomplete"}


@pytest.mark.parametrize(
    ("name", "changes", "check_name", "reading"),
    [
        ("grade-beam", {"stirrup_legs": 8}, "beam_shear_short", "stirrup-cap"),
        (
            "grade-beam",
            {"main_bar": "D38", "main_bar_count": 2},
            "beam_bending_long",
            "large-bar-areas",
        ),
        ("slab", {"concrete_strength": "24.1 N/mm^2"}, "slab_shear_long", "formulas-below-27"),
        ("slab", {"concrete_strength": "26.9 N/mm^2"}, "slab_shear_long", "formulas-below-27"),
        ("footing-leeward", {"moment": "100 kN*m"}, "bearing", "buoyancy"),
    ],
)
def test_a_reading_is_listed_only_where_it_decides(check, name, changes, check_name, reading):
    plain, affected = check(changed(name), changed(name, **changes))
    assert reading not in plain.checks[check_name].readings
    assert reading in affected.checks[check_name].readings


NO_SECTION = "Table 7-4-3 lacks this section; give its shape and properties instead."


@pytest.mark.parametrize(
    ("name", "changes", "reason"),
    [
        ("top-diagonal", {"section": "L-151x151x10"}, NO_SECTION),
        ("horizontal", {"section": "L-151x151x10"}, NO_SECTION),
        ("bottom-leg", {"section": "P-217x8"}, NO_SECTION),
        (
            "grade-beam",
            {"rebar_grade": "SD490"},
            "Table 4-2-1 covers main bars of SD295, SD345 and SD390 alone.",
        ),
        (
            "grade-beam",
            {"stirrup_grade": "SD490"},
            "Table 4-2-1 covers stirrups of SD295, SD345 and SD390 alone.",
        ),
    ],
)
def test_a_name_that_the_tables_lack_gives_one_reason(check, name, changes, reason):
    (subject,) = check(changed(name, **changes))
    beyond = [each for each in subject.checks.values() if each.verdict == "out_of_scope"]
    assert {each.reason for each in beyond} == {reason}
