"""Whatever `diff` calls equivalent, the evaluator must agree."""

import random
from itertools import product

import pytest

from kentei.revision.comparing import rule_changes
from toy_pack import results, toy_plan

INPUTS = 'inputs:\n  a: {$}\n  b: {$}\n  p: {$, range: "> 0"}\nchecks:\n'
SUBJECTS = [
    {name: value for name, value in zip("abp", values, strict=True) if value is not None}
    for values in product([None, -2, 0, 1, 3], [None, -2, 0, 1], [None, 2])
]
IDENTITIES = [
    ("X * (Y + Z)", "Z * X + Y * X"),
    ("X / (Y / Z)", "X * Z / Y"),
    ("X / Y + Z", "(X + Z * Y) / Y"),
    ("X * Y / Y", "X"),
    ("X * Y^2 / Y", "Y * X"),
    ("X / Y / Z", "X / (Z * Y)"),
    ("X^-2 * Y", "Y / X / X"),
    ("(X - Y) * (X + Y)", "X^2 - Y^2"),
    ("X + Y - Y", "X + 0 * Y"),
]
"""True on paper, but not always where an operand is 0 or unknown."""
OPERANDS = ["a", "b", "p", "2", "(a - b)", "(a + p)", "(a / b)", "sqrt(a)", "max(a, b)"]


def test_equivalent_checks_give_the_same_verdicts_and_ratios():
    choose, packs = random.Random(1).choice, [INPUTS, INPUTS]
    for index in range(150):
        operands = str.maketrans({name: choose(OPERANDS) for name in "XYZ"})
        for side, formula in enumerate(choose(IDENTITIES)):
            packs[side] += f'  c{index}: {{$, require: "{formula.translate(operands)} <= p"}}\n'
    old, new = map(toy_plan, packs)
    changes = rule_changes(old, new)
    equivalent = [each.name for each in changes if each.status == "equivalent"]
    assert 50 < len(equivalent) < len(changes) - 20
    for before, after in zip(results(old, *SUBJECTS), results(new, *SUBJECTS), strict=True):
        for one, other in ((before.checks[name], after.checks[name]) for name in equivalent):
            assert (one.verdict, one.missing) == (other.verdict, other.missing)
            assert one.ratio == pytest.approx(other.ratio)
