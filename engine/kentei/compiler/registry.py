"""Pint's part: it works out each unit's factor, and does the algebra of dimensions."""

import re
from fractions import Fraction
from functools import cache
from typing import Any

import pint
import yaml
from pint.util import to_units_container

from kentei.quantity.units import Atom, Unit, UnitData, Units
from kentei.resources import UNITS
from kentei.wording import TextLoader

PintUnit = Any


@cache
def _definitions() -> str:
    return (UNITS / "definitions.txt").read_text(encoding="utf-8")


@cache
def registry() -> Any:
    # Fractions keep factors and the powers under a root exact.
    return pint.UnitRegistry(_definitions().splitlines(), non_int_type=Fraction)


@cache
def known_units() -> Units:
    names = re.findall(r"^(\w+) =", _definitions(), re.MULTILINE)
    meanings = yaml.load((UNITS / "spellings.yaml").read_text(encoding="utf-8"), Loader=TextLoader)
    spellings = {typed: meaning for meaning, ways in meanings.items() for typed in ways}
    return Units(UnitData(atoms={name: _atom(name) for name in names}, spellings=spellings))


def _atom(name: str) -> Atom:
    zero, one = (registry().Quantity(Fraction(size), name).to_root_units() for size in (0, 1))
    return Atom(
        factor=float(one.magnitude - zero.magnitude),
        offset=float(zero.magnitude),
        dimension={base: int(power) for base, power in one.dimensionality.items()},
    )


@cache
def pint_unit(unit: Unit) -> PintUnit:
    return registry().Unit(registry().UnitsContainer(dict(unit.powers)))


def named(text: str) -> PintUnit:
    return pint_unit(known_units().parse(text))


def same_dimension(one: PintUnit, other: PintUnit) -> bool:
    return bool(one.dimensionality == other.dimensionality)


def unit_text(unit: PintUnit) -> str:
    """As written in formulas; empty for a plain number."""
    if not unit.dimensionality:
        return ""
    powers: dict[str, Any] = dict(to_units_container(unit))
    if any(Fraction(power).denominator != 1 for power in powers.values()):
        powers = dict(to_units_container(registry().get_root_units(unit)[1]))
    whole: Any = tuple(
        (name, int(power) if power == int(power) else round(float(power), 3))
        for name, power in powers.items()
    )
    return Unit(whole, 1, 0, ()).text
