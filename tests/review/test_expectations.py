import pytest

import kentei
from toy_pack import write_toy

RULES = """
    inputs: {load: {$}}
    checks:
      strength:
        $
        cases: [{when: load <= 5, require: load <= 1}, {require: load <= 2, notes: guess}]
        advice: [{when: load < 3, text: {en: Try a thicker plate.}}]
"""
NOTES = "notes: {guess: {standing: inferred, text: {en: A guess.}}}"


@pytest.mark.parametrize(
    ("load", "expected", "holds"),
    [
        (2, "advice: {strength: [thicker]}", True),
        (2, "advice: {strength: [thinner]}", False),
        (2, "advice: {strength: []}", False),
        (4, "advice: {strength: []}", True),
        (6, "readings: {strength: {guess: true}}", True),
        (4, "readings: {strength: {guess: true}}", False),
        (4, "readings: {strength: {guess: false}}", True),
        (4, "readings: {strength: {misspelt: false}}", False),
    ],
)
def test_an_example_may_assert_advice_and_readings(tmp_path, load, expected, holds):
    folder = write_toy(tmp_path, RULES, notes=NOTES) / "examples" / "worked"
    folder.mkdir(parents=True)
    example = f"- {{name: e, source: s, kind: thing, inputs: {{load: {load}}}, {expected}}}"
    (folder / "all.yaml").write_text(example)
    (result,) = kentei.run_tests(tmp_path)
    assert (not result.differences) == holds
