"""A million members in memory: check_table against hand-written NumPy, and against OpenFisca."""

import sys
from functools import partial
from importlib.util import find_spec

import numpy as np

import vortex_by_hand
from kentei.api.tables import check_table
from timing import race, report

MEMBERS = 1_000_000


def main() -> bool:
    given = vortex_by_hand.members(MEMBERS)
    table = vortex_by_hand.as_table(given)
    check = partial(check_table, table, pack="comm-tower", kind="member", only=["vortex_shedding"])
    contenders = {
        "NumPy": partial(vortex_by_hand.vortex, **given),
        "kentei": partial(check, values=False),
        "kentei with values": check,
    }
    expected, found = contenders["NumPy"](), contenders["kentei"]().columns
    assert np.array_equal(found["verdict"] == "pass", expected["passes"])
    assert np.allclose(found["vortex_shedding ratio"], expected["ratio"], rtol=1e-9, atol=0)
    if find_spec("openfisca_core"):
        import vortex_openfisca

        contenders["OpenFisca"] = partial(vortex_openfisca.vortex, given)
        assert np.allclose(contenders["OpenFisca"]()["ratio"], expected["ratio"], rtol=1e-5)
    best = race(contenders, 40)
    met = report("kentei / NumPy", best["kentei"] / best["NumPy"], 3)
    met &= report("kentei with values / NumPy", best["kentei with values"] / best["NumPy"], 3)
    if "OpenFisca" not in best:
        print("OpenFisca is not installed: pip install 'kentei[benchmark]'")
        return met
    return report("OpenFisca / kentei", best["OpenFisca"] / best["kentei"], at_least=2) and met


if __name__ == "__main__":
    sys.exit(not main())
