"""What the wind-turbine pack's examples cannot say: whole submissions, bases and notes."""

from pathlib import Path

import pytest
import yaml

import kentei

EXAMPLES = Path(__file__).parents[2] / "examples"
SUBMISSIONS = ["wind-turbine.yaml", "wind-turbine-static.yaml"]
EDITIONS = ["wind-turbine@2014-05", "wind-turbine@2023-03"]
STATIC = {"total_height": "50 m", "floating": False, "design_route": "static"}
# Answers that describe the turbine; any other "yes" is a provision that must hold.
CIRCUMSTANCES = {"has_pressure_equipment", "winter_lightning_region"}


def submission(name):
    return yaml.safe_load((EXAMPLES / name).read_text(encoding="utf-8"))


def checked(pack, kind, inputs):
    subjects = [{"id": "S", "kind": kind, "inputs": inputs}]
    return kentei.check({"pack": pack, "subjects": subjects}).subjects[0]


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_the_example_passes_with_every_kind_and_no_clause_left_out(name):
    result = kentei.check(EXAMPLES / name)
    assert result.verdict == "pass"
    assert result.not_checked.kinds == []
    assert result.not_checked.not_encoded == []


@pytest.mark.parametrize("name", SUBMISSIONS)
@pytest.mark.parametrize(("answer", "verdict"), [(False, "fail"), (None, "incomplete")])
def test_no_declaration_can_be_denied_or_left_out(name, answer, verdict):
    said = submission(name)
    inputs = said["subjects"][0]["inputs"]
    declared = [key for key, each in inputs.items() if each is True or isinstance(each, dict)]
    denied_alternatives = {"site_inaccessible", "fenced", "tower_door_secured"} - set(declared)
    inputs |= dict.fromkeys(denied_alternatives, False)
    said["subjects"] = []
    for key in sorted(set(declared) - CIRCUMSTANCES):
        changed = {other: each for other, each in inputs.items() if other != key}
        changed |= {} if answer is None else {key: answer}
        said["subjects"].append({"id": key, "kind": "turbine", "inputs": changed})
    said["inputs"] = {key: each for key, each in said["inputs"].items() if key in STATIC}
    verdicts = {subject.id: subject.verdict for subject in kentei.check(said).subjects}
    assert len(verdicts) > 35
    assert verdicts == dict.fromkeys(verdicts, verdict)


@pytest.mark.parametrize("pack", EDITIONS)
def test_checks_on_the_engineers_answers_are_marked_declared(pack):
    def with_basis(kind, basis):
        checks = checked(pack, kind, STATIC).checks
        return {name for name, check in checks.items() if check.basis == basis}

    assert with_basis("turbine", "computed") <= {"lightning_charge"}
    assert with_basis("loads", "declared") == {"snow_basis"}
    assert with_basis("foundation", "declared") == {
        "concrete_quality",
        "stability",
        "bar_anchorage",
    }


def test_the_later_edition_changes_no_verdict_for_business_use():
    said = submission("wind-turbine-static.yaml")
    before, after = (kentei.check(said | {"pack": pack}).subjects for pack in EDITIONS)
    for old, new in zip(before, after, strict=True):
        assert old.values == new.values
        for name, check in old.checks.items():
            assert (check.verdict, check.ratio) == (
                new.checks[name].verdict,
                new.checks[name].ratio,
            )


@pytest.mark.parametrize(("strength", "inferred"), [(21, False), (21.1, True)])
def test_the_reading_on_concrete_shear_is_listed_only_above_fc_21(strength, inferred):
    inputs = STATIC | {
        "heavy_snow_region": False,
        "stress_type": "concrete_shear",
        "concrete_strength": f"{strength} MPa",
        **{f"stress_{load}": "0.1 MPa" for load in ("dead", "live", "operating_wind")},
    }
    check = checked(EDITIONS[0], "stress_point", inputs).checks["long_term_stress"]
    assert ("strong-concrete-shear" in check.readings) == inferred
