"""Prove that moving an inequality's edge alters nothing, as the branches meet there."""

from collections.abc import Iterable, Iterator
from itertools import product

import sympy

from kentei.compiler.symbolic import Expression, NotAlgebra, to_sympy
from kentei.plan.data import Node, formulas_of, walk
from kentei.plan.formula_text import ORDERINGS, formula_text
from kentei.plan.plan import Kind

_LOGIC = ("and", "or", "not", "spread")
_MOST_CONDITIONS = 8

Substitution = dict[Expression, Expression]


def are_equivalent(before: Kind, after: Kind, changed: Iterable[str]) -> bool:
    """False also where no proof is found."""
    proof = _Proof(before, after)
    return all(proof.same_steps(name, name) for name in changed if name in before.steps)


class _Proof:
    def __init__(self, before: Kind, after: Kind) -> None:
        self.before, self.after = before, after

    def same_steps(self, old: str, new: str) -> bool:
        one, other = self.before.steps[old], self.after.steps[new]
        formulas = list(formulas_of(one)), list(formulas_of(other))
        return one.get("advice") == other.get("advice") and self._all_same(*formulas)

    def _all_same(self, old: list[Node], new: list[Node]) -> bool:
        return len(old) == len(new) and all(map(self._same, old, new))

    def _same(self, old: Node, new: Node) -> bool:
        if old == new:
            return True
        if old["op"] == new["op"] == "ref":
            # A function that has changed is written out under a new name.
            steps = self.before.steps[old["name"]], self.after.steps[new["name"]]
            return steps[0]["name"] == steps[1]["name"] and self.same_steps(
                old["name"], new["name"]
            )
        if {**old, "args": []} != {**new, "args": []}:
            return False
        return self._all_same(old["args"], new["args"]) or (
            old["op"] == "cases" and self._branches_meet(old, new)
        )

    def _branches_meet(self, old: Node, new: Node) -> bool:
        """On the edge, and whatever the other conditions are, both give one figure and reading."""
        edge = _moved_edge(old, new)
        if edge is None or (on_edge := self._solved(*edge)) is None:
            return False
        atoms = {
            formula_text(atom): self._possible(atom, on_edge)
            for branch in old["args"]
            for atom in _atoms(branch["args"][0])
            if not _is_on(atom, edge)
        }
        if len(atoms) > _MOST_CONDITIONS:
            return False
        worlds = (dict(zip(atoms, truths, strict=True)) for truths in product(*atoms.values()))
        choices = {(_chosen(old, edge, world), _chosen(new, edge, world)) for world in worlds}
        results = {
            index: self._algebra(branch["args"][1]) for index, branch in enumerate(old["args"])
        }
        notes = {index: branch.get("notes") for index, branch in enumerate(old["args"])}
        return all(
            one == other
            or (
                notes.get(one) == notes.get(other)
                and _equal(results.get(one), results.get(other), on_edge)
            )
            for one, other in choices
        )

    def _solved(self, left: Node, right: Node) -> Substitution | None:
        """The edge, as the value there of a name that it is linear in."""
        gap = self._algebra(left) - self._algebra(right)
        for symbol in sorted(gap.free_symbols, key=str):
            slope = sympy.diff(gap, symbol)
            if slope != 0 and not slope.has(symbol):
                return {symbol: -gap.subs(symbol, 0) / slope}
        return None

    def _possible(self, atom: Node, on_edge: Substitution) -> tuple[bool, ...]:
        if atom["op"] in ORDERINGS:
            truth = self._algebra(atom).subs(on_edge)
            if truth in (sympy.true, sympy.false):
                return (bool(truth),)
        return True, False

    def _algebra(self, root: Node) -> Expression:
        def leaf(node: Node) -> Expression | None:
            step = self.before.steps[node["name"]] if node["op"] == "ref" else None
            if step and step["role"] != "input" and not step.get("overridable"):
                try:
                    return to_sympy(step["body"], leaf)
                except NotAlgebra:
                    pass
            return (
                sympy.Symbol(formula_text(node), real=True)
                if step or node["op"] == "lookup"
                else None
            )

        try:
            return to_sympy(root, leaf)
        except (NotAlgebra, TypeError):
            return sympy.Dummy()


def _equal(one: Expression, other: Expression, on_edge: Substitution) -> bool:
    numeric = isinstance(one, sympy.Expr) and isinstance(other, sympy.Expr)
    return numeric and bool(sympy.simplify((one - other).subs(on_edge)) == 0)


def _moved_edge(old: Node, new: Node) -> list[Node] | None:
    """The two sides of the one inequality in which the cases differ, if that is all."""
    nodes = list(walk(old)), list(walk(new))
    if [each["args"][1] for each in old["args"]] != [
        each["args"][1] for each in new["args"]
    ] or len(nodes[0]) != len(nodes[1]):
        return None
    pairs = [
        pair
        for pair in zip(*nodes, strict=True)
        if {**pair[0], "args": []} != {**pair[1], "args": []}
    ]
    edge = pairs[0][0]["args"] if pairs else []
    atoms = [atom for branch in old["args"] for atom in _atoms(branch["args"][0])]
    moved = all(
        one in atoms and _is_on(one, edge) and one["op"][0] == other["op"][0]
        for one, other in pairs
    )
    return edge if edge and moved else None


def _atoms(condition: Node) -> Iterator[Node]:
    if condition["op"] in _LOGIC:
        for part in condition["args"]:
            yield from _atoms(part)
    elif condition["op"] != "boolean":
        yield condition


def _is_on(atom: Node, edge: list[Node]) -> bool:
    return atom["op"] in ORDERINGS and atom["args"] in (edge, edge[::-1])


def _chosen(cases: Node, edge: list[Node], world: dict[str, bool]) -> int:
    """The index of the branch that is taken, or -1 if none is."""

    def holds(node: Node) -> bool:
        if node["op"] in _LOGIC:
            truths = map(holds, node["args"])
            return any(truths) if node["op"] == "or" else all(truths) != (node["op"] == "not")
        if node["op"] == "boolean":
            return bool(node["value"])
        return "=" in node["op"] if _is_on(node, edge) else world[formula_text(node)]

    taken = (index for index, branch in enumerate(cases["args"]) if holds(branch["args"][0]))
    return next(taken, -1)
