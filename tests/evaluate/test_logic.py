from itertools import product

import pytest

from toy_pack import results, toy_plan, values

LOGIC = """
inputs:
  a: {$, type: boolean}
  b: {$, type: boolean}
  x: {$, unit: m}
  y: {$, unit: m}
  z: {$, unit: m}
values:
  bounded: {$, unit: m, formula: x, valid: [{when: x < 9 m, otherwise: {en: Too long.}}]}
  chosen: {$, unit: m, formula: if a then x else y}
  sometimes: {$, unit: m, applies: a, formula: x}
  is_there: {$, type: boolean, formula: exists(sometimes)}
  banded: {$, cases: [{when: x < 1 m, formula: 1}, {when: y < 1 m, formula: 2}]}
  cleared: {$, type: boolean, formula: passes(gated)}
checks:
  both: {$, all: [a, b]}
  either: {$, any: [a, b]}
  nested: {$, all: [a or b, x <= y]}
  sizes: {$, any: [x <= 1 m, y <= 1 m]}
  all_sizes: {$, all: [x <= 1 m, 1 m >= y]}
  gated: {$, applies: a, require: bounded <= y}
  branching: {$, require: if a then x <= z else y <= z}
  needs_absent: {$, require: sometimes <= 1 m}
  in_gap: {$, require: banded <= 2}
  refusing:
    $
    cases: [{when: x > 1 m, fail: {en: It falls over.}}, {require: x <= y}]
    advice: [{when: b, text: {en: Try a wider base.}}]
"""


def one(**inputs):
    return results(toy_plan(LOGIC), inputs)[0]


def test_three_valued_logic():
    pairs = list(product([True, False, None], repeat=2))
    found = results(toy_plan(LOGIC), *({"a": a, "b": b} for a, b in pairs))
    for (a, b), subject in zip(pairs, found, strict=True):
        unknown = "incomplete" if None in (a, b) else None
        assert subject.checks["both"].verdict == ("fail" if False in (a, b) else unknown or "pass")
        assert subject.checks["either"].verdict == ("pass" if True in (a, b) else unknown or "fail")


@pytest.mark.parametrize(
    ("check", "inputs", "verdict", "missing"),
    [
        ("sizes", {"x": "2 m"}, "incomplete", ["y"]),
        ("sizes", {"x": "1 m"}, "pass", []),
        ("all_sizes", {"x": "2 m"}, "fail", []),
        ("all_sizes", {}, "incomplete", ["x", "y"]),
        ("gated", {"a": False, "x": "10 m"}, "not_applicable", []),
        ("gated", {"x": "10 m"}, "out_of_scope", []),
        ("gated", {"x": "1 m", "y": "2 m"}, "incomplete", ["a"]),
        ("branching", {"a": True}, "incomplete", ["x", "z"]),
        ("branching", {}, "incomplete", ["a", "z"]),
        ("branching", {"x": "1 m", "y": "3 m", "z": "2 m"}, "incomplete", ["a"]),
        ("branching", {"x": "1 m", "y": "2 m", "z": "2 m"}, "pass", []),
        ("needs_absent", {"a": False, "x": "1 m"}, "out_of_scope", []),
        ("in_gap", {"x": "1 m", "y": "1 m"}, "out_of_scope", []),
    ],
)
def test_missing_names_only_what_could_still_decide(check, inputs, verdict, missing):
    found = one(**inputs).checks[check]
    assert (found.verdict, found.missing) == (verdict, missing)
    assert bool(found.reason) == (verdict == "out_of_scope")


def test_ratios_and_what_governs():
    checks = one(x="0.5 m", y="2 m", a=True, b=False).checks
    assert (checks["sizes"].ratio, checks["sizes"].governs) == (0.5, "x <= 1 m")
    assert (checks["all_sizes"].ratio, checks["all_sizes"].governs) == (2, "1 m >= y")
    assert (checks["both"].ratio, checks["both"].governs) == (None, "b")
    assert one(x="2 m").checks["sizes"].ratio is None
    assert one(a=True, b=False, x="2 m", y="1 m").checks["nested"].governs == "x <= y"


def test_a_limit_that_is_not_positive_gives_no_ratio():
    for limit, verdict in (("0 m", "fail"), ("-1 m", "fail")):
        check = one(a=True, x="1 m", y=limit).checks["gated"]
        assert (check.verdict, check.ratio) == (verdict, None)


def test_a_failure_with_a_reason_and_advice():
    check = one(x="2 m", b=True).checks["refusing"]
    assert (check.verdict, check.ratio, check.reason) == ("fail", None, "It falls over.")
    assert check.advice == ["Try a wider base."]
    assert one(x="2 m", b=False).checks["refusing"].advice == []


def test_values_that_read_existence_and_verdicts():
    assert values(one(a=False)) == {"is_there": False, "cleared": False}
    assert values(one(a=True, x="1 m", y="1 m"))["cleared"] is True
    assert values(one(x="1 m", y="100 cm"))["chosen"] == 1


def test_a_broken_limit_is_the_only_reason_given():
    rules = """
    inputs:
      x: {$}
    values:
      root: {$, formula: sqrt(x), valid: [{when: x >= 0, otherwise: {en: Negative.}}]}
    checks:
      c: {$, cases: [{when: root < 2, require: true}, {out_of_scope: {en: Too large.}}]}
    """
    negative, large = results(toy_plan(rules), {"x": -1}, {"x": 9})
    assert (negative.checks["c"].reason, large.checks["c"].reason) == ("Negative.", "Too large.")
