import pytest

from toy_pack import results, toy_plan, values

RULES = """
notes:
  guessed: {standing: inferred, text: {en: A guess.}}
inputs:
  grade: {$, type: text}
  t: {$, unit: mm}
tables:
  strengths:
    $
    keys: [grade, t]
    rows: |
      grade, t [mm],        f,   g, notes
      A | B, <= 40,         235, 1,
      A | B, 40 < x <= 100, 215, ,  guessed@f
      C,     ,              325, 3,
  gusts:
    $
    keys: [grade, t]
    interpolate: t
    rows: |
      grade, t [mm], f
      A,     80,     2.0
      A,     20,     2.6
      B,     20,     3
values:
  f: {$, formula: "strengths(grade, t).f"}
  g: {$, overridable: true, formula: "strengths(grade, t).g"}
  gust: {$, formula: "gusts(grade, t).f"}
checks:
  strong: {$, require: f >= 100}
  has_g: {$, require: g <= 9}
"""
CASES = [
    ({"grade": "A", "t": "0.04 m"}, {"f": 235, "g": 1, "gust": 2.4}, "pass", []),
    ({"grade": "B", "t": "40.001 mm"}, {"f": 215}, "pass", []),
    ({"grade": "B", "t": "2 cm"}, {"f": 235, "g": 1, "gust": 3}, "pass", []),
    ({"grade": "A", "t": "80 mm"}, {"f": 215, "gust": 2}, "pass", []),
    ({"grade": "A", "t": "101 mm"}, {}, "out_of_scope", []),
    ({"grade": "C"}, {"f": 325, "g": 3}, "pass", []),
    ({"grade": "A"}, {}, "incomplete", ["t"]),
    ({"t": "101 mm"}, {}, "incomplete", ["grade"]),
    ({"grade": "Z"}, {}, "out_of_scope", []),
]


@pytest.mark.parametrize("together", [True, False])
def test_lookups(together):
    plan, inputs = toy_plan(RULES), [case[0] for case in CASES]
    found = results(plan, *inputs) if together else [results(plan, each)[0] for each in inputs]
    for (_, figures, verdict, missing), subject in zip(CASES, found, strict=True):
        assert values(subject) == pytest.approx(figures)
        assert (subject.checks["strong"].verdict, subject.checks["strong"].missing) == (
            verdict,
            missing,
        )


def test_a_blank_cell_asks_for_the_value_and_a_note_belongs_to_its_cell():
    thin, thick = results(
        toy_plan(RULES), {"grade": "A", "t": "9 mm"}, {"grade": "A", "t": "50 mm"}
    )
    assert thick.checks["has_g"].missing == ["g"]
    assert (thin.checks["strong"].readings, thick.checks["strong"].readings) == ([], ["guessed"])
