"""Give each part of a formula its meaning, type and unit."""

from dataclasses import replace

from kentei.compiler import aggregates, arithmetic, calls, logic, references
from kentei.compiler.grammar import BadFormula, Syntax, parse_formula
from kentei.compiler.logic import Branch
from kentei.compiler.terms import Context, Term, constant_term, each_of
from kentei.load.nodes import Scalar
from kentei.plan.formula_text import COMPARISONS


def formula(context: Context, text: Scalar, wanted: str | None = None) -> Term:
    context = context.reading(text)
    try:
        syntax = parse_formula(str(text))
    except BadFormula as error:
        raise context.scope.report.refuse(text, error.cause, error.remedy, error.span) from None
    term = expression(context, syntax)
    return context.require(term, wanted, syntax) if wanted else term


def condition(context: Context, syntax: Syntax) -> Term:
    return context.require(expression(context, syntax), "boolean", syntax)


def expressions(context: Context, parts: tuple[Syntax, ...]) -> list[Term]:
    return each_of(parts, lambda part: expression(context, part))


def expression(context: Context, syntax: Syntax) -> Term:
    form, parts = syntax.form, syntax.parts
    if form in COMPARISONS or form == "in":
        return logic.comparison(context, syntax, expressions(context, parts))
    match form:
        case "number" | "pi":
            return arithmetic.literal(context, syntax)
        case "negate" if parts[0].form == "number":
            return arithmetic.literal(context, replace(parts[0], span=syntax.span), negative=True)
        case "negate":
            return arithmetic.negated(context, syntax, expression(context, parts[0]))
        case "text":
            return constant_term(syntax.word)
        case "true" | "false":
            return constant_term(form == "true")
        case "+" | "-" | "*" | "/" | "^":
            return arithmetic.binary(context, syntax, *expressions(context, parts))
        case "and" | "or":
            terms = each_of(parts, lambda part: condition(context, part))
            return logic.junction(context, form, terms, syntax)
        case "not":
            return logic.negation(context, parts[0], expression(context, parts[0]))
        case "if":
            return _conditional(context, syntax)
        case "name":
            return references.name(context, syntax)
        case "index":
            return references.index(context, syntax)
        case "cell" if parts[0].form == "call":
            return calls.lookup(context, parts[0], syntax)
        case "cell":
            return references.case_cell(context, syntax)
        case "call" if parts[1].form == "over" and len(parts) == 2:
            return aggregates.aggregate(context, syntax)
        case "call":
            return calls.call(context, syntax)
    raise context.refuse(syntax, f"`{'over' if form == 'over' else '='}` cannot be used here")


def _conditional(context: Context, syntax: Syntax) -> Term:
    test, chosen, other = expressions(context, syntax.parts)
    context.require(test, "boolean", syntax.parts[0])
    like = context.common((chosen, other), syntax.parts[1:], "choose between")
    branches = [
        Branch(test, chosen, {"at": context.place(syntax.parts[1])}),
        Branch(constant_term(True), other, {"at": context.place(syntax.parts[2])}),
    ]
    return logic.first_match(context, branches, syntax, like)
