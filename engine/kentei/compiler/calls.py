"""All that is written `name(...)`: built-ins, functions, tables, and rules with changed inputs."""

import json
from dataclasses import replace

from kentei.compiler import arithmetic, bodies, expressions, references
from kentei.compiler.citations import main_clause
from kentei.compiler.grammar import Syntax
from kentei.compiler.registry import named, pint_unit, unit_text
from kentei.compiler.signatures import describe_step, parse_unit
from kentei.compiler.terms import BOOLEAN, TEXT, Context, Term, number_in, term_of, valueless
from kentei.errors import suggestion
from kentei.load.nodes import Scalar
from kentei.plan.data import Node, Step, TableColumn
from kentei.plan.formula_text import formula_text
from kentei.wording import shortened

_OF_A_NAME = ("given", "ask", "passes", "fails", "ratio", "count", "position")
BUILT_IN = (*arithmetic.FUNCTIONS, *_OF_A_NAME, "exists", "listed")


def call(context: Context, syntax: Syntax) -> Term:
    scope, (target, *arguments) = context.scope, syntax.parts
    word = context.name(target) if target.form == "name" else ""
    if word in scope.functions:
        return _function(context, syntax, word)
    if word in scope.tables:
        raise context.refuse(syntax, "a row is not a value", f"Write {word}(...).column.")
    if all(argument.form == "argument" for argument in arguments):
        return _with_changes(context, syntax)
    if word in arithmetic.FUNCTIONS:
        terms = expressions.expressions(context, syntax.parts[1:])
        return arithmetic.function(context, syntax, word, terms)
    if word not in BUILT_IN:
        raise context.unknown(target, word, "function", [*BUILT_IN, *scope.functions])
    if len(arguments) != 1:
        raise context.refuse(syntax, f"{word} takes one argument")
    if word == "listed":
        return lookup(context, arguments[0], None)
    if word == "exists":
        terms = expressions.expressions(context, syntax.parts[1:])
        return context.combine(word, terms, syntax, BOOLEAN)
    return of_a_name(context, word, arguments[0])


def of_a_name(context: Context, function: str, syntax: Syntax) -> Term:
    step = references.rule_named(context, syntax).steps[0]
    name = step["id"]
    if function in ("count", "position"):
        if step["type"] != "list":
            raise context.refuse(syntax, f"{function} takes the name of a list")
        op, each = ("length", None) if function == "count" else ("position", name)
        return Term(Node(op=op, args=[], name=name), "number", named(""), each)
    if function in ("given", "ask"):
        if step["role"] != "input" and not step.get("overridable"):
            raise context.refuse(
                syntax, f"`{name}` cannot be given", "Mark it `overridable: true`."
            )
        if function == "ask":
            return valueless("ask", name=name)
        return Term(Node(op="given", args=[], name=name), "boolean", each=step.get("each"))
    if step["role"] != "check":
        raise context.refuse(syntax, f"{function} takes the name of a check")
    like = number_in(named("")) if function == "ratio" else BOOLEAN
    return replace(like, node=Node(op=function, args=[], name=name))


def varied(context: Context, name: str, at: Syntax) -> Step:
    """An input or value that a formula replaces for a moment."""
    rule = references.rule_named(context, replace(at, form="name", word=name))
    step = rule.steps[0]
    plain = step["role"] in ("input", "value") and step["type"] not in ("list", "notation")
    if rule.over or "each" in step or not plain:
        raise context.refuse(at, f"`{name}` is not a single input or value, so it cannot be varied")
    return step


def _with_changes(context: Context, syntax: Syntax) -> Term:
    """`slenderness(thickness = 7 mm)`: that rule's value if the thickness were 7 mm."""
    target, *arguments = syntax.parts
    result = expressions.expression(context, target)
    names, values = [], []
    for argument in arguments:
        step = varied(context, argument.word, argument)
        value = expressions.expression(context, argument.parts[0])
        context.require_like(value, term_of(step), argument.parts[0])
        if value.each or step["id"] in names:
            raise context.refuse(argument, f"`{step['id']}` takes one value for the whole subject")
        names.append(step["id"])
        values.append(value.node)
    node = Node(op="at", args=[result.node, *values], names=names, unit=result.shown_unit)
    return replace(result, node=node, constant=None)


def _named_arguments(context: Context, syntax: Syntax, order: list[str]) -> dict[str, Syntax]:
    """Arguments without a name take the names in `order`."""
    found: dict[str, Syntax] = {}
    for index, argument in enumerate(syntax.parts[1:]):
        has_name = argument.form == "argument"
        name = argument.word if has_name else order[index] if index < len(order) else None
        if name is None or name in found:
            raise context.refuse(argument, "one argument too many", f"Give {', '.join(order)}.")
        found[name] = argument.parts[0] if has_name else argument
    return found


def lookup(context: Context, row: Syntax, cell: Syntax | None) -> Term:
    """`table(key).column`; without a column, whether any row fits."""
    scope = context.scope
    word = context.name(row.parts[0] if row.form == "call" else row)
    if word not in scope.tables or row.form != "call":
        raise context.unknown(row, word, "table", scope.tables)
    table = scope.tables[word]
    columns, declared = table.data["columns"], table.data["keys"]
    keys = _named_arguments(context, row, declared)
    wanted = context.scope.filled(context.cases, cell.word, context.text) if cell else None
    for name in (*keys, *([wanted] if wanted else [])):
        if name not in columns:
            cause = f"table `{word}` has no column `{name}`"
            raise context.refuse(cell or row, cause, suggestion(name, columns))
    if set(keys) < set(declared) or ("interpolate" in table.data and set(keys) != set(declared)):
        raise context.refuse(row, f"table `{word}` is read by {', '.join(declared)}")
    table.prove(tuple(keys))
    terms = [
        context.require_like(expressions.expression(context, key), _cell_type(columns[name]), key)
        for name, key in keys.items()
    ]
    if wanted is None:
        return context.combine("listed", terms, row, BOOLEAN, name=table.id, names=list(keys))
    like = _cell_type(columns[wanted])
    if columns[wanted]["type"] == "band" or ("interpolate" in table.data and like.type != "number"):
        raise context.refuse(cell, f"column `{wanted}` has no single value to read")
    if like.type == "text":
        like = replace(like, choices=frozenset(filter(None, columns[wanted]["written"])))
    return context.combine(
        "lookup", terms, row, like, name=table.id, names=list(keys), column=wanted
    )


def _cell_type(column: TableColumn) -> Term:
    return {"text": TEXT, "boolean": BOOLEAN}.get(column["type"]) or number_in(
        named(column["unit"])
    )


def _function(context: Context, syntax: Syntax, word: str) -> Term:
    """Each call becomes a step of its own, so that it is traced with the function's clause."""
    scope = context.scope
    entry, spec = scope.functions[word]
    scope.pack.called.add((entry.group, entry.key))
    declared = spec["parameters"]
    arguments = _named_arguments(context, syntax, list(declared))
    if set(arguments) != set(declared):
        raise context.refuse(syntax, f"{word} takes {', '.join(declared)}")
    parameters = {
        str(name): _argument(context, arguments[name], said) for name, said in declared.items()
    }
    inner = replace(
        context.entering(word, syntax),
        text=entry.key,
        parameters=parameters,
        empirical={},
        assumed=(),
    )
    with scope.report.citing(main_clause(spec)):
        step = describe_step(word, "function", entry.key, spec, scope, inner.fill)
        typed = "unit" in spec or "type" in spec
        body = bodies.value_body(inner, spec, step if typed else None)
    if not typed:
        step["unit"] = "" if body.unit is None else unit_text(body.unit)
        step["type"] = (
            "text" if body.type == "text" else "boolean" if body.type == "boolean" else "number"
        )
        parse_unit(step["unit"], entry.key, scope.report)
    step["body"], step["open"] = body.node, True
    if body.each:
        step["each"] = body.each
    identity = f"{word} {json.dumps(body.node)}"
    if identity not in scope.calls:
        shown = ", ".join(formula_text(term.node) for term in parameters.values())
        step["id"] = name = f"{word}({shortened(shown, 100)})"
        if name in scope.steps:
            step["id"] = f"{name}#{sum(each.startswith(name) for each in scope.steps) + 1}"
        scope.add_step(step, entry.key)
        scope.calls[identity] = step
    result = replace(term_of(scope.calls[identity]), choices=body.choices)
    return result if typed else replace(result, unit=body.unit)


def _argument(context: Context, syntax: Syntax, said: Scalar) -> Term:
    term = replace(expressions.expression(context, syntax), from_cell=False)
    if said == "any":
        return term
    if said in ("text", "boolean"):
        return context.require(term, said, syntax)
    unit = pint_unit(parse_unit("" if said == "number" else said, said, context.scope.report))
    return replace(context.require_like(term, number_in(unit), syntax), unit=unit)
