"""One step of a derivation, typeset with its conditions, its table rows and its citation."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from markupsafe import Markup

from kentei.evaluate.frame import Frame, Variation
from kentei.evaluate.lookups import match_of
from kentei.evaluate.reach import INNER_FRAMES
from kentei.plan.data import Node, Step, Table, Value, formulas_of, walk
from kentei.plan.formula_text import COMPARISONS
from kentei.quantity.bands import TOLERANCE
from kentei.results.checks import reason_of
from kentei.sheet.claims import Claim, claim_of, distinct, reasons, undecided
from kentei.sheet.expression import DIGITS, Expression, figure, rounded, words
from kentei.sheet.lines import equation, segment, stated_units
from kentei.sheet.mathml import unit_text
from kentei.sheet.substitution import Substitution
from kentei.sheet.symbols import Symbols, case_title, value_words
from kentei.trace.derivation import Traced, trace_id
from kentei.trace.working import Working, conditions
from kentei.wording import Language, say


@dataclass
class Block:
    name: str
    title: str
    case: str
    """The case or item that it is worked for."""
    clauses: list[str]
    equations: list[str]
    notes: list[str]
    assuming: Markup
    """The inputs that were varied to reach it."""
    judged: bool
    """Whether it is a check."""
    because: list[Claim] = field(default_factory=list)
    lines: list[Markup] = field(default_factory=list)
    claim: Claim | None = None
    remarks: list[str] = field(default_factory=list)


class StepWriter:
    def __init__(self, traced: dict[str, Traced], lang: Language) -> None:
        self.traced, self.lang = traced, lang
        self.readers = Counter(name for each in traced.values() for name in each.reads)
        self.digits: dict[str, int] = {}
        for each in traced.values():
            with each.frame.working_on(each.step):
                for name, digits in _near_limits(each):
                    self.digits[name] = max(digits, self.digits.get(name, DIGITS))

    def result(self, traced: Traced, value: Value) -> Expression:
        return shown_value(traced.step, value, self.lang, self.digits.get(traced.id, DIGITS))

    def chain(self, traced: Traced, item: int = 0) -> list[Traced]:
        """The step, then each function whose result it alone reads, and merely hands on."""
        with traced.frame.working_on(traced.step):
            core = Working(traced.frame, item).reduced(traced.step["body"])
        if core["op"] == "ref" and traced.step["type"] != "boolean":
            callee = self.traced.get(trace_id(traced.frame, core["name"]))
            if (
                callee is not None
                and callee.step["role"] == "function"
                and self.readers[callee.id] == 1
            ):
                return [traced, *self.chain(callee, item)]
        return [traced]

    def block(self, traced: Traced, item: int = 0) -> Block:
        step, kind, line = traced.step, traced.frame.kind, traced.lines[item]
        chain = self.chain(traced, item)
        block = Block(
            traced.id,
            step["title"][self.lang],
            f"i = {item + 1}" if "each" in step else case_title(kind, step, self.lang),
            list(dict.fromkeys(name for each in chain for name in each.clauses)) or step["clauses"],
            list(dict.fromkeys(name for each in chain for name in each.equations)),
            list(dict.fromkeys(name for each in chain for name in each.notes)),
            Markup(", ").join(self._changes(traced.frame)),
            step["role"] == "check",
        )
        cases = frozenset([step["key"]] if "key" in step else [])
        for each in chain:
            symbols = Symbols(kind, self.lang, Working(each.frame, item), cases)
            with each.frame.working_on(each.step):
                self._fill(block, symbols, each, traced if each is chain[-1] else None)
        if block.claim and block.claim.because and not block.lines:
            block.because += block.claim.because
            block.claim = replace(block.claim, because=[])
        block.because = distinct(block.because)
        if line.doubt is not None and step["role"] != "check":
            code = int(traced.frame.ledger.code(line.doubt))
            block.remarks += filter(None, [reason_of(traced.frame, code, self.lang)])
        return block

    def _fill(self, block: Block, symbols: Symbols, each: Traced, owner: Traced | None) -> None:
        """Add what `each` contributes; with `owner`, its formula too, as that step's."""
        step, working = each.step, symbols.working
        assert working is not None
        tables = symbols.kind.plan.data["tables"]
        rows = _rows_read(each, working)
        block.remarks += [_row(tables[name], row, self.lang) for name, row in rows]
        if "applies" in step:
            block.because += reasons(symbols, [(step["applies"], None)])
            if (applies := working.truth(step["applies"])) is None:
                block.claim = undecided(symbols, step["body"])
            if not applies:
                return
        if step["type"] == "boolean":
            block.claim = claim_of(symbols, step["body"])
            return
        block.because += reasons(symbols, conditions(working, step["body"]))
        if owner is not None and (value := owner.lines[working.item].value) is not None:
            name = [symbols.name(owner.step)] if "symbol" in owner.step else []
            self._equation(
                block, symbols, name, working.reduced(step["body"]), self.result(owner, value)
            )

    def _equation(
        self,
        block: Block,
        symbols: Symbols,
        names: list[Expression],
        core: Node,
        result: Expression,
    ) -> None:
        working, units = symbols.working, symbols.kind.plan.units
        assert working is not None
        if core["op"] in ("solve", "select"):
            block.lines.append(equation(names, None, result, units))
            title = symbols.kind.steps[core["name"]]["title"]
            if core["op"] == "select" and working.figure(core, "text") not in core["names"]:
                block.remarks.append(say("sheet.none_selected", name=title)[self.lang])
                return
            block.remarks.append(say(f"sheet.{core['op']}", name=title)[self.lang])
            inner = Working(INNER_FRAMES[core["op"]](working.frame, core))
            block.claim = claim_of(replace(symbols, working=inner), core["args"][0])
            return
        substitution = Substitution(self.lang)
        numbers = substitution.of(working, core) if result.op == "figure" else None
        read_off = core["op"] in ("lookup", "text")
        formula = [] if read_off else [symbols.of(core)]
        block.lines.append(equation([*names, *formula], numbers, result, units))
        for at, node, term in list(substitution.terms):
            label = [symbols.said("term", number=at.item + 1)]
            block.lines.append(equation(label, substitution.of(at, node), rounded(term), units))
        block.remarks += stated_units(symbols, core)

    def _changes(self, frame: Frame) -> Iterator[Markup]:
        if isinstance(frame, Variation):
            yield from self._changes(frame.parent)
            for name in frame.changes:
                step = frame.kind.steps[name]
                unit = step["type"] if step["type"] in ("text", "boolean") else step["unit"]
                value = Working(frame).value(frame.column(name), unit)
                shown = words("?") if value is None else shown_value(step, value, self.lang)
                yield segment(Expression("==", (Symbols(frame.kind, self.lang).name(step), shown)))


def shown_value(step: Step, value: Value, lang: Language, digits: int = DIGITS) -> Expression:
    if isinstance(value, bool | str):
        return words(value_words(step, value, lang))
    return rounded(figure(value, step["unit"]), digits)


def _near_limits(traced: Traced) -> Iterator[tuple[str, int]]:
    """The steps that it compares with a close limit, and the digits that tell the two apart."""
    frame = traced.frame
    for node in (node for root in formulas_of(traced.step) for node in walk(root)):
        if node["op"] in COMPARISONS and node.get("unit") != "text":
            left, right = (frame.kept(side) for side in node["args"])
            gaps = np.atleast_1d(abs(left.numbers / right.numbers - 1))
            if (gap := gaps[gaps > TOLERANCE].min(initial=1)) < 10.0 ** (1 - DIGITS):
                for side in (side for side in node["args"] if side["op"] == "ref"):
                    yield trace_id(frame, side["name"]), 1 - math.floor(math.log10(gap))


def _rows_read(traced: Traced, working: Working) -> list[tuple[str, int]]:
    """Within a list, those of the item at hand."""
    if "each" not in traced.step:
        return traced.rows
    lookups = (node for node in walk(traced.step["body"]) if node["op"] == "lookup")
    own = {(node["name"], working.at(match_of(working.frame, node).row)) for node in lookups}
    return [row for row in traced.rows if row in own]


def _row(table: Table, row: int, lang: Language) -> str:
    columns = table["columns"]
    keys = [
        f"{columns[name]['written'][row]} {unit_text(columns[name]['unit'])}".strip()
        for name in table["keys"]
        if columns[name]["written"][row]
    ]
    text = ", ".join(keys).replace("<=", "≤").replace(">=", "≥")
    return say("sheet.row", table=table["title"], keys=text or "—")[lang]
