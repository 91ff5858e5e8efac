import pytest

from toy_pack import faults


def chain(first, later, count, keys="type: number"):
    bodies = [f"formula: {first}", *(later.format(n=n, last=f"v{n - 1}") for n in range(1, count))]
    inputs = "".join(f"  x{n}: {{$}}\n" for n in range(6))
    values = "".join(f"  v{n}: {{$, {keys}, {body}}}\n" for n, body in enumerate(bodies))
    return f"inputs:\n{inputs}values:\n{values}"


SOLVE = "solve: {{vary: x{n}, from: 0, to: 9, until: {last} + x{n} >= 5}}"


@pytest.mark.parametrize(
    "rules",
    [
        chain("x0 + x1 + x2 + x3 + x4 + x5", SOLVE, 6),
        chain("x0", "formula: {last}(x0 = x0 + 1) + {last}(x0 = x0 + 2)", 40),
        chain("x0 <= 2", "formula: {last} and {last}", 60, "type: boolean"),
        chain("x0 <= 2", "formula: ({last} and x0 <= 3) or x0 >= 9", 190, "type: boolean"),
    ],
    ids=["solves", "changed inputs", "doubled conditions", "deep conditions"],
)
def test_rules_that_would_never_finish_are_refused(rules):
    assert ["too long" in each.cause["en"] for each in faults(rules)] == [True]


def test_one_solve_within_another_is_allowed():
    assert faults(chain("x0 + x1 + x2", SOLVE, 3)) == []


def test_a_pattern_with_many_slots_is_refused():
    inputs = "".join(f"  t{n}: {{$, type: text}}\n" for n in range(7))
    pattern = "".join(f"<t{n}>" for n in range(7))
    (fault,) = faults(
        f"inputs:\n{inputs}  n: {{$, type: notation, forms: [{{pattern: {pattern}}}]}}"
    )
    assert "at most" in fault.cause["en"]
