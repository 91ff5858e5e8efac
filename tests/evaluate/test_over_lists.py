"""Operations over lists, against plain Python loops. None stands for an unknown."""

from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.frame import Frame
from kentei.read.batch import batch_of
from kentei.results.values import python_values
from toy_pack import results, run_of, toy_plan, values

PLAN = toy_plan("""
    inputs:
      spare: {title: {en: Spare}}
      parts:
        title: {en: Parts}
        type: list
        least_items: 0
        items:
          x: {title: {en: X}}
          used: {title: {en: Used}, type: boolean}
          label: {title: {en: Label}, choices: [a, b]}
    values:
      length: {$, formula: count(parts)}
      total: {$, formula: sum(x over parts)}
      spare_total: {$, formula: sum(spare over parts)}
      used_total: {$, formula: sum(x over parts where used)}
      used_count: {$, formula: count(x > 0 over parts where used)}
      largest: {$, formula: max(x over parts)}
      least_used: {$, formula: min(x over parts where used else spare)}
      first_x: {$, formula: first(x over parts)}
      last_x: {$, formula: last(x over parts else spare)}
      first_used: {$, formula: first(x over parts where used else spare)}
      last_label: {$, type: text, formula: last(label over parts where used else 'none')}
      any_used: {$, type: boolean, formula: any(x > 0 over parts where used)}
      all_used: {$, type: boolean, formula: all(x > 0 over parts where used)}
      place: {$, over: parts, formula: position(parts)}
      running: {$, over: parts, formula: running_sum(x over parts)}
      running_spare: {$, over: parts, formula: running_sum(spare over parts)}
      before: {$, over: parts, formula: previous(x over parts else spare)}
      after: {$, over: parts, formula: next(x over parts)}
      used_after: {$, type: boolean, over: parts, formula: next(used over parts else true)}
    checks:
      each_small: {$, over: parts, require: x <= 4}
      total_small: {$, require: used_total <= 4}
      peak_small: {$, require: largest <= 4}
""")
KIND = PLAN.kind("thing")
NUMBERS = st.integers(-5, 5)
ITEM_INPUTS = {"x": NUMBERS, "used": st.booleans(), "label": st.sampled_from("ab")}
ITEMS = st.fixed_dictionaries(ITEM_INPUTS) | st.fixed_dictionaries({}, optional=ITEM_INPUTS)
SUBJECTS = st.fixed_dictionaries(
    {"parts": st.lists(ITEMS, max_size=5)}, optional={"spare": NUMBERS}
) | st.fixed_dictionaries({}, optional={"spare": NUMBERS})


def of_known(function, entries, otherwise=None):
    return None if None in entries else function(entries) if entries else otherwise


def some(used, xs, test):
    pairs = [(u, None if x is None else test(x)) for u, x in zip(used, xs, strict=True)]
    pairs = [pair for pair in pairs if False not in pair]
    return True if (True, True) in pairs else None if pairs else False


def by_loops(subject):
    if "parts" not in subject:
        return {name: [] if "each" in step else None for name, (step,) in KIND.values.items()}
    spare, count = subject.get("spare"), len(subject["parts"])
    xs, used, labels = ([part.get(name) for part in subject["parts"]] for name in ITEM_INPUTS)

    def where_used(entries):
        return [e if u else None for e, u in zip(entries, used, strict=True) if u is not False]

    def running(entries):
        return list(accumulate(entries, lambda a, b: of_known(sum, [a, b])))

    exception = some(used, xs, lambda x: x <= 0)
    return {
        "length": count,
        "total": of_known(sum, xs, 0),
        "spare_total": of_known(sum, [spare] * count, 0),
        "used_total": of_known(sum, where_used(xs), 0),
        "used_count": of_known(lambda known: sum(x > 0 for x in known), where_used(xs), 0),
        "largest": of_known(max, xs),
        "least_used": of_known(min, where_used(xs), spare),
        "first_x": [*xs, None][0],
        "last_x": [spare, *xs][-1],
        "first_used": [*where_used(xs), spare][0],
        "last_label": ["none", *where_used(labels)][-1],
        "any_used": some(used, xs, lambda x: x > 0),
        "all_used": None if exception is None else not exception,
        "place": list(range(1, count + 1)),
        "running": running(xs),
        "running_spare": running([spare] * count),
        "before": [spare, *xs][:count],
        "after": [*xs, None][1:],
        "used_after": [*used, True][1:],
    }


def by_engine(frames, name):
    step = KIND.steps[name]
    return [each for frame in frames for each in python_values(frame, step, frame.column(name))]


@settings(max_examples=150)
@given(st.lists(SUBJECTS, min_size=1, max_size=6))
def test_every_operation_agrees_with_plain_loops_whole_or_in_chunks(subjects):
    batch = batch_of(KIND, run_of(PLAN, *subjects).subjects)
    expected = [by_loops(subject) for subject in subjects]
    for frames in ([Frame(KIND, batch)], [frame for _, frame in chunk_frames(KIND, batch, 2)]):
        for name, (step,) in KIND.values.items():
            wanted = [each[name] for each in expected]
            if "each" in step:
                wanted = [entry for entries in wanted for entry in entries]
            assert by_engine(frames, name) == wanted, name


@given(st.lists(SUBJECTS, min_size=2, max_size=5))
def test_a_subject_gets_the_same_result_alone(subjects):
    for subject, together in zip(subjects, results(PLAN, *subjects), strict=True):
        (alone,) = results(PLAN, subject)
        assert (alone.values, alone.checks) == (together.values, together.checks)


def parts(*xs):
    return {"parts": [{"x": x, "used": True} for x in xs]}


@pytest.mark.parametrize(
    ("subject", "check", "verdict", "missing"),
    [
        ({}, "each_small", "incomplete", ["parts"]),
        ({}, "total_small", "incomplete", ["parts"]),
        (parts(), "total_small", "pass", []),
        (parts(), "peak_small", "out_of_scope", []),
        ({"parts": [{"x": 1}, {}]}, "each_small", "incomplete", ["x"]),
        ({"parts": [{"x": 5}, {}]}, "each_small", "fail", []),
        ({"parts": [{"x": 1}, {"used": True}]}, "total_small", "incomplete", ["x", "used"]),
        ({"parts": [{"used": False}]}, "total_small", "pass", []),
    ],
)
def test_what_a_check_over_a_list_lacks(subject, check, verdict, missing):
    found = results(PLAN, parts(1, 2), subject, parts(3))[1].checks[check]
    assert (found.verdict, found.missing) == (verdict, missing)


def test_a_huge_neighbour_leaves_no_rounding_behind():
    _, small = results(PLAN, parts(1e15, 0.3), parts(0.1, 0.2, 0.4))
    assert values(small)["running"] == pytest.approx([0.1, 0.3, 0.7], rel=1e-14)


def test_terms_that_cancel_give_exactly_zero():
    (found,) = results(PLAN, parts(0.1, 0.2, -0.3))
    assert values(found)["total"] == values(found)["running"][-1] == 0


def test_terms_still_cancel_beside_a_subject_that_holds_nan():
    batch = batch_of(KIND, run_of(PLAN, parts(1), parts(0.1, 0.2, -0.3)).subjects)
    batch.given["x"].data[0] = np.nan
    frame = Frame(KIND, batch)
    assert frame.column("total").data[1] == frame.column("running").data[-1] == 0


def test_solve_goes_through_lists_of_different_lengths():
    plan = toy_plan("""
        inputs:
          factor: {title: {en: Factor}}
          parts: {title: {en: Parts}, type: list, items: {x: {title: {en: X}}}}
        values:
          running: {$, over: parts, formula: running_sum(factor * x over parts)}
          needed:
            $
            solve: {vary: factor, from: 0, to: 100, until: sum(running over parts) >= 60}
    """)
    found = results(plan, *({"parts": [{"x": x} for x in xs]} for xs in ([1, 2, 3], [4], [2, 1])))
    assert [values(each)["needed"] for each in found] == pytest.approx([6, 15, 12])
