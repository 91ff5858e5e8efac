import re

import pytest

from sheet_pages import example_sheet, squeezed, text_of, toy_sheet
from toy_pack import faults

RULES = """
inputs:
  span: {$, unit: m}
  weight: {$, unit: kN}
functions:
  twice: {$, parameters: {x: any}, formula: 2 * x}
values:
  moment:
    $
    unit: kN*m
    valid: [{when: span <= 8 m, otherwise: {en: Too long.}}]
    formula: twice(weight) * span
"""
PLOTS = """
plots:
  moments:
    title: {en: Moments}
    kinds: thing
    x: {title: {en: Span}, unit: mm}
    y: {title: {en: Moment}, unit: kN*m}
    vary: span
    from: 0 m
    to: 10 m
    curves:
      - {title: {en: Curve}, y: moment}
    marks:
      - {title: {en: Here}, x: span, y: moment}
      - {title: {en: Limit}, y: 50 kN*m}
"""


def points(sheet, shape):
    path = re.search(f'class="mark {shape}[^"]*" d="([^"]*)"', sheet)[1]
    return [(float(x), float(y)) for x, y in re.findall(r"[ML]([\d.]+) ([\d.]+)", path)]


def test_a_curve_comes_from_the_rules_and_ends_where_they_do():
    sheet = toy_sheet(RULES, {"span": "4 m", "weight": "3 kN"}, plots=PLOTS)
    assert squeezed("Here (4000 mm, 24 kN·m) Limit (50 kN·m)") in text_of(sheet)
    (x0, y0), *_, (x1, y1) = points(sheet, "curve")
    # The curve is straight and stops at 8 m, so 4 m is its middle.
    assert points(sheet, "point")[0] == pytest.approx(((x0 + x1) / 2, (y0 + y1) / 2), abs=0.1)


def test_what_the_inputs_do_not_determine_is_left_out():
    assert "Moments" not in toy_sheet(RULES, {"span": "4 m"}, plots=PLOTS)
    sheet = toy_sheet(RULES, {"weight": "3 kN"}, plots=PLOTS)
    assert "Curve" in sheet
    assert "Here" not in sheet


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Curve}, y: moment", "Curve}, y: momnet", "unknown name `momnet`"),
        ("y: 50 kN*m", "y: 50 kN", "but this is kN"),
        ("unit: mm", "unit: s", "expected s, but this is m"),
        ("kinds: thing", "kinds: thong", "unknown kind `thong`"),
        ("vary: span", "vary: spam", "unknown name `spam`"),
        ("y: 50 kN*m", "y: twice(moment)", "cannot call a function"),
        (", y: 50 kN*m", "", "not well formed"),
        ("plots:", "removes: [old]\nplots:", "no earlier edition has a plot `old`"),
    ],
)
def test_a_fault_in_a_plot_is_found_when_the_pack_is_compiled(old, new, cause):
    (problem,) = faults(RULES, plots=PLOTS.replace(old, new))
    assert cause in problem.cause["en"]
    assert problem.place.file.endswith("plots.yaml")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("road-pole.yaml", ["Stress ratios against wall thickness", "Limit thickness ("]),
        ("transmission-tower.yaml", ["Load-drift curve, across the line", "Response (", "Limit ("]),
        ("wind-turbine.yaml", ["Acceleration response spectra", "Very rare earthquake"]),
    ],
)
def test_the_shipped_plots_are_drawn(name, words):
    charts = "".join(
        re.findall('<figure class="chart">.*?</figure>', example_sheet(name, "en"), re.S)
    )
    assert [each for each in words if each not in charts] == []
