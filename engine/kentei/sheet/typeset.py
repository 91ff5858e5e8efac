"""A rule or a derivation on its own, as markup for another page. Style it with `steps.css`."""

from markupsafe import Markup

from kentei.evaluate.frame import Frame
from kentei.plan.data import Node, Step
from kentei.plan.plan import Kind
from kentei.read.subject import Subject
from kentei.results.checks import check_results, missing_inputs
from kentei.sheet.calculation import Calculation
from kentei.sheet.inputs import inputs_of
from kentei.sheet.lines import segment, stated_units
from kentei.sheet.symbols import Symbols
from kentei.sheet.templates import rendered
from kentei.trace.derivation import derive, steps_named
from kentei.wording import Language


def rule_markup(kind: Kind, step: Step, lang: Language) -> Markup:
    """Without numbers: a line for each case, then the limits. Empty for a plain input."""
    if "body" not in step:
        return Markup()
    symbols = Symbols(kind, lang)
    named = "symbol" in step and step["type"] != "boolean"
    lead = segment(symbols.name(step)) if named else Markup()
    limits: list[Node] = []

    def lines(node: Node, when: list[Markup]) -> list[tuple[Markup, list[Markup]]]:
        if node["op"] == "valid":
            limits.extend(limit["args"][0] for limit in node["args"][1:])
            return lines(node["args"][0], when)
        if node["op"] != "cases":
            return [(lead + segment(symbols.of(node), "=" if named else ""), when)]
        found = []
        for test, result in (branch["args"] for branch in node["args"]):
            shown = symbols.said("otherwise") if test["op"] == "boolean" else symbols.of(test)
            found += lines(
                result, [*when, segment(shown)] if len(node["args"]) > 1 or test["args"] else when
            )
        return found

    return rendered(
        "rule.html",
        lang,
        lines=lines(step["body"], []),
        applies=[segment(symbols.of(step[key])) for key in ("applies", "exists") if key in step],
        limits=[segment(symbols.of(limit)) for limit in limits],
        remarks=stated_units(symbols, step["body"]),
    )


def derivation_markup(frame: Frame, subject: Subject, name: str, lang: Language) -> Markup:
    """With numbers: one value or check, down to the inputs. The frame holds this subject alone."""
    kind, roots = frame.kind, steps_named(frame.kind, name)
    traced = derive(frame, subject, roots)
    result = check_results(frame, name, lang)[0] if name in kind.checks else None
    governs = result.governs if result else None
    layout = Calculation(traced, [governs or ""], lang)
    doubts = (line.doubt for root in roots if root in traced for line in traced[root].lines)
    missing = {each for doubt in doubts if doubt for each in missing_inputs(frame, doubt)}
    inputs = inputs_of(kind, subject, traced, missing, lang)
    constants = [layout.writer.block(each) for each in traced.values() if layout.is_constant(each)]
    notes = dict.fromkeys(note for each in traced.values() for note in each.notes)
    return rendered(
        "derivation.html",
        lang,
        plan=kind.plan,
        inputs=[each for key, each in inputs if key in traced],
        entries=[*constants, *layout.entries(list(traced.values()), governs)],
        governs=governs,
        numbers={note: (number, "") for number, note in enumerate(notes, 1)},
    )
