"""A second evaluator: one subject at a time, by SymPy and a stock Pint, in the units as written."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cache

import numpy as np
import pint
import sympy

from kentei.compiler.symbolic import to_sympy

Quantity = pint.UnitRegistry().Quantity
ALGEBRA = {"+", "-", "*", "/", "^", "negate", "sqrt", "cbrt"}
FUNCTIONS = {"min": min, "max": max, "abs": abs, "ln": np.log, "log10": np.log10, "exp": np.exp}
FUNCTIONS |= {"sin": np.sin, "cos": np.cos, "tan": np.tan, "atan": np.arctan}
ROUNDING = {"round": ROUND_HALF_UP, "round_up": ROUND_CEILING, "round_down": ROUND_FLOOR}


class Undetermined(Exception):
    """An input is lacking, a limit is broken, or this evaluator does not have the construct."""


@cache
def compiled(expression, count):
    symbols = sympy.symbols(f"x:{count}")
    return sympy.lambdify(symbols, expression, [{"sqrt": lambda size: size**0.5}, "math"])


def base(value):
    return value.to_base_units().magnitude if isinstance(value, Quantity) else value


def order(left, right):
    """-1, 0 or 1."""
    if isinstance(left, str):
        return int(left != right)
    left, right = base(left), base(right)
    return 0 if math.isclose(left, right, rel_tol=1e-9, abs_tol=1e-13) else np.sign(left - right)


SIGNS = {"<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}, "==": {0}, "!=": {-1, 1}}


class Reference:
    def __init__(self, kind, given):
        self.kind, self.given, self.known = kind, given, {}

    def step(self, name):
        if name not in self.known:
            if name not in self.given and "body" not in self.kind.steps[name]:
                raise Undetermined(name)
            body = self.kind.steps[name].get("body")
            self.known[name] = self.given[name] if name in self.given else self.value(body)
        return self.known[name]

    def verdict(self, name):
        step = self.kind.steps[name]
        if "applies" in step and not self.value(step["applies"]):
            return "not_applicable"
        return "pass" if self.step(name) else "fail"

    def changed(self, changes):
        stale = self.kind.downstream(changes)
        return Reference(
            self.kind, {k: v for k, v in self.given.items() if k not in stale} | changes
        )

    def algebra(self, node):
        leaves = []

        def leaf(part):
            if part["op"] in ALGEBRA:
                return None
            if part["op"] == "number" and "unit" not in part and part["text"] != "pi":
                return sympy.Rational(part["text"])
            leaves.append(self.value(part))
            return sympy.Symbol(f"x{len(leaves) - 1}") if base(leaves[-1]) else sympy.Integer(0)

        expression = to_sympy(node, leaf)
        if expression.has(sympy.zoo, sympy.nan):
            raise Undetermined(node["op"])
        result = compiled(expression, len(leaves))(*leaves)
        if isinstance(base(result), complex):
            raise Undetermined(node["op"])
        return result

    def value(self, node):
        op, args = node["op"], node["args"]
        if op in ALGEBRA:
            return self.algebra(node)
        if op in FUNCTIONS:
            return FUNCTIONS[op](*map(self.value, args))
        if op in SIGNS:
            return order(*map(self.value, args)) in SIGNS[op]
        if op in ROUNDING:
            number, step = [*map(self.value, args), 1][:2]
            count = Decimal(f"{base(number / step):.10g}").to_integral_value(ROUNDING[op])
            return int(count) * step
        match op:
            case "number":
                size = math.pi if node["text"] == "pi" else float(node["text"])
                return Quantity(size, node["unit"]) if "unit" in node else size
            case "text" | "boolean" | "fail":
                return node.get("value", False)
            case "ref":
                return self.step(node["name"])
            case "given":
                return node["name"] in self.given
            case "in":
                return self.value(args[0]) in map(self.value, args[1:])
            case "and" | "or":
                return (all if op == "and" else any)(map(self.value, args))
            case "not":
                return not self.value(args[0])
            case "in_unit":
                return self.value(args[0]).m_as(node["unit"])
            case "as_unit":
                return Quantity(base(self.value(args[0])), node["unit"])
            case "valid" if all(self.value(limit["args"][0]) for limit in args[1:]):
                return self.value(args[0])
            case "cases":
                for branch in args:
                    if self.value(branch["args"][0]):
                        return self.value(branch["args"][1])
            case "lookup" | "listed":
                return self.lookup(node)
            case "over_cases":
                return self.over_cases(node)
            case "at":
                changes = dict(zip(node["names"], map(self.value, args[1:]), strict=True))
                return self.changed(changes).value(args[0])
            case "select":
                meets = (n for n in node["names"] if self.changed({node["name"]: n}).value(args[0]))
                return next(meets, node.get("value"))
        raise Undetermined(op)

    def over_cases(self, node):
        existing = [case for case in node["args"] if self.value(case["args"][1])]
        found = {case["name"]: self.value(case["args"][0]) for case in existing}
        if not found or node["text"] == "count":
            raise Undetermined(node["name"])
        if node["text"] == "governing":
            return next(key for key in found if not order(found[key], max(found.values())))
        return {"max": max, "min": min, "sum": sum, "all": all, "any": any}[node["text"]](
            found.values()
        )

    def lookup(self, node):
        table = self.kind.plan.data["tables"][node["name"]]
        if "interpolate" in table:
            raise Undetermined(node["name"])
        keys = list(zip(node["names"], node["args"], strict=True))
        for row in range(len(table["row_lines"])):
            if all(self.fits(table["columns"][name], row, key) for name, key in keys):
                if node["op"] == "listed":
                    return True
                column = table["columns"][node["column"]]
                if not (written := column["written"][row]):
                    raise Undetermined(node["column"])
                if column["type"] == "number":
                    return Quantity(float(written), column["unit"])
                return written == "true" if column["type"] == "boolean" else written
        if node["op"] == "listed":
            return False
        raise Undetermined(node["name"])

    def fits(self, column, row, key):
        if (cell := column["cells"][row]) is None:
            return True
        value = self.value(key)
        if column["type"] == "text":
            return value in [name.strip() for name in cell.split("|")]
        if column["type"] != "band":
            return not order(value, cell)
        above = cell["low"] is None or order(value, cell["low"]) > -cell["low_included"]
        return above and (
            cell["high"] is None or order(value, cell["high"]) < cell["high_included"]
        )
