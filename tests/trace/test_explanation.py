import json

import pytest

import kentei
from kentei.api.checking import explain_run
from kentei.api.checking import run_of as submitted
from kentei.load.library import Library
from kentei.output.explanation_text import explanation_lines
from kentei.output.terminal import Terminal
from kentei.read.submission import open_submission
from kentei.resources import EXAMPLES
from kentei.trace.figures import ratio_text
from toy_pack import run_of, toy_plan

MEMBERS = EXAMPLES / "comm-tower-members.yaml"
RULES = """
inputs:
  load: {$, unit: kN}
  factor: {$, default: 1.5}
declarations:
  signed: {$}
values:
  limit: {$, unit: kN, overridable: true, formula: 10 kN}
checks:
  strong: {$, require: factor * load <= limit and signed}
"""


def test_each_step_comes_once_after_those_that_it_reads():
    steps = kentei.explain(MEMBERS, "D3", "strength").steps
    seen = set()
    for step in steps:
        assert step.id not in seen
        assert set(step.reads) <= seen
        seen.add(step.id)
    assert "axial_wind" in seen
    assert not {"moment_wind", "stress_ratio[G+P+0.7S]"} & seen


def test_a_step_has_its_formula_numbers_clause_and_row():
    steps = {step.id: step for step in kentei.explain(MEMBERS, "D3", "natural_frequency").steps}
    frequency = steps["natural_frequency"]
    assert (frequency.clauses, frequency.equations, frequency.unit) == (["7.4"], ["7-4-5"], "Hz")
    assert frequency.lines[0].numbers == (
        "pi / (2 * (2 m)^2) * sqrt(205000 N/mm^2 * 258 cm^4 / (7850 kg/m^3 * 29.21 cm^2))"
    )
    assert "L-150x150x10" in steps["min_inertia"].rows[0]


def test_origins_evidence_and_digits_that_agree_with_the_verdict():
    inputs = {
        "load": "6.666667 kN",
        "limit": "10 kN",
        "signed": {"value": True, "evidence": "S-12"},
    }
    explanation = explain_run(run_of(toy_plan(RULES), inputs), "S0", "strong", "en")
    lines = {step.id: step.lines[0] for step in explanation.steps}
    assert [lines[name].origin for name in ("factor", "limit", "strong")] == [
        "default",
        "given",
        "derived",
    ]
    assert lines["strong"].numbers == "1.5 * 6.666667 kN <= 10 kN and true"
    assert "given; evidence: S-12" in "\n".join(explanation_lines(explanation, Terminal()))


@pytest.mark.parametrize(
    ("ratio", "text"), [(0.887, "0.89"), (1.0004, "1.0004"), (0.9996, "0.9996"), (1, "1.00")]
)
def test_a_ratio_is_shown_as_1_only_if_it_is_1(ratio, text):
    assert ratio_text(ratio) == text


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_every_check_of_the_examples_explains_to_its_verdict(path):
    run = submitted(open_submission(path), Library())
    for subject in {each.kind: each for each in run.result().subjects}.values():
        for name, check in subject.checks.items():
            explanation = explain_run(run, subject.id, name, "en")
            assert explanation.steps[-1].check == check
            assert name in "".join(explanation_lines(explanation, Terminal()))
            json.dumps(explanation.to_dict(), allow_nan=False)


def test_the_text_says_each_thing_once():
    rules = """
    inputs:
      shape: {$, choices: [angle, pipe]}
      size: {$, unit: mm}
      spare: {$, type: boolean}
    values:
      factor: {$, formula: 1.25}
      width: {$, unit: mm, formula: "if shape == 'pipe' then size else factor * size"}
    checks:
      wide: {$, require: width(size = 8 mm) > 5 mm or spare}
    """
    explanation = explain_run(run_of(toy_plan(rules), {"shape": "angle"}), "S0", "wide", "en")
    lines = [line.strip() for line in explanation_lines(explanation, Terminal())]
    assert "width(size = 8 mm) = 10 mm  (derived)" in lines
    assert "as this is false: shape == 'pipe' [angle]" in lines
    assert "= 1.25" not in lines
    assert not [line for line in lines if line.startswith("spare")]
