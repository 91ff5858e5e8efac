"""The fleet's order, and what the pack's page tells a utility to do."""

import re
from pathlib import Path

import pytest
import yaml

import kentei

ROOT = Path(__file__).parents[2]
FLEET = ROOT / "examples" / "transmission-tower.yaml"
PAGE = (ROOT / "docs" / "packs" / "transmission-tower.md").read_text(encoding="utf-8")
SHARED, *OWN_FILES = re.findall(r"```yaml\n(.*?)```", PAGE, flags=re.S)
B66_LIMIT = 5.6e-3 + 9.5e-4 * 5
"""The page's made-up curve at H/B = 5, which is T06's."""


def fleet():
    return yaml.load(FLEET.read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


def value(result, tower, name):
    return result.subject(tower).values[name].value


def test_the_example_has_every_class_and_keeps_the_undecided_apart():
    found = {
        each.id: (each.rank, each.verdict, getattr(each.values.get("screening_class"), "value", ""))
        for each in kentei.check(FLEET).subjects
    }
    assert found == {
        "T03": (1, "fail", "I"),
        "T04": (2, "fail", "II'"),
        "T05": (3, "pass", "III"),
        "T02": (4, "pass", "III"),
        "T01": (5, "pass", "adequate"),
        "T06": (None, "incomplete", ""),
        "T07": (None, "out_of_scope", ""),
    }


def test_only_a_class_ii_tower_is_ranked_by_its_index():
    towers = {  # the stress ratios of posts and braces, then DCR_T in each direction
        "adequate": (0.5, 0.5, 0.1, 0.1),
        "adequate, large index": (0.5, 0.5, 3.0, 3.0),
        "III": (0.9, 1.5, 0.4, 0.6),
        "III, tied": (0.9, 1.5, 0.6, 0.2),
        "III, larger": (0.9, 1.1, 0.9, 0.1),
        "II'": (0.9, 1.5, 1.0, 0.5),
        "II', larger": (0.9, 1.5, 0.5, 2.0),
        "I, small index": (1.5, 0.9, 0.1, 0.1),
        "II', one direction": (0.9, 1.5, None, 1.1),
        "I, large index": (1.5, 0.9, 5.0, 5.0),
        "undecided": (0.9, 1.5, None, 0.9),
    }
    names = ("post_stress_ratio", "brace_stress_ratio")
    names += ("response_drift_longitudinal", "response_drift_transverse")
    submission = fleet()
    submission["inputs"] |= {"limit_drift_longitudinal": 1, "limit_drift_transverse": 1}
    submission["subjects"] = [
        {"id": name, "kind": "tower", "inputs": dict(zip(names, figures, strict=True))}
        for name, figures in towers.items()
    ]
    ranks = [each.rank for each in kentei.check(submission).subjects]
    assert ranks == [9, 10, 7, 8, 6, 5, 4, 1, 2, 3, None]


def test_a_tower_is_judged_alone_as_in_its_fleet():
    submission, together = fleet(), kentei.check(FLEET)
    for tower in submission["subjects"]:
        (alone,) = kentei.check(submission | {"subjects": [tower]}).subjects
        among = together.subject(alone.id)
        assert (alone.values, alone.checks) == (among.values, among.checks)


def test_the_page_shows_what_is_printed(cli):
    status, printed, _ = cli("check", FLEET)
    assert status == 1
    assert re.search(r"```text\n(.*?)```", PAGE, flags=re.S)[1] in printed
    assert "T06  incomplete    missing: yield_intercept_longitudinal," in printed


def test_a_partial_run_ranks_no_tower():
    result = kentei.check(FLEET, only=["main_post_strength"])
    assert result.subject("T04").verdict == "pass"
    assert {each.rank for each in result.subjects} == {None}


def test_shared_coefficients_fill_the_gap_and_replace_those_of_other_series():
    submission = fleet()
    submission["inputs"] |= yaml.load(SHARED, Loader=yaml.BaseLoader)["inputs"]
    result = kentei.check(submission)
    assert value(result, "T06", "limit_drift_longitudinal") == pytest.approx(B66_LIMIT)
    assert value(result, "T02", "series") == "A66"
    assert value(result, "T02", "limit_slope_longitudinal") == 9.5e-4


def test_an_amending_folder_fills_the_gap_for_its_series_alone(tmp_path):
    folder = tmp_path / "our-rules"
    folder.mkdir()
    for text in OWN_FILES:
        (tmp_path / text.splitlines()[0].removeprefix("# ")).write_text(text, encoding="utf-8")
    result, shipped = kentei.check(FLEET, rules=folder), kentei.check(FLEET)
    assert result.pack.edition == "ours"
    assert value(result, "T06", "limit_drift_longitudinal") == pytest.approx(B66_LIMIT)
    assert (result.subject("T06").verdict, result.subject("T06").rank) == ("pass", 3)
    assert result.subject("T02").values == shipped.subject("T02").values
    assert shipped.subject("T06").values.items() <= result.subject("T06").values.items()

    submission = fleet()
    submission["inputs"]["voltage"] = "275 kV"
    check = kentei.check(submission, rules=folder).subject("T06").checks["post_buckling_transverse"]
    assert "limit_slope_transverse" in check.missing


@pytest.mark.parametrize(("brace", "readings"), [(1.2, ["equal-ratios"]), (1.1, []), (1.3, [])])
def test_the_reading_on_equal_ratios_shows_only_where_it_decides(brace, readings):
    inputs = {"post_stress_ratio": 1.2, "brace_stress_ratio": brace}
    submission = fleet() | {"subjects": [{"id": "T", "kind": "tower", "inputs": inputs}]}
    assert kentei.check(submission).subject("T").checks["main_post_strength"].readings == readings
