import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kentei.evaluate import solve
from toy_pack import faults, results, toy_plan, values

RULES = """
    inputs:
      x: {title: {en: X}}
      a: {title: {en: A}}
    values:
      level: {$, formula: "LEVEL"}
      root: {$, solve: {vary: x, from: START, to: END, until: "UNTIL" STEPPED}}
    checks:
      solved: {$, require: root <= 1000}
"""


def rules(until, start=0, end=10, level="round_down(x)", stepped=""):
    text = RULES.replace("UNTIL", until).replace("LEVEL", level)
    text = text.replace("START", str(start)).replace("END", str(end))
    return text.replace(" STEPPED", stepped and f", stepped_by: {stepped}")


def solved(until, a, **options):
    return results(toy_plan(rules(until, **options)), {"a": a})[0]


@pytest.mark.parametrize(
    ("until", "a", "root"),
    [
        ("x^2 >= a", 2, math.sqrt(2)),
        ("a / x <= 1", 0.003, 0.003),
        ("exp(5 * x) >= a", 7, math.log(7) / 5),
        ("cbrt(x - a) >= 0", 3.3, 3.3),
        ("x^9 >= a", 1e-9, 0.1),
        ("level >= a", 4, 4),
        ("level * 0.1 >= a", 0.7, 7),
        ("x >= a", 10, 10),
    ],
)
def test_the_root_is_found(until, a, root):
    assert values(solved(until, a))["root"] == pytest.approx(root, rel=2e-9)


def test_the_safe_end_may_be_the_lower():
    assert values(solved("x^2 <= a", 2, start=10, end=0))["root"] == pytest.approx(2**0.5, 1e-11)


def test_a_root_at_zero_is_found():
    assert values(solved("x >= a", 0, start=-3))["root"] == pytest.approx(0, abs=1e-15)


@given(st.sampled_from(["a / x <= 1", "a / x < 1", "x^3 > a", "x^3 >= a"]), st.floats(0.01, 9))
def test_the_comparison_holds_at_its_root_as_reported_and_not_just_short_of_it(until, a):
    plan = toy_plan(rules(until) + f"      holds: {{$, require: {until}}}\n")
    root = values(results(plan, {"a": a})[0])["root"]
    at, short = results(plan, {"a": a, "x": root}, {"a": a, "x": root * (1 - 1e-8)})
    assert (at.checks["holds"].verdict, short.checks["holds"].verdict) == ("pass", "fail")


@pytest.mark.parametrize(
    ("until", "a", "reason"),
    [
        ("x >= a", 11, "root"),
        ("x >= a", -1, "whole range"),
        ("a / x >= 0", 1, "whole range"),
        ("sqrt(x - a) >= 0", 3, "negative"),
        ("sqrt(abs(x - 5) - a) * 0 + x >= 4.5", 1, "negative"),
    ],
)
def test_neither_an_end_nor_the_edge_of_a_fault_is_taken_for_a_root(until, a, reason):
    subject = solved(until, a)
    assert "root" not in subject.values
    assert subject.checks["solved"].verdict == "out_of_scope"
    assert reason in subject.checks["solved"].reason


@pytest.mark.parametrize("until", ["x >= a", "(if x > 6 then x else a) >= 2"])
def test_an_unknown_input_met_on_the_way_is_asked_for(until):
    check = results(toy_plan(rules(until)), {})[0].checks["solved"]
    assert (check.verdict, check.missing) == ("incomplete", ["a"])


@pytest.mark.parametrize(
    ("until", "a", "root"),
    [
        ("x >= a + 0.5 * level", 2.2, 4.2),  # holds from 3.7 to 4, too
        ("x >= a + 0.9 * level", 0.55, 5.05),  # five roots before it
        ("x >= a + 0.5 * level", 0.2, 0.2),
        ("x >= a - 0.5 * level", 6.3, 4.3),  # steps that help
        ("x >= a - 2 * level", 11, 4),  # the root is a step itself
    ],
)
def test_of_several_roots_the_one_nearest_the_safe_end_is_taken(until, a, root):
    assert values(solved(until, a, stepped="level"))["root"] == pytest.approx(root, rel=2e-9)


def test_a_search_that_runs_out_of_steps_gives_no_root(monkeypatch):
    monkeypatch.setattr(solve, "_MOST_STEPS", 2)
    check = solved("x >= a + 0.9 * level", 0.55, stepped="level").checks["solved"]
    assert check.verdict == "out_of_scope"
    assert "did not settle" in check.reason


def test_a_root_does_not_depend_on_the_batch(monkeypatch):
    plan = toy_plan(rules("sqrt(x - 1) >= a + 0.1 * level", stepped="level"))
    inputs = [{"a": n / 7 - 0.4} for n in range(22)] + [{}]
    alone = [results(plan, each)[0] for each in inputs]
    monkeypatch.setattr(solve, "_ROWS_AT_ONCE", 5)
    together = results(plan, *inputs)
    assert [(s.values, s.checks) for s in together] == [(s.values, s.checks) for s in alone]
    assert {s.verdict for s in together} == {"pass", "out_of_scope", "incomplete"}


@pytest.mark.parametrize("stepped", ["2 * level", "x"])
def test_stepped_by_must_name_a_value(stepped):
    (problem,) = faults(rules("x >= level", stepped=stepped))
    assert "must name a value" in problem.cause["en"]
