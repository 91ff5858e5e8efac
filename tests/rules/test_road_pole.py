import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kentei
from kentei.api.checking import run_of
from kentei.load.library import Library
from kentei.read.submission import open_submission
from kentei.resources import EXAMPLES

EXAMPLE = EXAMPLES / "road-pole.yaml"
RUN = run_of(open_submission(EXAMPLE), Library())
ROW_A1 = {"post_diameter": "216.3 mm", "beam_diameter": "101.6 mm", "sign_area": "3.2 m^2"} | {
    "post_height": "6.5 m",
    "beam_length": "3.1 m",
}
ROW_E3 = {"post_type": "portal_I", "post_diameter": "216.3 mm", "beam_diameter": "101.6 mm"} | {
    "sign_area": "30 m^2",
    "beam_length": "20 m",
    "post_spacing": "800 mm",
}


def checked(subject_id, **changes):
    subject = RUN.subject(subject_id)
    inputs = {name: entry.typed for name, entry in subject.entries.items()} | changes
    subjects = [{"id": "S", "kind": subject.kind, "inputs": inputs}]
    return kentei.check({"pack": "road-pole", "subjects": subjects}).subjects[0]


def test_the_example_has_every_kind_and_every_class():
    subjects = RUN.result().subjects
    assert {each.kind for each in subjects} == set(RUN.plan.kinds)
    assert {each.values["thickness_class"].value for each in subjects} == {"i", "ii", "iii"}


@pytest.mark.parametrize(
    ("changes", "advice"),
    [
        ({"measured_thickness": "6.7 mm"}, []),
        ({"measured_thickness": "6.0 mm"}, ["cantilever_sign_post"]),
        ({"measured_thickness": "5.9 mm"}, ["cantilever_sign_post", "unlikely"]),
        ({"measured_thickness": "0 mm"}, []),
        ({"measured_thickness": "4 mm", **ROW_E3}, ["portal_sign_post"]),
    ],
)
def test_a_failure_by_the_table_names_the_kind_that_may_clear_it(changes, advice):
    given_advice = checked("S-2", **changes).checks["remaining_thickness"].advice
    assert all(word in text for word, text in zip(advice, given_advice, strict=True))


@pytest.mark.parametrize(
    ("subject", "changes", "readings"),
    [
        ("S-2", {}, ["recovered-diameter"]),
        ("S-2", {"measured_thickness": "9 mm"}, ["recovered-diameter"]),
        ("S-2", ROW_A1, []),
        ("S-2", ROW_A1 | {"beam_diameter": "89.1 mm"}, ["thinner-beam"]),
        ("L-2", {}, []),
        ("L-2", {"section_shape": "square"}, ["square-diagonal"]),
        ("S-2-calculated", {"post_type": "T"}, ["balanced-arms"]),
        ("G-1", {}, []),
        ("G-1", {"sign_offset": "1 m"}, ["off-centre-board"]),
    ],
)
def test_a_verdict_names_just_the_inferred_readings_that_it_rests_on(subject, changes, readings):
    assert checked(subject, **changes).checks["remaining_thickness"].readings == readings


def test_the_trace_shows_the_root_and_the_comparison_there(cli):
    out = cli("explain", EXAMPLE, "L-2", "side_thickness")[1]
    assert "235 N/mm^2 <= 235 N/mm^2" in out
    assert "section_modulus(measured_thickness = " in out


@settings(max_examples=12)
@given(
    st.sampled_from(["S-2-calculated", "G-1"]),
    st.sampled_from([216.3, 267.4, 318.5]),
    st.floats(0.8, 2.6),
    st.floats(1, 1.03),
)
def test_a_solved_limit_passes_and_one_step_under_it_fails(subject, diameter, height, thicker):
    def at(wall):
        sizes = {"post_diameter": f"{diameter} mm", "sign_height": f"{height} m"}
        return checked(subject, measured_thickness=f"{wall} mm", **sizes)

    def greatest_ratio(wall):
        return max(each.value for name, each in at(wall).values.items() if name.endswith("_ratio"))

    solved = at(5).values
    root, limit = solved["required_thickness"].value, solved["limit_thickness"].value
    assert (at(limit).verdict, at(limit - 0.1).verdict) == ("pass", "fail")
    assert greatest_ratio(root) == pytest.approx(1, abs=1e-10)
    assert greatest_ratio(root - 1e-6) > 1 >= greatest_ratio(root * thicker + 1e-9)
