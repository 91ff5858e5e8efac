"""Comparisons, `and`, `or`, `not` and choices. What a rule's case already decides is left out."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from kentei.compiler.grammar import Syntax
from kentei.compiler.registry import named, same_dimension
from kentei.compiler.terms import BOOLEAN, Context, Term, constant_term
from kentei.errors import suggestion
from kentei.plan.data import Node
from kentei.quantity.bands import compare


@dataclass(frozen=True)
class Branch:
    condition: Term
    result: Term
    fields: dict[str, Any] = field(default_factory=dict)


def comparison(context: Context, syntax: Syntax, terms: list[Term]) -> Term:
    sign, (left, *others) = syntax.form, terms
    model = context.common(terms, syntax.parts, "compare")
    if model.type == "boolean":
        raise context.refuse(syntax, "true and false are not compared", "Write `x` or `not x`.")
    if sign == "in" or sign not in ("==", "!="):
        context.require(model, "text" if sign == "in" else "number", syntax.parts[0])
    for term, at in zip(terms, syntax.parts, strict=True):
        _require_possible(context, term, others[0] if term is left else left, at)
    if all(term.constant is not None for term in terms):
        if model.type == "number":
            return constant_term(bool(compare(sign, left.constant, others[0].constant)))
        return constant_term(
            any(term.constant == left.constant for term in others) != (sign == "!=")
        )
    result = context.combine(sign, terms, syntax, BOOLEAN, at=context.place(syntax))
    if model.type == "text":
        result.node["unit"] = "text"
    elif model.unit is not None and same_dimension(model.unit, named("K")):
        result.node["unit"] = "temperature"
    return result


def _require_possible(context: Context, term: Term, other: Term, at: Syntax) -> None:
    if at.form == "text" and other.choices is not None and term.constant not in other.choices:
        remedy = suggestion(str(term.constant), sorted(other.choices))
        raise context.refuse(at, f"'{term.constant}' is not among the choices", remedy)


def negation(context: Context, at: Syntax | None, term: Term) -> Term:
    context.require(term, "boolean", at)
    if term.constant is not None:
        return constant_term(not term.constant)
    return context.combine("not", [term], at, BOOLEAN)


def junction(context: Context, op: str, terms: Sequence[Term], at: Syntax | None) -> Term:
    decisive = op == "or"
    if any(term.constant is decisive for term in terms):
        return constant_term(decisive)
    open_terms = [term for term in terms if term.constant is None]
    if len(open_terms) < 2:
        return open_terms[0] if open_terms else constant_term(not decisive)
    return context.combine(op, open_terms, at, BOOLEAN, at=context.place(at))


def first_match(
    context: Context, branches: Sequence[Branch], at: Syntax | None, like: Term
) -> Term:
    """The result of the first branch whose condition holds."""
    kept = []
    for branch in branches:
        if branch.condition.constant is not False:
            kept.append(branch)
        if branch.condition.constant is True:
            break
    if not kept:
        raise context.refuse(at, "no case holds here", "End with a case that has no `when`.")
    choices = [branch.result.choices for branch in kept if branch.result.type != "none"]
    known = [each for each in choices if each is not None]
    like = replace(like, choices=frozenset().union(*known) if known == choices else None)
    if len(kept) == 1 and kept[0].condition.constant and set(kept[0].fields) <= {"at"}:
        return kept[0].result
    parts = [term for branch in kept for term in (branch.condition, branch.result)]
    result = context.combine("cases", parts, at, like)
    nodes = result.node["args"]
    result.node["args"] = [
        _branch(nodes[2 * index : 2 * index + 2], branch.fields)
        for index, branch in enumerate(kept)
    ]
    return result


def _branch(args: list[Node], fields: dict[str, Any]) -> Node:
    node: Any = {"op": "branch", "args": args, **fields}
    made: Node = node
    return made
