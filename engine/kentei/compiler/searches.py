"""`solve` and `select`: results found by trying values of an input through the same rules."""

from dataclasses import replace

from kentei.compiler import bodies, calls, expressions
from kentei.compiler.signatures import text_column
from kentei.compiler.terms import TEXT, Context, Term, term_of
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Node, Step
from kentei.plan.formula_text import ORDERINGS


def solve(context: Context, spec: Map, step: Step | None) -> Term:
    varied = term_of(_varied(context, spec["vary"], "number"))
    until = _whole_subject(context, spec["until"], "boolean")
    if until.node["op"] not in ORDERINGS:
        raise context.reading(spec["until"]).refuse(None, "`until` must be one comparison")
    args = [until.node]
    for end in (spec["from"], spec["to"]):
        term = _whole_subject(context, end, "number")
        args.append(context.reading(end).require_like(term, varied, None).node)
    if "stepped_by" in spec:
        args.append(_whole_subject(context, spec["stepped_by"], "number").node)
        if args[-1]["op"] != "ref" or args[-1]["name"] == varied.node["name"]:
            cause = "`stepped_by` must name a value that `until` reads"
            raise context.reading(spec["stepped_by"]).refuse(None, cause)
    node = Node(op="solve", args=args, name=varied.node["name"], text=step["id"] if step else "")
    return replace(varied, node=node)


def select(context: Context, spec: Map, step: Step | None) -> Term:
    varied = _varied(context, spec["vary"], "text")
    table, column = text_column(spec["among"], context.scope)
    options = table.texts(column)
    among = context.reading(spec["among"])
    among.require_like(replace(TEXT, choices=frozenset(options)), term_of(varied), None)
    until = _whole_subject(context, spec["until"], "boolean")
    node = Node(
        op="select", args=[until.node], name=varied["id"], names=options, text=str(among.text)
    )
    if "none" in spec:
        node["value"] = str(spec["none"])
    return replace(TEXT, node=node)


def _varied(context: Context, name: Scalar, wanted: str) -> Step:
    inner = context.reading(name)
    step = calls.varied(inner, name, bodies.whole(name))
    inner.require(term_of(step), wanted, None)
    return step


def _whole_subject(context: Context, text: Scalar, wanted: str) -> Term:
    term = expressions.formula(context, text, wanted)
    if term.each:
        raise context.reading(text).refuse(None, f"this varies over `{term.each}`, and may not")
    return term
