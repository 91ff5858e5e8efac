import pytest
from hypothesis import given
from hypothesis import strategies as st

from toy_pack import results, toy_plan, values

RULES = """
inputs:
  a: {$, unit: m}
  b: {$, unit: m}
  n: {$}
  heat: {$, unit: degC}
  turn: {$, unit: deg}
  strength: {$, unit: N/mm^2}
values:
  up: {$, unit: mm, formula: "round_up(a, 0.1 mm)"}
  down: {$, unit: mm, formula: "round_down(a, 0.1 mm)"}
  near: {$, unit: mm, formula: "round(a, 0.1 mm)"}
  cut: {$, formula: "truncate_digits(n, 3)"}
  kept: {$, unit: m, formula: b * a / b}
  shear: {$, unit: N/mm^2, empirical: {strength: N/mm^2}, formula: 0.8 * strength^0.7}
  doubled: {$, unit: m, formula: 2 * a}
  doubled_b: {$, unit: m, formula: doubled(a = b)}
checks:
  at_most: {$, require: a <= b}
  below: {$, require: a < b}
  factored: {$, require: 1.1 * a <= b}
  left_over: {$, require: b - 1.1 * a > 0}
  warm: {$, require: heat >= 2 degC}
  quotient: {$, require: "not min(a / b, 1) > 5"}
  root: {$, require: sqrt(n) <= 5}
  guarded: {$, require: if n > 0 then ln(n) <= 5 else true}
  secant: {$, require: 1 / cos(turn) >= 1}
  huge: {$, require: n^9 * n^9 + n <= 1}
  growth: {$, require: exp(n) >= 1}
"""


def one(**inputs):
    return results(toy_plan(RULES), inputs)[0]


@pytest.mark.parametrize(
    ("check", "inputs", "verdict"),
    [
        ("at_most", {"a": "700 mm", "b": "0.7 m"}, "pass"),
        ("at_most", {"a": "700.001 mm", "b": "0.7 m"}, "fail"),
        ("below", {"a": "0.7 m", "b": "700 mm"}, "fail"),
        ("factored", {"a": "400 m", "b": "440 m"}, "pass"),
        ("left_over", {"a": "0.3 m", "b": "330 mm"}, "fail"),
        ("warm", {"heat": "275.15 K"}, "pass"),
        ("warm", {"heat": "1.99 degC"}, "fail"),
        ("guarded", {"n": -1}, "pass"),
        ("quotient", {"a": "1 m", "b": "0 m"}, "out_of_scope"),
        ("quotient", {"a": "0 m", "b": "0 m"}, "out_of_scope"),
        ("root", {"n": -1}, "out_of_scope"),
        ("secant", {"turn": "90 deg"}, "out_of_scope"),
        ("huge", {"n": "1e20"}, "out_of_scope"),
        ("growth", {"n": 1000}, "out_of_scope"),
    ],
)
def test_limits_and_faults(check, inputs, verdict):
    assert one(**inputs).checks[check].verdict == verdict


def test_a_fault_touches_one_subject_and_says_what_it_is():
    bad, good = results(toy_plan(RULES), {"a": "1 m", "b": "0 m"}, {"a": "1 m", "b": "2 m"})
    assert bad.checks["quotient"].reason == "quotient divides by zero."
    assert "kept" not in bad.values
    assert (bad.checks["at_most"].verdict, good.checks["quotient"].verdict) == ("fail", "pass")


@given(
    st.integers(-5000, 5000), st.integers(0, 9), st.sampled_from([("mm", 2), ("cm", 3), ("m", 5)])
)
def test_rounding_agrees_with_whole_number_arithmetic(tenths, hundredths, unit):
    size = tenths * 10 + hundredths
    found = values(one(a=f"{size}e-{unit[1]} {unit[0]}"))
    half_away = (abs(size) + 5) // 10 * (1 if size > 0 else -1)
    assert (found["down"], found["up"], found["near"]) == (
        size // 10 / 10,
        -(-size // 10) / 10,
        half_away / 10,
    )


@pytest.mark.parametrize(
    ("number", "cut"), [(91.69, 91.6), (156.99, 156), (100, 100), (14.9, 14.9), (0, 0)]
)
def test_truncating_digits(number, cut):
    assert values(one(n=number))["cut"] == cut


def test_an_empirical_formula_reads_its_input_in_its_own_unit():
    assert values(one(strength="24000 kPa"))["shear"] == pytest.approx(0.8 * 24**0.7)


def test_a_rule_with_a_changed_input():
    assert values(one(b="3 m"))["doubled_b"] == 6


def test_the_longest_chain_of_rules_runs():
    chain = "".join(
        f"  v{n + 1}: {{$, formula: (v{n} + 1) * 1 * 1 * 1}}\n"
        for n in range(199, -1, -1)
        if n < 199
    )
    (subject,) = results(toy_plan(f"inputs:\n  v0: {{$}}\nvalues:\n{chain}"), {"v0": 0})
    assert values(subject)["v199"] == 199
