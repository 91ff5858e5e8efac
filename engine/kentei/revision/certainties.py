"""What holds for every subject: that a figure is above 0, or that it is known."""

from kentei.plan.data import Node, Step
from kentei.plan.plan import Kind

_OF_ALL = ("+", "*", "/", "min", "sqrt", "cbrt", "in_unit", "as_unit", "spread", "cases")
_OF_ONE = {"^": 0, "valid": 0, "branch": 1}
_NO_VALUE = ("absent", "out_of_scope", "ask")


class Certainties:
    """`varied` are the steps for which a rule tries values that could not be given."""

    def __init__(self, kind: Kind, varied: set[str]) -> None:
        self.kind = kind
        self._positive: set[str] = set()
        self._known: set[str] = set()
        for name in kind.data["order"]:
            step = kind.steps[name]
            if name not in varied and self._is_positive_step(step):
                self._positive.add(name)
            if name not in varied and "body" in step and self.is_known(step["body"]):
                self._known.add(name)

    def is_known(self, node: Node) -> bool:
        """A constant, or an input that has a default."""
        return node["op"] == "number" or (node["op"] == "ref" and node["name"] in self._known)

    def _is_positive_step(self, step: Step) -> bool:
        if step["role"] == "input" or "overridable" in step:
            band = step.get("range")
            low = band["low"] if band else None
            if band is None or low is None or low < 0 or (low == 0 and band["low_included"]):
                return False
        return "body" not in step or self.is_positive(step["body"])

    def is_positive(self, node: Node) -> bool:
        """Wherever it has a value."""
        op, args = node["op"], node["args"]
        if op == "number":
            return float(node["value"]) > 0
        if op == "ref":
            return node["name"] in self._positive
        if op == "lookup":
            return self._is_positive_column(node["name"].rpartition(":")[2], node["column"])
        if op in _OF_ONE:
            return self.is_positive(args[_OF_ONE[op]])
        if op == "max":
            return any(map(self.is_positive, args))
        return op in _NO_VALUE or (op in _OF_ALL and all(map(self.is_positive, args)))

    def _is_positive_column(self, table: str, name: str) -> bool:
        if table not in self.kind.data["tables"]:
            return False
        column = self.kind.plan.data["tables"][self.kind.data["tables"][table]]["columns"].get(name)
        return column is not None and all(
            cell is None or (isinstance(cell, float) and cell > 0) for cell in column["cells"]
        )
