"""A formula in the standard's symbols: whole, or as it ran for one subject."""

import math
from dataclasses import dataclass, replace

from kentei.plan.data import Node, Step, Value
from kentei.plan.plan import Kind
from kentei.sheet.expression import Expression, words
from kentei.trace.working import Working
from kentei.wording import Language, say

_TRANSPARENT = ("spread", "in_unit", "as_unit", "valid")
_POSITIONS = {"previous": "i−1", "next": "i+1", "first": "1", "last": "n"}
_RANGES = {"sum": "i", "running_sum": "j≤i"}
_ABOUT_A_NAME = ("given", "ask", "passes", "fails", "ratio", "length")


def constant(node: Node) -> Expression:
    text, unit = node["text"], node.get("unit", "")
    if text == "pi":
        return Expression("figure", text="π", value=math.pi)
    mantissa, _, exponent = text.lower().partition("e")
    shift = int(exponent or 0)
    return Expression("figure", text=mantissa, unit=unit, value=float(mantissa), shift=shift)


def value_words(step: Step | None, value: Value, lang: Language) -> str:
    """A yes/no or a choice, as a person would say it."""
    if isinstance(value, bool):
        return say("sheet.yes" if value else "sheet.no")[lang]
    choice = step.get("choices", {}).get(str(value), {}) if step else {}
    return choice["title"][lang] if "title" in choice else str(value)


def set_of(step: Step) -> str:
    """The set that a mapping's step is one case of."""
    return list(step["cases"])[-1]


def case_title(kind: Kind, step: Step, lang: Language) -> str:
    return kind.data["sets"][set_of(step)]["cases"][step["key"]][lang] if "key" in step else ""


@dataclass(frozen=True)
class Symbols:
    kind: Kind
    lang: Language
    working: Working | None = None
    """With it, only the branches that were taken are written."""
    cases: frozenset[str] = frozenset()
    """The cases that go without saying."""

    def said(self, key: str, **fields: object) -> Expression:
        return words(say(f"sheet.{key}", **fields)[self.lang])

    def name(self, step: Step) -> Expression:
        """Its symbol, or else its title."""
        index = "" if step.get("key") in self.cases else case_title(self.kind, step, self.lang)
        if "symbol" in step:
            return Expression("symbol", text=step["symbol"], index=index)
        return Expression("words", text=step["title"][self.lang], index=index)

    def of(self, node: Node) -> Expression:
        node = self.working.reduced(node) if self.working else node
        op, args = node["op"], node["args"]
        if op in _TRANSPARENT:
            return self.of(args[0])
        if op in _ABOUT_A_NAME:
            return self.said(f"op_{op}", name=self.kind.steps[node["name"]]["title"])
        match op:
            case "number":
                return constant(node)
            case "ref":
                return self.name(self.kind.steps[node["name"]])
            case "text" | "boolean":
                return words(value_words(None, node["value"], self.lang))
            case "absent" | "out_of_scope" | "fail" | "position":
                return self.said(f"op_{op}")
            case "lookup" | "listed":
                table = self.kind.plan.data["tables"][node["name"]]
                # As it ran, the step cites the table beside its row.
                key = "cell" if self.working and op == "lookup" else f"op_{op}"
                column = node.get("column", "").replace("_", " ")
                label = self.said(key, table=table["title"], column=column)
                return Expression("call", tuple(map(self.of, args)), label.text)
            case "over_cases":
                return self._over_cases(node)
            case "over_list":
                return self._over_list(node)
            case "at":
                return self._with_changes(node)
            case "solve" | "select":
                label = self.said(f"op_{op}", name=self.kind.steps[node["name"]]["title"])
                return Expression("call", (self._unrun.of(args[0]),), label.text)
            case "cases":
                return self._cases(args)
            case "==" | "!=" | "in" if node.get("unit") == "text":
                return self._choice(node)
        return self._operation(op, tuple(map(self.of, args)))

    @property
    def _unrun(self) -> "Symbols":
        return replace(self, working=None)

    def _operation(self, op: str, args: tuple[Expression, ...]) -> Expression:
        worded = op in ("and", "or", "not", "exists", "truncate_digits") or op.startswith("round")
        return Expression(op, args, self.said(f"op_{op}").text if worded else "")

    def _choice(self, node: Node) -> Expression:
        first, *others = node["args"]
        step = self.kind.steps.get(first.get("name", ""))
        named = [
            words(value_words(step, each["value"], self.lang))
            if each["op"] == "text"
            else self.of(each)
            for each in others
        ]
        right = Expression("call", tuple(named)) if node["op"] == "in" else named[0]
        return Expression(node["op"], (self.of(first), right))

    def _cases(self, branches: list[Node]) -> Expression:
        parts = [
            (self.of(result), self.said("otherwise"))
            if condition["op"] == "boolean"
            else (self.of(result), self.said("op_if"), self.of(condition))
            for condition, result in (branch["args"] for branch in branches)
        ]
        return Expression("call", tuple(Expression("phrase", each) for each in parts))

    def _with_changes(self, node: Node) -> Expression:
        target, *values = node["args"]
        changes = (
            Expression("==", (self.name(self.kind.steps[name]), self.of(value)))
            for name, value in zip(node["names"], values, strict=True)
        )
        return Expression("phrase", (self._unrun.of(target), Expression("call", tuple(changes))))

    def _aggregate(self, function: str, items: tuple[Expression, ...], over: str) -> Expression:
        label = {"sum": "Σ", "running_sum": "Σ", "max": "max", "min": "min"}.get(function)
        return Expression("call", items, label or self.said(f"op_{function}").text, over)

    def _over_cases(self, node: Node) -> Expression:
        cases = [
            case
            for case in node["args"]
            if not self.working or self.working.truth(case["args"][1]) is not False
        ]
        items = [
            replace(self, cases=self.cases | {case["name"]}).of(case["args"][0]) for case in cases
        ]
        if len(set(items)) == 1:
            return self._aggregate(node["text"], (items[0],), self.said("every_case").text)
        return self._aggregate(node["text"], tuple(self.of(case["args"][0]) for case in cases), "")

    def _over_list(self, node: Node) -> Expression:
        function, (item, where, default) = node["text"], node["args"]
        if self.working and function in ("previous", "next") and not self.working.beside(node):
            return self.of(default)
        term = self._unrun.of(item)
        if where["op"] != "boolean":
            term = Expression("phrase", (term, self.said("op_if"), self._unrun.of(where)))
        if function in _POSITIONS:
            whole = Expression("indexed", (term,), index=_POSITIONS[function])
        else:
            whole = self._aggregate(function, (term,), _RANGES.get(function, "i"))
        if self.working or default["op"] == "absent":
            return whole
        return Expression("phrase", (whole, self.said("op_else"), self.of(default)))
