from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kentei.results.ranking import ranks
from toy_pack import MANIFEST, results, run_of, toy_plan

RULES = """
    inputs:
      group: {title: {en: Group}}
      span: {title: {en: Span}, unit: m}
    values:
      urgency:
        $
        valid: [{when: group < 9, otherwise: {en: No such group.}}]
        formula: group
    checks:
      short: {$, require: span <= 2 m}
      early: {$, require: group <= 2}
"""


def ranked_plan(unknown="undecided"):
    rank = f"    rank: [{{by: urgency}}, {{by: span, descending: true, unknown: {unknown}}}]\n"
    return toy_plan(RULES, pack=MANIFEST + rank)


PLANS = {unknown: ranked_plan(unknown) for unknown in ("undecided", "first", "last")}
SUBJECTS = st.fixed_dictionaries(
    {}, optional={"group": st.sampled_from([-1, 0, 1, 9]), "span": st.integers(-1, 2)}
)


@pytest.mark.parametrize("unknown", PLANS)
@given(subjects=st.lists(SUBJECTS, min_size=1, max_size=8))
def test_ranks_agree_with_a_stable_sort(unknown, subjects):
    lacking = {"first": 99, "last": -99, "undecided": None}[unknown]
    keys = {
        index: (each["group"], -span)
        for index, each in enumerate(subjects)
        if each.get("group", 9) < 9 and (span := each.get("span", lacking)) is not None
    }
    expected = {index: rank for rank, index in enumerate(sorted(keys, key=keys.get), 1)}
    typed = [each | ({"span": f"{each['span']} m"} if "span" in each else {}) for each in subjects]
    found = [each.rank for each in results(PLANS[unknown], *typed)]
    assert found == [expected.get(index) for index in range(len(subjects))]


def test_one_figure_in_two_units_is_a_tie():
    spans = ["0.7 m", "700 mm", "0.7 m", "700.001 mm"]
    found = results(PLANS["last"], *({"group": 1, "span": span} for span in spans))
    assert [each.rank for each in found] == [2, 3, 4, 1]


def test_neighbouring_floats_tie_wherever_they_lie():
    for number in (1.0, 1 + 2.0**-36, -(1 + 2.0**-36), 1e-20):
        assert ranks([np.nextafter(number, [np.inf, -np.inf])]).tolist() == [1, 2]


def test_many_distinct_figures_keep_their_order():
    order = np.random.default_rng(0).permutation(70_000)
    assert np.array_equal(ranks([order * 1.0]), order + 1)


def test_an_undecided_subject_says_what_it_lacks_or_why():
    lacking, outside = results(PLANS["undecided"], {}, {"group": 9})
    assert (lacking.placing.missing, lacking.placing.reason) == (["group", "span"], None)
    assert (outside.placing.missing, outside.placing.reason) == ([], "No such group.")


@pytest.mark.parametrize(("only", "rank"), [([], 1), (["short"], None), (["short", "early"], 1)])
def test_a_run_that_leaves_a_check_out_is_not_ranked(only, rank):
    run = replace(run_of(PLANS["last"], {"group": 3, "span": "1 m"}), only=only)
    assert run.result().to_dict()["subjects"][0]["rank"] == rank


def test_a_kind_with_no_order_has_no_rank():
    assert "rank" not in run_of(toy_plan(RULES), {}).result().to_dict()["subjects"][0]
