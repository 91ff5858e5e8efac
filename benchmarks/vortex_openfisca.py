"""The vortex shedding rules in OpenFisca at its fastest: parameters as arrays, indexed by NumPy."""

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

import vortex_by_hand as data

PERIOD = "2026"
FLAGS = ("passes", "in_scope")
MEMBER = build_entity("member", "members", "A member", is_person=True)
INPUTS = {
    "section": int,
    "span": float,
    "elevation": float,
    "basic_wind_speed": float,
    "terrain": int,
}


def _profile(read):
    terrain = read("terrain")
    height = np.maximum(read("elevation"), data.BASE_HEIGHT[terrain])
    return 1.7 * (height / data.GRADIENT_HEIGHT[terrain]) ** data.EXPONENT[terrain]


def _frequency(read):
    stiffness = 2.05e11 * read("min_inertia") / (7850 * read("area"))
    return np.pi / (2 * read("span") ** 2) * np.sqrt(stiffness)


FORMULAS = {
    "projected_width": lambda read: data.WIDTH[read("section")],
    "area": lambda read: data.AREA[read("section")],
    "min_inertia": lambda read: data.INERTIA[read("section")],
    "limit": lambda read: data.LIMIT[read("section")],
    "profile": _profile,
    "speed": lambda read: 1.42**0.5 * read("basic_wind_speed") * read("profile"),
    "frequency": _frequency,
    "slenderness": lambda read: read("span") / read("projected_width"),
    "reduced": lambda read: read("speed") / (read("frequency") * read("projected_width")),
    "ratio": lambda read: np.minimum(read("slenderness") / 15, read("reduced") / read("limit")),
    "passes": lambda read: read("ratio") < 1,
    "in_scope": lambda read: read("elevation") <= data.GRADIENT_HEIGHT[read("terrain")],
}


def _variable(name, value_type, formula=None):
    fields = {"value_type": value_type, "entity": MEMBER, "definition_period": DateUnit.YEAR}
    if formula:
        fields["formula"] = lambda member, period: formula(lambda other: member(other, period))
    return type(name, (Variable,), fields)


SYSTEM = TaxBenefitSystem([MEMBER])
SYSTEM.add_variables(
    *(_variable(name, value_type) for name, value_type in INPUTS.items()),
    *(_variable(name, bool if name in FLAGS else float, FORMULAS[name]) for name in FORMULAS),
)


def vortex(given):
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(given["span"]))
    for name, column in given.items():
        simulation.set_input(name, PERIOD, column)
    return {name: simulation.calculate(name, PERIOD) for name in (*FLAGS, "ratio")}
