"""The ways that a rule states its result: a formula, cases, any or all, and its limits."""

import json
from dataclasses import replace
from functools import partial
from typing import Any

from kentei.compiler import expressions, logic, searches
from kentei.compiler.citations import clauses_of, notes_of
from kentei.compiler.grammar import Syntax
from kentei.compiler.logic import Branch
from kentei.compiler.proofs import Variable, flaw_in_cases
from kentei.compiler.registry import known_units, named
from kentei.compiler.signatures import parse_unit
from kentei.compiler.sources import text_of
from kentei.compiler.terms import (
    Context,
    Term,
    constant_term,
    each_of,
    number_in,
    term_of,
    valueless,
)
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Node, Step

_RESULTS = ("formula", "require", "text", "cases", "any", "all", "solve", "select")
_OUTCOMES = ("ask", "out_of_scope", "fail", "absent")


def whole(text: Scalar) -> Syntax:
    """A YAML value that is one name, as the formula that it would be."""
    return Syntax("name", (0, len(text)), str(text))


def value_body(context: Context, spec: Map, step: Step | None) -> Term:
    """The formula of a value or function; where `applies` is false it has no value."""
    applies = applies_condition(context, spec)
    body = guarded_result(context, spec, step, applies, [])
    absent = valueless("absent", name=step["id"] if step else str(context.text))
    branches = [Branch(applies, body), Branch(constant_term(True), absent)]
    return logic.first_match(context, branches, None, body)


def applies_condition(context: Context, spec: Map) -> Term:
    if "applies" not in spec:
        return constant_term(True)
    return expressions.formula(context, spec["applies"], "boolean")


def guarded_result(
    context: Context, spec: Map, step: Step | None, applies: Term, shared_limits: list[Map]
) -> Term:
    limits = [*shared_limits, *spec.get("valid", [])]
    conditions = each_of(
        limits, lambda limit: expressions.formula(context, limit["when"], "boolean")
    )
    empirical = {
        context.fill(name): parse_unit(unit, unit, context.scope.report)
        for name, unit in spec.get("empirical", {}).items()
    }
    assumed = tuple(term.node for term in (applies, *conditions))
    inner = replace(context, empirical=empirical, assumed=assumed)
    result = _result(inner, spec, step, "empirical" in spec)
    kept = [pair for pair in zip(conditions, limits, strict=True) if pair[0].constant is not True]
    if not kept:
        return result
    guarded = context.combine("valid", [result, *(term for term, _ in kept)], None, result)
    for index, (_, limit) in enumerate(kept, 1):
        fields = _citation(context.reading(limit["when"]), limit)
        reason = text_of(limit["otherwise"])
        node: Any = {
            "op": "limit",
            "args": [guarded.node["args"][index]],
            "reason": reason,
            **fields,
        }
        guarded.node["args"][index] = node
    return guarded


def _citation(context: Context, spec: Map) -> dict[str, Any]:
    sources = context.scope.sources
    fields = {
        "clauses": clauses_of(spec, sources, context.fill),
        "notes": notes_of(spec, sources, context.fill),
        "equation": context.fill(spec["equation"]) if "equation" in spec else "",
    }
    return {"at": context.place()} | {key: said for key, said in fields.items() if said}


def _result(context: Context, spec: Map, step: Step | None, empirical: bool) -> Term:
    keys = [key for key in (*_RESULTS, *_OUTCOMES) if key in spec]
    if len(keys) != 1:
        found = f"it has {' and '.join(keys)}" if keys else "it has none"
        remedy = "Give one of formula (in a check, require), text, cases, any, all or ask."
        raise context.refuse(None, f"this needs exactly one result, but {found}", remedy)
    key, said = keys[0], spec[keys[0]]
    if key == "cases":
        return _cases(context, said, step, empirical)
    context = context.reading(said if isinstance(said, Scalar) else spec.key(key))
    term = _simple_result(context, key, said, step)
    if step is None or term.type == "none":
        return term
    unit = known_units().parse(step["unit"])
    if empirical and term.type == "number" and unit.text:
        context.require_like(term, number_in(named("")), None)
        like = number_in(named(unit.text))
        term = context.combine("as_unit", [term], None, like, unit=unit.text, value=unit.factor)
    declared = term_of(step, "Correct the formula, or the rule's `unit` or `type`.")
    return replace(context.require_like(term, declared, None), unit=declared.unit)


def _simple_result(context: Context, key: str, said: Any, step: Step | None) -> Term:
    match key:
        case "text":
            return constant_term(context.fill(said))
        case "any" | "all":
            parts = each_of(said, lambda part: expressions.formula(context, part, "boolean"))
            return logic.junction(context, "or" if key == "any" else "and", parts, None)
        case "ask":
            return expressions.expression(
                context, Syntax("call", (0, len(said)), parts=(whole(Scalar("ask")), whole(said)))
            )
        case "absent":
            return valueless("absent", name=step["id"] if step else "")
        case "out_of_scope":
            return valueless(key, reason=text_of(said))
        case "fail":
            return Term(Node(op="fail", args=[], reason=text_of(said)), "boolean")
        case "solve":
            return searches.solve(context, said, step)
        case "select":
            return searches.select(context, said, step)
    return expressions.formula(context, said)


def _cases(context: Context, cases: list[Map], step: Step | None, empirical: bool) -> Term:
    marks: list[Any] = [case.get("when") or next(iter(case), context.text) for case in cases]
    for case, mark in zip(cases[:-1], marks, strict=False):
        if "when" not in case:
            raise context.reading(mark).refuse(None, "only the last case may go without `when`")
    conditions: dict[int, Term] = {}

    def result_of(index: int) -> Term:
        case, inner = cases[index], context.reading(marks[index])
        conditions[index] = constant_term(True)
        if "when" in case:
            conditions[index] = expressions.formula(context, case["when"], "boolean")
        inner = replace(inner, assumed=(*context.assumed, conditions[index].node))
        return _result(inner, case, step, empirical)

    results = each_of(range(len(cases)), result_of)
    like = context.common(results, [None] * len(results), "choose between")
    _prove(context, conditions, marks)
    branches = [
        Branch(conditions[index], results[index], _citation(context.reading(marks[index]), case))
        for index, case in enumerate(cases)
    ]
    return logic.first_match(context, branches, None, like)


def _prove(context: Context, conditions: dict[int, Term], marks: list[Scalar]) -> None:
    tested = [index for index, term in conditions.items() if term.constant is None]
    nodes = [conditions[index].node for index in tested]
    closed = any(term.constant is True for term in conditions.values())
    proved, identity = context.scope.pack.proved, json.dumps([nodes, closed, context.assumed])
    if len(nodes) < (2 if closed else 1) or identity in proved:
        return
    proved.add(identity)
    if flaw := flaw_in_cases(nodes, closed, list(context.assumed), partial(_variable, context)):
        remedy = "Make the cases exclusive, and end with `out_of_scope` for what the source omits."
        context.reading(marks[tested[flaw.case]]).refuse(None, flaw.cause, remedy)


def _variable(context: Context, name: str) -> Variable:
    step = context.scope.steps.get(name)
    if step is None:
        return Variable()
    choices = None if step.get("open") else tuple(step.get("choices", ())) or None
    return Variable(
        known_units().parse(step["unit"]),
        step.get("range") if step["role"] == "input" else None,
        step["type"] == "integer",
        choices,
        step["type"] == "boolean",
    )
