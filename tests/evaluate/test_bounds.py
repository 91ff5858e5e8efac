"""Bounds spare passes over a column, and must never change what a row comes to."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from kentei.evaluate.bounds import bounds_of, decided
from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import VERDICTS, outcome_of, rating_of
from kentei.read.batch import Batch, Given
from toy_pack import toy_plan

RULES = """
inputs:
  a: {$}
  b: {$}
values:
  sum: {$, formula: a + b}
  gap: {$, formula: a - b}
  product: {$, formula: a * b}
  quotient: {$, formula: a / b}
  fourth: {$, formula: a^4}
  power: {$, formula: a^b}
  inverse: {$, formula: a^-2}
  root: {$, formula: sqrt(a)}
  least: {$, formula: "min(a, b, 3)"}
  most: {$, formula: "max(a, b, 3)"}
checks:
  below: {$, require: a < b}
  at_most: {$, require: product <= quotient}
  above: {$, require: power > root}
  at_least: {$, require: 1 / fourth >= least}
  across: {$, require: most / gap <= sum + inverse}
"""
NUMBERS = st.one_of(
    st.floats(0.5, 4),
    st.floats(5e-324, 1e308),
    st.sampled_from([1.0, 1 - 1e-9, 1 + 1e-9, 1 + 2e-9, 1e-160, 1e160]),
)


def frames(a, b):
    """Of the same numbers, with their bounds and without."""
    kind = toy_plan(RULES).kinds["thing"]
    plain = {"a": Given(np.array(a, dtype=float)), "b": Given(np.array(b, dtype=float))}
    bounded = {name: replace(each, bounds=bounds_of(each.data)) for name, each in plain.items()}
    return [Frame(kind, Batch(len(a), given=columns)) for columns in (bounded, plain)]


def judged(frame, check):
    found = outcome_of(frame, check).verdict, rating_of(frame, check).ratio
    return [np.broadcast_to(each, frame.size) for each in found]


@settings(max_examples=300)
@given(st.lists(st.tuples(NUMBERS, NUMBERS), min_size=1, max_size=4))
@example([(1e-200, 1e200), (1.0, 1.0)])
@example([(2.0, 999.5), (2.0, 1024.0)])
def test_bounds_hold_and_change_no_result(rows):
    bounded, plain = frames(*zip(*rows, strict=True))
    for name in bounded.kind.values:
        if (column := bounded.column(name)).bounds:
            assert column.bounds[0] <= column.data.min() <= column.data.max() <= column.bounds[1]
    for name in bounded.kind.checks:
        np.testing.assert_array_equal(judged(bounded, name), judged(plain, name), name)


def test_an_overflow_within_bounded_inputs_is_still_out_of_scope():
    bounded, _ = frames([2, 1e100], [1e-3, 1e-3])
    verdicts = outcome_of(bounded, "at_least").verdict
    assert [VERDICTS[each] for each in verdicts] == ["pass", "out_of_scope"]


@pytest.mark.parametrize("numbers", [[], [0, 1], [-1, 1], [1, np.inf], [1, np.nan]])
def test_only_positive_finite_numbers_have_bounds(numbers):
    assert bounds_of(np.array(numbers, dtype=float)) is None


@pytest.mark.parametrize(
    ("sign", "left", "answer"),
    [
        ("<", (1, 1.9), True),
        ("<", (1, 2), None),
        ("<=", (1, 2 + 1e-12), True),
        ("<=", (3, 4), None),
        ("<", (3 - 1e-12, 4), False),
        (">", (3.1, 4), True),
        (">=", (1, 2), None),
        (">", (1, 2), False),
        ("==", (5, 6), None),
    ],
)
def test_a_comparison_with_2_to_3_is_decided_only_if_every_pair_agrees(sign, left, answer):
    assert decided(sign, left, (2, 3)) is answer
