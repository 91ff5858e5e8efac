from itertools import combinations
from xml.etree import ElementTree

import pytest

from kentei.load.library import Library
from kentei.plans import load_plan
from kentei.results.run import frames_of
from kentei.sheet.layers import arranged
from kentei.sheet.typeset import derivation_markup, rule_markup
from printed_arithmetic import faults_in
from sheet_pages import squeezed, text_of
from toy_pack import run_of, toy_plan

RULES = """
inputs:
  span: {title: {en: <b>Span</b>}, symbol: L_<i>, unit: m}
values:
  sag:
    $
    symbol: δ
    unit: mm
    cases:
      - {when: span < 3 m, formula: 10 mm}
      - {formula: span / 300}
"""


def test_a_rule_is_typeset_with_all_its_cases_and_its_text_stays_text():
    kind = toy_plan(RULES).kind("thing")
    markup = rule_markup(kind, kind.steps["sag"], "en")
    assert text_of(markup) == squeezed("δ = 10 mm L<i> < 3 m δ = L<i> 300 otherwise")
    assert "<i>" not in markup


def test_a_derivation_has_the_branch_taken_with_its_numbers():
    run = run_of(toy_plan(RULES), {"span": "4.5 m"})
    markup = derivation_markup(frames_of(run.plan, [run.subjects])[0], run.subjects[0], "sag", "en")
    assert squeezed("4.5 m ≥ 3 m δ = L<i> 300 = 4500 mm 300 = 15 mm") in text_of(markup)
    assert "<b>Span" not in markup
    assert faults_in(markup) == []


@pytest.mark.parametrize("pack", sorted({each.id for each in Library().editions()}))
def test_every_shipped_rule_is_typeset_as_well_formed_markup(pack):
    for kind in load_plan(pack).kinds.values():
        for step in {step["name"]: step for step in kind.steps.values() if "body" in step}.values():
            root = ElementTree.fromstring(str(rule_markup(kind, step, "ja")).replace("<wbr>", ""))
            assert root.find(".//math") is not None


def test_a_graphs_boxes_do_not_overlap_and_its_arrows_run_down():
    leaves = [f"input {n}" for n in range(14)]
    reads = {"check": ["a", "b"], "a": leaves[:9], "b": ["c"], "c": leaves[7:]}
    reads |= {name: [] for name in leaves}
    spots, routes = arranged(reads, dict.fromkeys(reads, 80))
    for (x0, layer0), (x1, layer1) in combinations(spots.values(), 2):
        assert layer0 != layer1 or abs(x0 - x1) >= 80
    assert len(routes) == 19
    assert all(route[0][1] - route[-1][1] == len(route) - 1 > 0 for route in routes)
