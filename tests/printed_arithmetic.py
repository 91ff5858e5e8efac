"""A checker with a calculator: reads the arithmetic of a sheet from its MathML, and redoes it.

It shares nothing with the engine. Only what a reader sees groups the terms: brackets, fraction
bars, root signs and exponents. Each line is worked twice, with stock Pint and with bare numbers.
"""

import math
import operator
import re
from decimal import Decimal
from functools import cache
from html.parser import HTMLParser
from itertools import pairwise
from typing import NamedTuple

import pint

NOISE = 1e-9
RELATIONS = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "≠": operator.ne,
}
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
SIGNS = {"%": "percent", "‰": "permille", "°": "deg", "°C": "degC"}
OPENS = {"mfrac": "((", "msqrt": "√(", "mroot": "∛("}


class Token(NamedTuple):
    tag: str
    text: str


class _Reader(HTMLParser):
    """The tokens of each `<span class="figures">`."""

    def __init__(self):
        super().__init__()
        self.lines, self.open = [], []

    def emit(self, signs):
        self.lines[-1] += [Token("mo", sign) for sign in signs]

    def handle_starttag(self, tag, attributes):
        style = dict(attributes).get("class")
        if tag == "wbr" or not (self.open or style == "figures"):
            return
        if not self.open:
            self.lines.append([])
        else:
            parent = self.open[-1]
            parent[1] += 1
            if parent[1] == 2:
                self.emit({"mfrac": ")/(", "msup": "^("}.get(parent[0], ""))
        self.emit(OPENS.get(tag, ""))
        self.open.append(["unit" if style == "unit" else tag, 0])

    def handle_endtag(self, tag):
        if self.open:
            self.open.pop()
            self.emit({"mfrac": "))", "msqrt": ")", "mroot": ")", "msup": ")"}.get(tag, ""))

    def handle_data(self, text):
        if self.open and [each[0] for each in self.open[-2:]] != ["mroot", "mn"]:
            self.lines[-1].append(Token(self.open[-1][0], " ".join(text.split())))


def printed_lines(html):
    reader = _Reader()
    reader.feed(html)
    return list(dict.fromkeys(tuple(line) for line in reader.lines))


@cache
def _registry():
    return pint.UnitRegistry()


@cache
def _unit(text):
    spelt = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "**" + power[0].translate(SUPERSCRIPTS), text)
    return _registry().Unit(SIGNS.get(text) or spelt.replace("·", "*"))


def _plain(value):
    return value.to("").magnitude if isinstance(value, pint.Quantity) else value


def _stepped(whole):
    return lambda value, step=1: whole(round(_plain(value / step), 9)) * step


def _truncated(value, digits):
    step = 10.0 ** (math.floor(math.log10(abs(_plain(value)))) + 1 - digits)
    return _stepped(math.trunc)(value, step)


def _of_plain(function):
    return lambda value: function(_plain(value))


FUNCTIONS = {
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
    "√": lambda value: value**0.5,
    "∛": lambda value: value ** (1 / 3),
    **{name: _of_plain(getattr(math, name)) for name in ("sin", "cos", "tan", "exp")},
    **{f"{name}⁻¹": _of_plain(getattr(math, f"a{name}")) for name in ("sin", "cos", "tan")},
    "ln": _of_plain(math.log),
    "log₁₀": _of_plain(math.log10),
    **dict.fromkeys(("round up", "切上げ"), _stepped(math.ceil)),
    **dict.fromkeys(("round down", "切捨て"), _stepped(math.floor)),
    **dict.fromkeys(
        ("round", "四捨五入"), _stepped(lambda n: math.trunc(n + math.copysign(0.5, n)))
    ),
    **dict.fromkeys(("truncate to digits", "有効桁で切捨て"), _truncated),
}


class _Sum:
    """One side of an equals sign, by the usual order of operations."""

    def __init__(self, tokens, with_units):
        self.tokens, self.with_units = [*tokens, Token("end", "")], with_units
        self.value = self.sum()
        assert self.tokens[0].tag == "end", self.tokens

    def take(self, *signs):
        return self.tokens.pop(0).text if self.tokens[0].text in signs else None

    def sum(self):
        value = self.product()
        while sign := self.take("+", "−"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self):
        if self.take("−"):
            return -self.product()
        value = self.power()
        while sign := self.take("×", "/"):
            value = value * self.power() if sign == "×" else value / self.power()
        return value

    def power(self):
        value = self.atom()
        if self.take("^"):
            value = value ** _plain(self.atom())
        if self.tokens[0].tag != "unit":
            return value
        text = self.tokens.pop(0).text
        quantity = _registry().Quantity(_plain(value), _unit(text))
        if quantity.dimensionless:
            return _plain(quantity)
        return quantity if self.with_units else value

    def atom(self):
        tag, text = self.tokens.pop(0)
        if tag == "mn":
            return float(text.replace("−", "-"))
        if text in ("(", "|"):
            value = self.sum()
            assert self.take(")" if text == "(" else "|")
            return value if text == "(" else abs(value)
        if text == "π":
            return math.pi
        assert self.take("("), text
        values = [self.sum()]
        while self.take(","):
            values.append(self.sum())
        assert self.take(")")
        return FUNCTIONS[text](*values)


def _split(tokens, signs):
    parts, between = [[]], []
    for token in tokens:
        if token.text in signs:
            parts.append([])
            between.append(token.text)
        else:
            parts[-1].append(token)
    return [part for part in parts if part], between


def _size(value):
    return value.to_base_units().magnitude if isinstance(value, pint.Quantity) else value


def _same(worked, printed, tokens):
    """Within half a unit of the last printed digit, and never of one before the fourth."""
    numeral = Decimal(next(token.text for token in tokens if token.tag == "mn"))
    if not numeral:
        return abs(_size(worked)) < NOISE
    if isinstance(printed, pint.Quantity):
        worked, printed = worked.to(printed.units).magnitude, printed.magnitude
    last = min(numeral.as_tuple().exponent, numeral.adjusted() - 3)
    return abs(_plain(worked) / printed - 1) <= 0.5 * 10.0**last / float(numeral) + NOISE


def _is_figure(tokens):
    text = "".join(token.text for token in tokens if token.tag != "unit")
    return re.fullmatch(r"−?[\d.]+(×10\^\(−?\d+\))?", text) is not None


def _chain(tokens):
    """The value that a run of equals signs ends in, once each member is seen to give it."""
    members, _ = _split(tokens, "=")
    values = [_Sum(member, True).value for member in members]
    figures = [index for index, member in enumerate(members) if _is_figure(member)] or [-1]
    for value in values:
        assert _same(value, values[figures[-1]], members[figures[-1]]), f"{value} is worked"
    # With the units struck out, a formula gives the figure that follows it.
    for member, following in pairwise(members):
        if not _is_figure(member) and _is_figure(following):
            bare = _Sum(member, False).value, _Sum(following, False).value
            assert _same(*bare, following), f"the bare numbers give {bare[0]}"
    return values[-1], _Sum(members[-1], False).value


def recompute(tokens):
    """Raises AssertionError unless the line is true as it is printed."""
    sides, signs = _split(tokens, RELATIONS)
    ends = [_chain(side) for side in sides]
    for sign, (left, right) in zip(signs, pairwise(ends), strict=True):
        for one, other in zip(left, right, strict=True):
            one, other = _size(one), _size(other)
            one = other if math.isclose(one, other, rel_tol=NOISE) else one
            assert RELATIONS[sign](one, other), "the comparison does not hold"


def faults_in(html):
    faults = []
    for line in printed_lines(html):
        try:
            recompute(line)
        except (AssertionError, pint.PintError) as fault:
            faults.append(f"{' '.join(token.text for token in line)}: {fault}")
    return faults
