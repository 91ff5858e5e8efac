"""`max(x over combination)` and `sum(x over panels)`: over named cases, or over a list."""

from collections.abc import Callable
from dataclasses import replace

from kentei.compiler import expressions, logic, references
from kentei.compiler.grammar import Syntax
from kentei.compiler.registry import named
from kentei.compiler.terms import (
    TEXT,
    Context,
    Term,
    constant_term,
    each_of,
    number_in,
    spread,
    valueless,
)
from kentei.errors import suggestion
from kentei.plan.data import Node

_OVER_EITHER = ("sum", "max", "min", "all", "any", "count")
_OVER_CASES = (*_OVER_EITHER, "governing")
_PER_ITEM = ("running_sum", "previous", "next")
_OVER_LIST = (*_OVER_EITHER, "first", "last", *_PER_ITEM)
_MAY_BE_EMPTY = ("max", "min", "first", "last", "previous", "next")

Part = Callable[[Context], Term]


def aggregate(context: Context, syntax: Syntax) -> Term:
    function, over = context.name(syntax.parts[0]), syntax.parts[1]
    scope, labelled = context.scope, over.labelled
    if over.word not in scope.sets and over.word not in scope.lists:
        raise context.unknown(over, over.word, "set or list", [*scope.sets, *scope.lists])
    known = _OVER_CASES if over.word in scope.sets else _OVER_LIST
    if function not in known:
        cause = f"`{function}` cannot be taken over `{over.word}`"
        raise context.refuse(syntax.parts[0], cause, suggestion(function, known))
    if "else" in labelled and (over.word in scope.sets or function not in _MAY_BE_EMPTY):
        raise context.refuse(labelled["else"], f"{function} over `{over.word}` takes no `else`")
    if "where" in labelled and function in _PER_ITEM:
        raise context.refuse(labelled["where"], f"{function} takes no `where`")

    def item(inner: Context) -> Term:
        term = expressions.expression(inner, over.parts[0])
        if function in ("first", "last", "previous", "next"):
            return term
        wanted = "boolean" if function in ("all", "any", "count") else "number"
        return inner.require(term, wanted, over.parts[0])

    def where(inner: Context) -> Term:
        if "where" not in labelled:
            return constant_term(True)
        return expressions.condition(inner, labelled["where"])

    if over.word in scope.sets:
        return over_cases(context, function, over.word, item, where, syntax)
    default = valueless("absent", name=over.word)
    if "else" in labelled:
        default = expressions.expression(context, labelled["else"])
    return over_list(context, function, over.word, item(context), where(context), default, syntax)


def over_cases(
    context: Context, function: str, name: str, item: Part, where: Part, at: Syntax
) -> Term:
    guards: dict[str, Term] = {}
    for key in context.scope.set_data[name]["cases"]:
        inner = context.in_case(name, key)
        conditions = [references.case_condition(inner, name, at), where(inner)]
        if (guard := logic.junction(context, "and", conditions, at)).constant is not False:
            guards[key] = guard
    if not guards:
        raise context.refuse(at, f"no case of `{name}` meets this condition")
    items = each_of(guards, lambda key: item(context.in_case(name, key)))
    like = context.common(items, [at] * len(items), f"take {function} of")
    if function == "governing":
        like = replace(TEXT, choices=frozenset(guards))
    parts = [term for pair in zip(items, guards.values(), strict=True) for term in pair]
    result = context.combine(
        "over_cases", parts, at, _result(function, like), name=name, text=function
    )
    nodes = result.node["args"]
    result.node["args"] = [
        Node(op="case", args=nodes[2 * index : 2 * index + 2], name=key)
        for index, key in enumerate(guards)
    ]
    return result


def over_list(
    context: Context, function: str, name: str, item: Term, where: Term, default: Term, at: Syntax
) -> Term:
    each = name if function in _PER_ITEM else None
    if {item.each, where.each} - {None, name} or default.each not in (None, each):
        raise context.refuse(at, f"this reads an item that `over {name}` does not go through")
    like = context.common([item, default], [at, at], "choose between")
    like = _result(function, replace(like, choices=None))
    args = [spread(item, name), spread(where, name), spread(default, each)]
    node = Node(op="over_list", args=args, name=name, text=function, unit=like.shown_unit)
    return Term(node, like.type, like.unit, each)


def _result(function: str, like: Term) -> Term:
    return number_in(named("")) if function == "count" else like
