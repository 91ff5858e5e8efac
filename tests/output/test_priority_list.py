from dataclasses import replace

import pytest

from kentei.output.priority_list import PriorityRow, priority_lines
from kentei.output.terminal import Terminal
from kentei.output.verdict_table import result_lines
from kentei.results.model import Placing
from toy_pack import MANIFEST, run_of, toy_plan

PLAN = toy_plan(
    """
    inputs:
      load: {title: {en: Load}}
      span: {title: {en: Span, ja: 支間}, unit: m}
    values:
      grade:
        $
        choices: [heavy, light]
        valid: [{when: load < 9, otherwise: {en: Too heavy to grade., ja: 重すぎます。}}]
        formula: if load > 1 then 'heavy' else 'light'
      group: {$, type: integer, formula: if grade == 'heavy' then 1 else 2}
    checks:
      light: {$, require: load <= 1}
      short: {$, require: span <= 5 m}
    """,
    pack=MANIFEST
    + "    rank: [{by: group}, {by: span, unknown: last}, {by: load, descending: true}]\n",
)
RUN = run_of(
    PLAN,
    {"load": 0.5, "span": "1200 mm"},
    {},
    {"load": 1.000002, "span": "3 m"},
    {"load": 9},
    {"load": 0.25},
)


def printed(run, lang="en"):
    return "\n".join(result_lines(run.result(lang), PLAN, Terminal(lang)))


def test_the_ranked_come_in_order_and_the_undecided_apart():
    assert printed(RUN).partition("Priority list: Thing\n")[2].splitlines()[:-2] == [
        "  rank  id  verdict     grade  group   span      load",
        "     1  S2  fail        heavy      1    3 m  1.000002",
        "     2  S0  pass        light      2  1.2 m       0.5",
        "     3  S4  incomplete  light      2      -      0.25",
        "",
        "Undecided, and so not in the priority list: Thing",
        "  id  verdict     why",
        "  S1  incomplete  missing: load",
        "  S3  fail        Too heavy to grade.",
    ]


def test_it_speaks_japanese():
    text = printed(RUN, "ja").partition("優先順位: ")[2]
    assert all(word in text for word in ("支間", "順位未定", "不足: load", "重すぎます。"))


def test_a_partial_run_says_why_it_has_no_list():
    text = printed(replace(RUN, only=["short"]))
    assert "A partial run has no priority list" in text
    assert "Priority list:" not in text
    assert "Undecided" not in text


def listed(rows, **options):
    return list(priority_lines(PLAN.kind("thing"), rows, Terminal(), **options))


ROWS = [PriorityRow(f"R{rank}", "pass", rank, Placing({})) for rank in (3, 1, 2)]


def test_a_cap_keeps_the_first_ranks_and_counts_the_rest():
    lines = listed(ROWS, most=2)
    assert [line.split()[:2] for line in lines[3:]] == [["1", "R1"], ["2", "R2"], ["and", "1"]]


def test_a_large_run_need_hand_over_only_the_heads_of_its_lists():
    lines = listed(ROWS, totals=(250_000, 7))
    assert [line for line in lines if "more" in line] == ["  and 249,997 more", "  and 7 more"]


@pytest.mark.parametrize(("load", "shown"), [(0.9999996, "0.9999996"), (1 - 1e-11, "1")])
def test_a_ratio_is_shown_on_its_own_side_of_the_limit(load, shown):
    assert listed([PriorityRow("A", "pass", 1, Placing({"load": load}))])[-1].split()[-1] == shown


def test_an_id_cannot_steer_the_terminal():
    rows = [PriorityRow("\x1b[2J", "pass", rank, Placing({})) for rank in (1, None)]
    assert "\x1b" not in "".join(listed(rows))
