import pytest
from hypothesis import given
from hypothesis import strategies as st

from kentei.resources import EXAMPLES
from kentei.sheet.expression import Expression, figure, numeral, rounded
from kentei.sheet.mathml import mathml
from printed_arithmetic import faults_in, printed_lines
from sheet_pages import example_sheet, squeezed, text_of, toy_sheet

SUBMISSIONS = sorted(path.name for path in EXAMPLES.glob("*.yaml"))
INPUTS = """
inputs:
  force: {$, symbol: P, unit: kN}
  area: {$, symbol: A, unit: cm^2}
  a: {$, symbol: a, unit: m}
  b: {$, symbol: b, unit: mm}
"""


def worked(rules, **inputs):
    sheet = toy_sheet(INPUTS + rules, inputs)
    assert printed_lines(sheet)
    assert faults_in(sheet) == []
    return text_of(sheet)


def value(formula, unit, more=""):
    return f'values:\n  x: {{$, symbol: x, unit: "{unit}", formula: "{formula}"{more}}}\n'


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_every_line_of_a_shipped_example_can_be_recomputed(name):
    sheet = example_sheet(name, "en")
    assert len(printed_lines(sheet)) > 20
    assert faults_in(sheet) == []


def test_so_can_the_japanese_names_of_roundings():
    sheet = example_sheet("road-pole.yaml", "ja")
    assert "切上げ" in sheet
    assert faults_in(sheet) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<mn>96.67</mn>", "<mn>96.68</mn>"),
        ("<mn>290</mn>", "<mn>291</mn>"),
        ("\u00a0mm²", "\u00a0cm²"),
        (">≤<", ">&gt;<"),
    ],
)
def test_the_recomputation_notices_a_wrong_line(old, new):
    rules = value("force / area", "N/mm^2") + "checks:\n  c: {$, require: x <= 100 N/mm^2}"
    sheet = toy_sheet(INPUTS + rules, {"force": "290 kN", "area": "30 cm^2"})
    assert faults_in(sheet) == []
    assert faults_in(sheet.replace(old, new))


def test_the_recomputation_notices_units_that_are_right_but_do_not_agree():
    sum_ = mathml(rounded(Expression("+", (figure(1, "m"), figure(500, "mm")))))
    line = f'<span class="figures">{sum_}{mathml(rounded(figure(1.5, "m")), "=")}</span>'
    assert "bare numbers" in faults_in(line)[0]


@pytest.mark.parametrize(
    ("formula", "unit", "inputs", "line"),
    [
        (
            "force / area",
            "N/mm^2",
            {"force": "290 kN", "area": "20 cm^2"},
            "290×103 N 2000 mm² = 145",
        ),
        ("a + b", "m", {"a": "1 m", "b": "500 mm"}, "1 m + 0.5 m = 1.5 m"),
        ("a - (a - b)", "mm", {"a": "1 m", "b": "-5 mm"}, "1000 mm − (1000 mm − (−5 mm)) = −5 mm"),
        ("(a + a)^2", "m^2", {"a": "-2 m"}, "(−2 m + (−2 m))2 = 16 m²"),
        ("b * b", "cm^2", {"b": "15 mm"}, "15 mm × 15 mm = 225 mm² = 2.25 cm²"),
        ("a - 1 m", "m", {"a": "1.00012345678 m"}, "1.0001235 m − 1 m = 0.0001235 m"),
        ("round_up(b, 0.1 mm)", "mm", {"b": "4.10000123 mm"}, "(4.100001 mm, 0.1 mm) = 4.2 mm"),
    ],
)
def test_a_line_is_in_units_that_agree_with_the_digits_that_it_needs(formula, unit, inputs, line):
    assert squeezed(line) in worked(value(formula, unit), **inputs)


def test_an_empirical_formula_names_its_units():
    text = worked(value("2 * sqrt(a)", "kN", ", empirical: {a: cm}"), a="4 m")
    assert squeezed("(2 × 400) kN = 40 kN Empirical formula, in a [cm]") in text


def test_an_interpolation_is_worked():
    rules = """
tables:
  gust:
    $
    keys: [height]
    interpolate: height
    rows: |
      height [m], factor
      10, 2.2
      40, 2.0
"""
    text = worked(rules + value("gust(a).factor", ""), a="25 m")
    assert squeezed("2.2 + 25 m − 10 m 40 m − 10 m × (2 − 2.2) = 2.1") in text


def test_a_figure_just_past_its_limit_is_seen_to_be_past_it():
    rules = value("a / 3", "mm") + "checks:\n  c: {$, require: x <= 700 mm}"
    text = worked(rules, a="2.1000031 m")
    assert squeezed("= 700.0010 mm") in text
    assert squeezed("x ≤ 700 mm 700.001 mm > 700 mm NG") in text
    assert "ratio1.000001fail" in text


def test_a_formula_too_wide_for_a_fraction_keeps_its_meaning():
    wide = " + ".join(["a * b"] * 9)
    worked(value(f"sqrt(({wide}) / (2 * ({wide})) * a * a)", "mm"), a="1.2345 m", b="-67 mm")


def test_an_overflow_is_printed_as_one():
    rules = "values:\n  x: {$, formula: (a / b)^4 * (a / b)^4 * (a / b)^4}\n"
    rules += "checks:\n  c: {$, require: x < 1}"
    assert "=∞" in text_of(toy_sheet(INPUTS + rules, {"a": "1e15 m", "b": "1e-12 mm"}))


@given(st.floats(1e-3, 1e4), st.floats(-1e4, 1e4).filter(lambda b: abs(b) > 1e-3), st.floats(1, 99))
def test_any_inputs_give_true_lines(a, b, force):
    rules = value("force * (a - b) / sqrt(a^2 + b^2) + round(force, 5 N)", "N")
    worked(
        rules + "checks:\n  c: {$, require: x * b <= force * a}",
        a=f"{a} m",
        b=f"{b} mm",
        force=f"{force} kN",
    )


@pytest.mark.parametrize(
    ("number", "written"),
    [
        (19.785, ("19.785", 0)),
        (0.80003217, ("0.8000", 0)),
        (12345.678, ("12346", 0)),
        (999999.7, ("1.000", 6)),
        (205000, ("205000", 0)),
        (-4.56789123e-7, ("-456.8", -9)),
    ],
)
def test_numerals(number, written):
    assert numeral(number) == written
