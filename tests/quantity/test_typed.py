import csv
from pathlib import Path

import pint
import pytest

from kentei.compiler.registry import known_units
from kentei.quantity.names import folded, yes_or_no
from kentei.quantity.typed import read_quantity
from kentei.quantity.units import Unreadable

UNITS = known_units()
with (Path(__file__).parent / "typed-quantities.csv").open(encoding="utf-8") as file:
    TYPED = [row[:3] for row in csv.reader(file)][1:]
MORE = [
    ["0,200 m", "m", "refuse"],
    ["1,2345 m", "m", "refuse"],
    ["1.200,5 mm", "mm", "refuse"],
    ["1½ m", "m", "refuse"],
    ["1:20", "", "refuse"],
    ["1/0", "", "refuse"],
    ["1e-999 m", "m", "refuse"],
    ["10^5 N", "N", "refuse"],
    ["2-3 m", "m", "refuse"],
    ["12 kN/m*m", "kN", "refuse"],
    ["5 mN", "N", "refuse"],
    ["30", "deg", "refuse"],
    ["12 kN/(m*m)", "kN/m^2", "12"],
    ["12 kN m^-2", "kN/m^2", "12"],
    ["2.5 [m]", "m", "2.5"],
    ["275.15 K", "degC", "2"],
    ["\u00a02.5\u00a0m ", "m", "2.5"],
]


def read(text, wanted):
    unit = UNITS.parse(wanted)
    return unit.from_base(read_quantity(text, unit, UNITS))


@pytest.mark.parametrize(("text", "wanted", "right"), TYPED + MORE)
def test_a_quantity_is_read_rightly_or_refused(text, wanted, right):
    if "refuse" in right:
        with pytest.raises(Unreadable):
            read(text, wanted)
    else:
        assert read(text, wanted) == pytest.approx(float(right), rel=1e-12)


def test_a_mass_given_for_a_force_gets_the_force_suggested():
    with pytest.raises(Unreadable) as refusal:
        read("3 t", "kN")
    assert "tf" in refusal.value.remedy["en"]


def test_every_unit_means_what_stock_pint_takes_it_for():
    stock = pint.UnitRegistry()
    for spelling in [*UNITS.data["atoms"], *UNITS.data["spellings"]]:
        unit = UNITS.parse(spelling)
        in_base = stock.Quantity(3, unit.text).to_base_units().magnitude
        assert unit.to_base(3) == pytest.approx(in_base, rel=1e-12), spelling


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("L-150×150×10", "L-150x150x10"),
        ("Ｌ－１５０Ｘ１５０Ｘ１０", "L-150x150x10"),
        ("Lー150 x 150 x 10", "L-150x150x10"),
        ("l150*150*10", "L-150x150x10"),
        ("P-101.6x4", "P-101.6x4.0"),
        ("Ⅱ", "II"),
        ("plan brace", "plan_brace"),
    ],
)
def test_spellings_of_one_name_match(typed, name):
    assert folded(typed) == folded(name)


@pytest.mark.parametrize(
    ("one", "other"), [("8-8", "88"), ("1 2", "12"), ("D10", "D1"), ("4.05", "4.5")]
)
def test_different_names_stay_different(one, other):
    assert folded(one) != folded(other)


def test_yes_and_no():
    typed = ["TRUE", "はい", "○", "no", "×", "いいえ", "maybe", "-"]
    assert list(map(yes_or_no, typed)) == [True] * 3 + [False] * 3 + [None] * 2
