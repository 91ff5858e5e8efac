"""Give each step of a kind its formulas."""

from typing import Any

from kentei import limits
from kentei.compiler import aggregates, bodies, expressions, references
from kentei.compiler.scope import Rule, Scope
from kentei.compiler.sources import text_of
from kentei.compiler.terms import Context, Term, constant_term, spread, term_of, valueless
from kentei.load.nodes import Map
from kentei.plan.data import SLOT, Advice, Step
from kentei.quantity.bands import within


def compile_step(scope: Scope, rule: Rule, step: Step) -> None:
    context = Context(scope, rule.entry.key, step.get("cases", {}))
    compilers = {"input": _input, "value": _value, "check": _check, "constraint": _constraint}
    compilers[step["role"]](context, rule, step)


def _input(context: Context, rule: Rule, step: Step) -> None:
    if step["type"] == "notation":
        _notation(context, rule.spec, step)
    if (said := rule.spec.get("default")) is None:
        return
    context = context.reading(said)
    term = (
        constant_term(str(said)) if step["type"] == "text" else expressions.formula(context, said)
    )
    if term.constant is None or step["type"] in ("list", "notation"):
        remedy = "For one that is derived, write a value with `overridable: true`."
        raise context.refuse(None, "a default must be a constant", remedy)
    step["body"] = context.require_like(term, term_of(step), None).node
    if "range" in step and not within(term.constant, step["range"]):
        raise context.refuse(None, "the default lies outside the range")


def _notation(context: Context, spec: Map, step: Step) -> None:
    if not step["forms"]:
        raise context.refuse(None, "a notation needs `forms`")
    steps = context.scope.steps
    fillable = [
        name
        for name, each in steps.items()
        if (each["role"] == "input" or each.get("overridable"))
        and each["type"] not in ("list", "notation")
        and "each" not in each
    ]
    for form, said in zip(step["forms"], spec["forms"], strict=True):
        if form["pattern"].count("<") > limits.NOTATION_SLOTS:
            cause = f"a pattern may fill {limits.NOTATION_SLOTS} inputs at most"
            raise context.scope.report.refuse(said["pattern"], cause)
        for name in (*SLOT.findall(form["pattern"]), *form["implies"]):
            if name not in fillable:
                raise context.scope.unknown(said["pattern"], name, "input", fillable)


def _value(context: Context, rule: Rule, step: Step) -> None:
    body = bodies.value_body(context, rule.spec, step)
    if body.each not in (None, step.get("each")):
        remedy = f"Add `over: {body.each}`, or write sum(... over {body.each})."
        raise context.refuse(None, f"this has a value for each item of `{body.each}`", remedy)
    step["body"] = spread(body, step.get("each"))
    if rule.over:
        exists = references.case_condition(context, rule.over, bodies.whole(context.text))
        if exists.constant is not True:
            step["exists"] = exists.node


def _check(context: Context, rule: Rule, step: Step) -> None:
    spec, scope = rule.spec, context.scope
    applies = _for_subject(context, bodies.applies_condition(context, spec))
    if applies.constant is not True:
        step["applies"] = applies.node

    def requirement(inner: Context) -> Term:
        return bodies.guarded_result(inner, spec, step, applies, scope.valid)

    over, at, always = spec.get("over"), bodies.whole(context.text), constant_term(True)
    if over in scope.sets:
        body = aggregates.over_cases(context, "all", str(over), requirement, lambda _: always, at)
    elif over in scope.lists:
        item, default = requirement(context), valueless("absent", name=str(over))
        body = aggregates.over_list(context, "all", str(over), item, always, default, at)
    else:
        body = requirement(context)
    step["body"] = _for_subject(context, body).node
    step["basis"] = str(spec.get("basis", "computed"))
    step["rated"] = spec.get("ratio") != "false"
    if "advice" in spec:
        step["advice"] = [_advice(context, said) for said in spec["advice"]]


def _advice(context: Context, said: Any) -> Advice:
    when = constant_term(True)
    if "when" in said:
        when = _for_subject(context, expressions.formula(context, said["when"], "boolean"))
    return Advice(
        verdict=str(said.get("verdict", "fail")), when=when.node, text=text_of(said["text"])
    )


def _constraint(context: Context, rule: Rule, step: Step) -> None:
    about = rule.spec["about"]
    step["about"] = references.rule_named(context.reading(about), bodies.whole(about)).steps[0][
        "id"
    ]
    body = expressions.formula(context, rule.spec["require"], "boolean")
    step["body"] = _for_subject(context, body).node


def _for_subject(context: Context, term: Term) -> Term:
    if term.each:
        cause = f"this has an answer for each item of `{term.each}`"
        raise context.refuse(None, cause, f"Write all(... over {term.each}).")
    return term
