"""Write a formula out in the rule language, with names or with numbers in their place."""

from collections.abc import Callable

from kentei.plan.data import Node

Substitute = Callable[[Node], str | Node | None]
"""Gives text to put in a node's place, another node to write instead, or None to carry on."""

ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
_INFIX = {"or": 1, "and": 2, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
_CONDITIONAL, _NOT, _COMPARISON, _SIGN, _POWER, _ATOM = 0, 3, 4, 7, 8, 9
_TRANSPARENT = ("spread", "in_unit", "as_unit", "valid")


def formula_text(node: Node, substitute: Substitute | None = None) -> str:
    return _Writer(substitute).within(node, _CONDITIONAL)


class _Writer:
    def __init__(self, substitute: Substitute | None) -> None:
        self.substitute = substitute

    def within(self, node: Node, least: int) -> str:
        text, strength = self.write(node)
        return text if strength >= least else f"({text})"

    def listed(self, nodes: list[Node]) -> str:
        return ", ".join(self.within(node, _CONDITIONAL) for node in nodes)

    def write(self, node: Node) -> tuple[str, int]:
        instead = self.substitute(node) if self.substitute else None
        if isinstance(instead, str):
            return instead, _strength(instead)
        if instead is not None:
            return self.write(instead)
        op, args = node["op"], node["args"]
        if op in _TRANSPARENT:
            return self.write(args[0])
        if op in _INFIX:
            return self.infix(op, args), _INFIX[op]
        match op:
            case "number":
                text = f"{node['text']} {node.get('unit', '')}".rstrip()
                return text, _strength(text)
            case "^":
                return f"{self.within(args[0], _ATOM)}^{self.within(args[1], _POWER)}", _POWER
            case "negate":
                return f"-{self.within(args[0], _SIGN)}", _SIGN
            case "not":
                return f"not {self.within(args[0], _NOT)}", _NOT
            case "in":
                return f"{self.within(args[0], _SIGN)} in ({self.listed(args[1:])})", _COMPARISON
            case "cases":
                return self.cases(args), _CONDITIONAL
        return self.atom(node), _ATOM

    def infix(self, op: str, args: list[Node]) -> str:
        parts = [self.within(args[0], _INFIX[op] + (op in COMPARISONS))]
        for argument in args[1:]:
            text = self.within(argument, _INFIX[op] + 1)
            parts.append(f"({text})" if text.startswith("-") and op in "+-*/" else text)
        return f" {op} ".join(parts)

    def cases(self, branches: list[Node]) -> str:
        parts = []
        for branch in branches:
            condition, result = (self.within(part, _CONDITIONAL + 1) for part in branch["args"])
            parts.append(result if condition == "true" else f"if {condition} then {result}")
        return " else ".join(parts)

    def atom(self, node: Node) -> str:
        op, args, name = node["op"], node["args"], node.get("name", "")
        match op:
            case "ref":
                return name
            case "text":
                return f"'{node['value']}'"
            case "boolean":
                return str(node["value"]).lower()
            case "fail":
                return "false"
            case "absent" | "out_of_scope":
                return op
            case "given" | "passes" | "fails" | "ratio" | "ask" | "position" | "length":
                return f"{'count' if op == 'length' else op}({name})"
            case "lookup" | "listed":
                row = f"{name.rpartition(':')[2]}({self.listed(args)})"
                return f"{row}.{node['column']}" if op == "lookup" else f"listed({row})"
            case "over_cases":
                return f"{node['text']}({self.listed([case['args'][0] for case in args])})"
            case "over_list":
                return f"{node['text']}({self.over_list(name, *args)})"
            case "at":
                pairs = zip(node["names"], args[1:], strict=True)
                given = ", ".join(f"{key} = {self.within(value, 0)}" for key, value in pairs)
                return f"{self.within(args[0], _ATOM)}({given})"
            case "solve":
                return f"solve({name} until {self.within(args[0], 0)})"
            case "select":
                return f"select({name} among {node['text']} until {self.within(args[0], 0)})"
        return f"{op}({self.listed(args)})"

    def over_list(self, name: str, item: Node, where: Node, default: Node) -> str:
        text = f"{self.within(item, _CONDITIONAL + 1)} over {name}"
        if where["op"] != "boolean":
            text += f" where {self.within(where, _CONDITIONAL + 1)}"
        return text + ("" if default["op"] == "absent" else f" else {self.within(default, 0)}")


def _strength(figure: str) -> int:
    """A number with a sign, a unit or an exponent needs brackets under a power."""
    numeric = figure[:1].isdigit() or figure[:1] == "-"
    return _SIGN if numeric and not figure.replace(".", "").isdigit() else _ATOM
