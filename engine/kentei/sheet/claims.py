"""Requirements and conditions: what each part asks, the figures, and whether it holds."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from kentei.evaluate.leaves import changed_frame
from kentei.plan.data import Node
from kentei.sheet.expression import Expression
from kentei.sheet.lines import OPPOSITE, relation, segment
from kentei.sheet.substitution import Substitution
from kentei.sheet.symbols import Symbols, value_words
from kentei.trace.working import Working, conditions
from kentei.wording import say


@dataclass(frozen=True)
class Claim:
    holds: bool | None
    statement: Markup = field(default_factory=Markup)
    figures: Markup = field(default_factory=Markup)
    """What was found. It is true as printed: the sign is turned where the claim fails."""
    joiner: str = ""
    """`all` or `any`, for a claim made of `parts`."""
    parts: list["Claim"] = field(default_factory=list)
    case: str = ""
    """The case or item that it is for, as a result's `governs` names it."""
    label: str = ""
    title: str = ""
    """Of the yes/no value that it stands for."""
    because: list["Claim"] = field(default_factory=list)


def claim_of(symbols: Symbols, node: Node, negated: bool = False) -> Claim:
    working = _working(symbols)
    core = working.reduced(node)
    tested = conditions(working, node)
    if core["op"] in ("and", "or", "not", "spread"):
        tested = tested[: len(tested) - len(conditions(working, core))]
    claim = _claim(symbols, core, negated)
    if working.truth(node) is None and claim.holds is not None:
        claim = undecided(symbols, core, negated)
    return replace(claim, because=[*reasons(symbols, tested), *claim.because])


def undecided(symbols: Symbols, node: Node, negated: bool = False) -> Claim:
    """Outside its limits a requirement says nothing, so its figures must not seem to meet it."""
    about = symbols.of(node)
    about = Expression("not", (about,), symbols.said("op_not").text) if negated else about
    return Claim(None, segment(about) if node["args"] or node["op"] == "ref" else Markup())


def reasons(symbols: Symbols, tested: list[tuple[Node, Node | None]]) -> list[Claim]:
    """The facts that settled these conditions, each once."""
    return distinct(fact for node, _ in tested for fact in facts(symbols, node))


def distinct(found: Iterable[Claim]) -> list[Claim]:
    return list({(fact.statement, fact.figures): fact for fact in found}.values())


def facts(symbols: Symbols, node: Node) -> list[Claim]:
    """The parts that settle a condition, each put the way round that is true."""
    working = _working(symbols)
    node = working.reduced(node)
    op, truth = node["op"], working.truth(node)
    # That a row is listed goes without saying, as the step cites the row.
    if truth is None or op == "boolean" or (op == "listed" and truth):
        return []
    if op in ("not", "spread"):
        return facts(symbols, node["args"][0])
    if op in ("and", "or"):
        parts = [part for part in node["args"] if working.truth(part) == truth]
        settling = parts[:1] if truth == (op == "or") else parts
        return [fact for part in settling for fact in facts(symbols, part)]
    if node.get("unit") == "text" and (name := symbols.of(node["args"][0])).op == "words":
        return [Claim(True, _text(name.text), _found(symbols, node["args"][0]))]
    if op in OPPOSITE and node.get("unit") != "text":
        return [_comparison(symbols, node, negated=not truth)]
    statement = _leaf(symbols, node, negated=False).statement
    about = node["args"][0] if node.get("unit") == "text" else node
    return [Claim(True, statement, _found(symbols, about))]


def _working(symbols: Symbols) -> Working:
    assert symbols.working is not None
    return symbols.working


def _truth(symbols: Symbols, node: Node, negated: bool) -> bool | None:
    truth = _working(symbols).truth(node)
    return None if truth is None else truth != negated


def _claim(symbols: Symbols, node: Node, negated: bool) -> Claim:
    working, op, args = _working(symbols), node["op"], node["args"]
    if op in ("not", "spread"):
        return claim_of(symbols, args[0], negated != (op == "not"))
    if op == "at":
        inner = replace(working, frame=changed_frame(working.frame, node))
        claim = claim_of(replace(symbols, working=inner), args[0], negated)
        return replace(claim, statement=segment(symbols.of(node)))
    if op in OPPOSITE and node.get("unit") != "text":
        return _comparison(symbols, node, negated)
    if op == "ref" and (inside := _looked_through(symbols, node, negated)):
        return inside
    if op in ("and", "or"):
        every, parts = op == "and", [claim_of(symbols, part, negated) for part in args]
    elif op in ("over_cases", "over_list") and node["text"] in ("all", "any"):
        every, parts = node["text"] == "all", _each(symbols, node, negated)
    else:
        return _leaf(symbols, node, negated)
    joiner = "all" if every != negated else "any"
    flat = [
        inner
        for part in parts
        for inner in (
            part.parts if part.joiner == joiner and not (part.case or part.because) else [part]
        )
    ]
    return Claim(_truth(symbols, node, negated), joiner=joiner, parts=flat)


def _looked_through(symbols: Symbols, node: Node, negated: bool) -> Claim | None:
    """A yes/no value that is one comparison says more as that comparison."""
    working, step = _working(symbols), symbols.kind.steps[node["name"]]
    given = working.at(working.frame.given(step["id"]).present)
    if given or step["role"] == "input" or negated or working.truth(node) is None:
        return None
    with working.frame.working_on(step):
        core = working.reduced(step["body"])
        if core["op"] not in OPPOSITE or core.get("unit") == "text":
            return None
        return replace(_comparison(symbols, core, negated), title=step["title"][symbols.lang])


def _each(symbols: Symbols, node: Node, negated: bool) -> list[Claim]:
    working, claims = _working(symbols), []
    if node["op"] == "over_list":
        for each, item in working.parts(node):
            claim = claim_of(replace(symbols, working=each), item, negated)
            number = each.item + 1
            claims.append(replace(claim, case=f"{node['name']}[{number}]", label=f"i = {number}"))
        return claims
    titles = symbols.kind.data["sets"][node["name"]]["cases"]
    for case in node["args"]:
        if working.truth(case["args"][1]) is not False:
            key = case["name"]
            claim = claim_of(
                replace(symbols, cases=symbols.cases | {key}), case["args"][0], negated
            )
            claims.append(replace(claim, case=key, label=titles[key][symbols.lang]))
    return claims


def _comparison(symbols: Symbols, node: Node, negated: bool) -> Claim:
    working, sign = _working(symbols), node["op"]
    asked = replace(symbols.of(node), op=OPPOSITE[sign] if negated else sign)
    if (truth := working.truth(node)) is None:
        return Claim(None, segment(asked))
    left, right = (Substitution(symbols.lang).of(working, side) for side in node["args"])
    found = relation(sign if truth else OPPOSITE[sign], left, right, symbols.kind.plan.units)
    return Claim(truth != negated, segment(asked), found)


def _leaf(symbols: Symbols, node: Node, negated: bool) -> Claim:
    """A yes/no, a choice, or an outcome that has no figures."""
    holds, about = _truth(symbols, node, negated), symbols.of(node)
    if node["op"] == "ref":
        about = Expression("words", text=symbols.kind.steps[node["name"]]["title"][symbols.lang])
    if node["op"] in ("fail", "boolean", "out_of_scope", "absent", "ask"):
        return Claim(holds)
    if about.op == "words":
        text = say("sheet.is_not", claim=about.text)[symbols.lang] if negated else about.text
        return Claim(holds, _text(text))
    if negated:
        about = Expression("not", (about,), symbols.said("op_not").text)
    found = _found(symbols, node["args"][0]) if node.get("unit") == "text" else Markup()
    return Claim(holds, segment(about), found)


def _found(symbols: Symbols, node: Node) -> Markup:
    working = _working(symbols)
    node = node["args"][0] if node["op"] == "spread" else working.reduced(node)
    is_text = node["op"] == "text" or working.unit_of(node) == "text"
    value = working.figure(node, "text" if is_text else "boolean")
    step = symbols.kind.steps.get(node.get("name", ""))
    return Markup() if value is None else _text(value_words(step, value, symbols.lang))


def _text(text: str) -> Markup:
    return Markup('<span class="said">{}</span>').format(text)
