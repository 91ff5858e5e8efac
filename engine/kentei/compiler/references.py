"""What a name stands for: a rule, one case of a rule, a parameter, or a cell of a set."""

from dataclasses import replace

from kentei.compiler import expressions, logic
from kentei.compiler.grammar import Syntax
from kentei.compiler.logic import Branch
from kentei.compiler.registry import named, pint_unit
from kentei.compiler.scope import Rule
from kentei.compiler.terms import (
    BOOLEAN,
    Context,
    Term,
    constant_term,
    number_in,
    term_of,
    valueless,
)
from kentei.errors import suggestion
from kentei.plan.data import Node, Step


def rule_named(context: Context, syntax: Syntax) -> Rule:
    scope, word = context.scope, context.name(syntax)
    if word in scope.tables or word in scope.functions:
        example = f"{word}(...).column" if word in scope.tables else f"{word}(...)"
        raise context.refuse(syntax, f"`{word}` needs arguments", f"Write {example}.")
    if word not in scope.rules:
        raise context.unknown(syntax, word, "name", [*scope.rules, *context.parameters])
    return scope.rules[word]


def name(context: Context, syntax: Syntax) -> Term:
    scope, word = context.scope, context.name(syntax)
    if word in context.parameters:
        return _as_written(context, syntax, context.parameters[word])
    if word in scope.sets:
        key = scope.current_case(context.cases, word, context.text, syntax.span)
        return replace(constant_term(key), choices=frozenset(scope.set_data[word]["cases"]))
    rule = rule_named(context, syntax)
    step = rule.steps[0]
    if rule.over:
        key = scope.current_case(context.cases, rule.over, context.text, syntax.span)
        step = scope.steps[f"{word}[{key}]"]
    return _as_written(context, syntax, _read(context, syntax, rule, step))


def _read(context: Context, syntax: Syntax, rule: Rule, step: Step) -> Term:
    word = step["name"]
    if step["role"] in ("check", "constraint") or step["type"] in ("list", "notation"):
        what = step["type"] if step["role"] == "input" else step["role"]
        remedy = {
            "check": f"Write passes({word}), fails({word}) or ratio({word}).",
            "list": f"Write count({word}), or sum(... over {word}).",
        }
        raise context.refuse(syntax, f"`{word}` is a {what}, not a value", remedy.get(what))
    term = term_of(step)
    return replace(term, origin=f"`{word}` is {term.described} at {rule.entry.key.place()}.")


def _as_written(context: Context, syntax: Syntax, term: Term) -> Term:
    """In an empirical formula, a name is a plain number: its size in the stated unit."""
    unit = context.empirical.get(context.name(syntax))
    if unit is None:
        return term
    context.require_like(term, number_in(pint_unit(unit)), syntax)
    plain = number_in(named(""))
    return context.combine("in_unit", [term], syntax, plain, unit=unit.text, value=unit.factor)


def index(context: Context, syntax: Syntax) -> Term:
    target, key_syntax = syntax.parts
    rule = rule_named(context, target)
    if rule.over is None:
        raise context.refuse(target, f"`{context.name(target)}` is not over a set of cases")
    key = context.require(expressions.expression(context, key_syntax), "text", key_syntax)
    steps = {step["key"]: step for step in rule.steps}
    if isinstance(key.constant, str) and key.constant not in steps:
        cause = f"`{rule.over}` has no case '{key.constant}'"
        raise context.refuse(key_syntax, cause, suggestion(key.constant, steps))
    branches = []
    for case, step in steps.items():
        chosen = constant_term(key.constant == case)
        if key.constant is None:
            pair = [key, constant_term(case)]
            chosen = context.combine("==", pair, syntax, BOOLEAN, unit="text")
        if chosen.constant is not False:
            exists = case_condition(context.in_case(rule.over, case), rule.over, syntax)
            found = logic.junction(context, "and", [chosen, exists], syntax)
            branches.append(Branch(found, _read(context, target, rule, step)))
    branches.append(Branch(constant_term(True), valueless("absent", name=context.name(target))))
    term = logic.first_match(context, branches, syntax, branches[0].result)
    return _as_written(context, target, term)


def case_condition(context: Context, set_name: str, syntax: Syntax) -> Term:
    """Whether the current case of the set exists for a subject."""
    case = context.scope.sets[set_name]["cases"][context.cases[set_name]]
    if "when" not in case:
        return constant_term(True)
    inner = _in_set(context, f"{set_name}.when", syntax)
    term = expressions.formula(inner, case["when"], "boolean")
    if term.each:
        raise inner.reading(case["when"]).refuse(None, "a case cannot depend on a list's item")
    return term


def case_cell(context: Context, syntax: Syntax) -> Term:
    scope, word = context.scope, context.name(syntax.parts[0])
    if word not in scope.sets:
        if word in scope.tables:
            raise context.refuse(
                syntax, "a table needs its key", f"Write {word}(key).{syntax.word}."
            )
        raise context.unknown(syntax.parts[0], word, "set", scope.sets)
    columns, cases = scope.sets[word].get("columns", {}), scope.sets[word]["cases"]
    if syntax.word not in columns:
        cause = f"set `{word}` has no column `{syntax.word}`"
        raise context.refuse(syntax, cause, suggestion(syntax.word, columns))
    cell = cases[scope.current_case(context.cases, word, context.text, syntax.span)].get(
        syntax.word
    )
    if columns[syntax.word] == "text":
        choices = frozenset(str(case.get(syntax.word, "")) for case in cases.values())
        return replace(constant_term(str(cell or "")), choices=choices)
    if cell is None:
        zero = Node(op="number", args=[], value=0.0, text="0")
        return Term(zero, "number", constant=0.0, from_cell=True)
    term = expressions.formula(_in_set(context, f"{word}.{syntax.word}", syntax), cell)
    return replace(term, from_cell=term.type == "number" and term.constant is not None)


def _in_set(context: Context, part: str, syntax: Syntax) -> Context:
    return replace(context.entering(part, syntax), parameters={}, empirical={})
