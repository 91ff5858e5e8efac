"""The beam model's top displacement against a 3D pin-jointed truss, by the stiffness method."""

import numpy as np
import pytest

import kentei

MODULUS = 205e6  # kN and m throughout
CORNERS = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]) / 2
FIG_4 = [1.5, 0.9, 1.05, 1.05, 1, 0.95, 0.95, 0.9, 1.2, 1.3, 1.4, 1.6, 1.9, 2.4, 2.7, 3, 3, 3.2]
TALL = [3, 2.4, 2.4, 2.4, 2.4, 2.4, 2.6, 2.8, 3, 3.4, 3.8, 4.4, 5]
# Only the heights of fig. 4 and its base widths are the paper's. All else is assumed.
TOWERS = {  # heights, base width, waist width, levels with wires, type, scale of members and loads
    "No. 1": (FIG_4, 6.85, 1.1, (0, 2, 5, 8), "suspension", 1),
    "No. 2": (FIG_4, 4.16, 1.1, (0, 2, 5, 8), "suspension", 1),
    "No. 3": (FIG_4, 3.39, 1.1, (0, 2, 5, 8), "suspension", 1),
    "B66": (FIG_4, 5.45, 1.3, (0, 2, 5, 8), "tension", 1.5),
    "B275": (TALL, 7.3, 2.6, (0, 1, 3, 5), "tension", 4),
}


def truss_sway(heights, widths, posts, braces, struts, forces):
    """Four posts, an X on each face, and a ring of struts at the levels named. Top first."""
    depths = np.concatenate([[0], np.cumsum(heights)])
    nodes = np.array(
        [
            (*(c * width), depth)
            for width, depth in zip(widths, depths, strict=True)
            for c in CORNERS
        ]
    )
    stiffness = np.zeros((nodes.size, nodes.size))
    for level, corner in np.ndindex(len(heights), 4):
        here, beside = 4 * level + corner, 4 * level + (corner + 1) % 4
        bars = [(here, here + 4, posts), (here, beside + 4, braces), (beside, here + 4, braces)]
        for one, other, areas in bars + [(here, beside, braces)] * (level in struts):
            along = nodes[other] - nodes[one]
            freedoms = np.r_[3 * one : 3 * one + 3, 3 * other : 3 * other + 3]
            axial = MODULUS * areas[level] / np.linalg.norm(along) ** 3
            ends = np.r_[-along, along]
            stiffness[np.ix_(freedoms, freedoms)] += axial * np.outer(ends, ends)
    loads = np.zeros(nodes.size - 12)  # the four feet are pinned
    loads[::3] = np.repeat(forces, 4) / 4
    return np.linalg.solve(stiffness[:-12, :-12], loads)[:12:3].mean()


def test_the_solver_on_a_cube_that_can_be_worked_by_hand():
    # With rigid posts, four diagonals at 45° resist, each with EA·cos²45°/√2.
    sway = truss_sway([1], [1, 1], posts=[1e4], braces=[1e-4], struts=(), forces=[10])
    assert sway == pytest.approx(10 / (4 * MODULUS * 1e-4 * 0.5 / np.sqrt(2)), rel=1e-6)


@pytest.mark.parametrize("struts_everywhere", [False, True])
@pytest.mark.parametrize("name", TOWERS)
def test_the_top_displacement_is_within_15_percent(name, struts_everywhere):
    heights, base, waist, wired, tower_type, scale = TOWERS[name]
    depths = np.concatenate([[0], np.cumsum(heights)])
    widths = np.interp(depths, depths[[0, 1, wired[-1], -1]], [0.3, 0.8 * waist, waist, base])
    posts = scale * np.linspace(4.8e-4, 13.6e-4, len(heights))
    braces = scale * np.linspace(3.5e-4, 4.7e-4, len(heights))
    panels = [
        {
            "panel_height": f"{height} m",
            "top_width": f"{widths[level]} m",
            "post_area": f"{posts[level]} m^2",
            "brace_area": f"{braces[level]} m^2",
            "panel_weight": f"{scale * height} kN",
            "wire_weight": f"{scale * 6 * (level in wired)} kN",
            "wire_tension": f"{scale * 20 * (level in wired)} kN",
        }
        for level, height in enumerate(heights)
    ]
    inputs = {
        "tower_type": tower_type,
        "base_width": f"{base} m",
        "line_angle": "15 deg" if tower_type == "tension" else "3 deg",
        "spectral_acceleration": "980 gal",
        "corner_period": "0.64 s",
        "elastic_modulus": f"{MODULUS} kN/m^2",
        "panels": panels,
    }
    subject = {"id": name, "kind": "tower", "inputs": inputs}
    (tower,) = kentei.check({"pack": "transmission-tower", "subjects": [subject]}).subjects
    found = {key: np.array(figure.value) for key, figure in tower.values.items()}
    struts = range(len(heights)) if struts_everywhere else wired
    for displacement, forces in {
        "top_displacement_longitudinal": found["panel_force_longitudinal"],
        "top_displacement_transverse": found["panel_force_transverse"] + found["angle_load"],
        "angle_displacement": found["angle_load"],
    }.items():
        truss = 1000 * truss_sway(heights, widths, posts, braces, struts, forces)
        assert found[displacement] == pytest.approx(truss, rel=0.15), displacement
