"""Put the figures of a line into units that agree, so that its bare numbers give its result."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from kentei.quantity.units import Powers, Unit, Units, Unreadable
from kentei.sheet.calculator import calculate
from kentei.sheet.expression import Expression, figure

# A calculator has keys for these, or they are only ever compared.
_KEPT = ("percent", "permille", "deg", "rad", "degC", "K")
_HIGHEST_POWER = 4
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_OF_PLAIN_NUMBERS = ("ln", "log10", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "as_unit")


class _System(NamedTuple):
    force: str
    length: str
    mass: str = ""
    reluctance: float = 0
    """How many conversions it must save, being less usual."""


_SYSTEMS = (
    _System("N", "mm"),
    _System("kN", "m", "t"),
    _System("N", "m", "kg"),
    _System("kN", "mm", reluctance=0.5),
    _System("N", "cm", reluctance=2.5),
    _System("kN", "cm", reluctance=2.5),
)


class _Scale(NamedTuple):
    """What one of a bare number stands for: the logarithm of its factor, and its dimension."""

    size: float = 0.0
    mass: float = 0.0
    length: float = 0.0
    time: float = 0.0
    current: float = 0.0

    def times(self, other: "_Scale", power: float = 1) -> "_Scale":
        return _Scale(*(own + power * more for own, more in zip(self, other, strict=True)))

    def matches(self, other: "_Scale") -> bool:
        return abs(self.size - other.size) < 1e-9


class _Mixed(Exception):
    """Figures in different units are added or compared."""


def in_agreeing_units(
    sides: Sequence[Expression], unit: str | None, units: Units
) -> tuple[list[Expression], str]:
    """The sides, converted as little as may be, and the unit that `unit` then comes out in."""
    converter = _Converter(units)
    whole = Expression("max", (*sides, *([] if unit is None else [figure(1, unit)])))
    if converter.agrees(whole):
        return list(sides), unit or ""
    options: list[tuple[float, int, Expression]] = []
    for system in _SYSTEMS:
        try:
            changed = whole.mapped(lambda side, system=system: converter.convert(side, system))  # type: ignore[misc]
        except Unreadable:
            continue
        pairs = zip(_figures(whole), _figures(changed), strict=True)
        # A mass in N·s²/mm would be right, and no help to anyone.
        cost = sum((old != new) + 9 * ("*s^2" in new.unit) for old, new in pairs)
        options.append((cost + system.reluctance, len(options), changed))
    best = min(options)[2] if options else whole
    return list(best.args[: len(sides)]), best.args[-1].unit


def common_unit(sides: Sequence[Expression], units: Units) -> str | None:
    """The unit that sides which agree come out in, if it has a name."""
    for side in sides:
        if side.op == "figure" and (side.value or side.unit):
            return side.unit
    converter, whole = _Converter(units), Expression("max", tuple(sides))
    if not converter.agrees(whole) or (scale := converter.scale(whole)) is None:
        return None
    written = [each.unit for each in _figures(whole)]
    if any("deg" in unit or "rad" in unit for unit in written):
        return None
    if max(abs(scale.mass) * 2, *map(abs, scale[1:])) > _HIGHEST_POWER:
        return None
    names = ["", *written, *(converter.unit_in(system, scale) for system in _SYSTEMS)]
    return next((name for name in names if math.dist(converter.of_unit(name), scale) < 1e-9), None)


def _figures(expression: Expression) -> Iterator[Expression]:
    if expression.op == "figure":
        yield expression
    for part in expression.args:
        yield from _figures(part)


class _Converter:
    def __init__(self, units: Units) -> None:
        self.units = units
        self.bases = [units.parse(name).dimension[0][0] for name in ("kg", "m", "s", "A")]

    def of_unit(self, text: str) -> _Scale:
        scale = _Scale()
        for name, power in self.units.parse(text).powers:
            if name not in _KEPT:
                atom = self.units.parse(name)
                powers = (dict(atom.dimension).get(base, 0) for base in self.bases)
                scale = scale.times(_Scale(math.log10(atom.factor), *powers), power)
        return scale

    def scale(self, expression: Expression) -> _Scale | None:
        """None for a bare 0, which fits any unit."""
        op = expression.op
        if op == "figure":
            return self.of_unit(expression.unit) if expression.value or expression.unit else None
        scales = [self.scale(part) for part in expression.args]
        known = [scale for scale in scales if scale is not None]
        if op in _OF_PLAIN_NUMBERS:
            self._common([*known, _Scale()])
            return self.of_unit(expression.unit)
        if op in ("*", "/"):
            return known[0].times(known[1], 1 if op == "*" else -1) if len(known) == 2 else None
        if op != "^" and op not in _ROOTS:
            return self._common(known)
        self._common([scales[-1] or _Scale(), _Scale()] if op == "^" else [])
        power = _ROOTS.get(op) or calculate(expression.args[1], self.units)
        return scales[0] and _Scale().times(scales[0], power)

    def _common(self, scales: list[_Scale]) -> _Scale | None:
        if not all(scale.matches(scales[0]) for scale in scales):
            raise _Mixed
        return scales[0] if scales else None

    def agrees(self, expression: Expression, system: _System | None = None) -> bool:
        try:
            scale = self.scale(expression)
        except _Mixed:
            return False
        if scale is None or system is None:
            return True
        force, length = self.of_unit(system.force), self.of_unit(system.length)
        return scale.matches(
            _Scale().times(force, scale.mass).times(length, scale.length - scale.mass)
        )

    def convert(self, expression: Expression, system: _System) -> Expression:
        if self.agrees(expression, system):
            return expression
        if expression.op != "figure":
            return expression.mapped(lambda part: self.convert(part, system))
        old = self.units.parse(expression.unit)
        kept = tuple(each for each in old.powers if each[0] in _KEPT)
        new = self.units.parse(self.unit_in(system, self.of_unit(expression.unit), kept))
        shift = math.log10(old.factor / new.factor)
        if abs(shift - round(shift)) < 1e-9:
            shift = expression.shift + round(shift) if expression.value else 0
            return replace(expression, unit=new.text, shift=shift)
        return figure(new.from_base(calculate(expression, self.units)), new.text)

    def unit_in(self, system: _System, scale: _Scale, kept: Powers = ()) -> str:
        _, mass, length, time, current = map(round, scale)
        powers = {system.force: mass, system.length: length - mass, "s": time + 2 * mass}
        if system.mass and not time:
            powers = {system.mass: mass, system.length: length}
        return Unit((*powers.items(), ("A", current), *kept), 1, 0, ()).text
