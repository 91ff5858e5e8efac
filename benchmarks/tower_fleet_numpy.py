"""For tower_fleet.py: a made-up fleet of 66 kV towers, and its screening in plain NumPy.

Figures are in SI units. A text column is a list of names and an index into it for each row.
"""

import numpy as np

SECTIONS = {
    "L-45x45x4": 3.492e-4,
    "L-50x50x4": 3.892e-4,
    "L-60x60x4": 4.692e-4,
    "L-65x65x6": 7.527e-4,
    "L-90x90x6": 10.55e-4,
    "L-90x90x7": 12.22e-4,
    "L-100x100x7": 13.62e-4,
}
OWN_CURVE = {
    "yield_intercept": 4.8e-3,
    "yield_slope": 7.0e-4,
    "limit_intercept": 5.6e-3,
    "limit_slope": 9.5e-4,
}
CURVES = {  # suspension, then tension
    "longitudinal": [(2.3066e-3, 1.08366e-3, 2.4175e-4, 2.0257e-3), tuple(OWN_CURVE.values())],
    "transverse": [(1.807e-3, 1.107e-3, 1.047e-3, 1.699e-3), (4.633e-3, 6.667e-4, 5.406e-3, 9e-4)],
}


def made_up_fleet(size):
    random = np.random.default_rng(1)
    counts = random.integers(14, 23, size)
    tension = (random.random(size) < 0.3).astype(np.intp)
    height = random.uniform(27, 33, size)
    base_width = height / random.uniform(4.45, np.where(tension, 7.05, 9.05))
    count = np.repeat(counts, counts)
    position = np.arange(len(count)) - np.repeat(np.cumsum(counts) - counts, counts)
    top, foot = (position / count) ** 1.4, ((position + 1) / count) ** 1.4
    wired = np.isin(position, (0, 2, 5, 8))
    panel_height = (foot - top) * np.repeat(height, counts)
    inputs = {
        "tower_type": tension,
        "voltage": np.full(size, 66e3),
        "base_width": base_width,
        "post_stress_ratio": random.uniform(0.5, 1.3, size),
        "brace_stress_ratio": random.uniform(0.6, 1.8, size),
        "bracing": random.integers(0, 2, size),
        "matches_model_tower": np.ones(size, dtype=bool),
        "brittle_joint_failure_prevented": random.random(size) < 0.99,
        "spectral_acceleration": random.uniform(15, 45, size),
        "corner_period": random.uniform(0.25, 0.8, size),
        "line_angle": np.radians(random.uniform(0, np.where(tension, 20, 4))),
        "elastic_modulus": np.full(size, 205e9),
        "panel_height": panel_height,
        "top_width": 0.6 + top * np.repeat(base_width - 0.6, counts),
        "post_section": 3 + (top * 4).astype(np.intp),
        "brace_section": (top * 3).astype(np.intp),
        "panel_weight": panel_height * random.uniform(900, 1200, len(count)),
        "wire_weight": wired * 5.5e3,
        "wire_tension": wired * 20e3,
    }
    names = {
        "tower_type": ["suspension", "tension"],
        "bracing": ["double_warren", "bleich"],
        "post_section": list(SECTIONS),
        "brace_section": list(SECTIONS),
    }
    coefficients = {f"{name}_longitudinal": figure for name, figure in OWN_CURVE.items()}
    return {"counts": counts, "inputs": inputs, "names": names, "coefficients": coefficients}


def by_hand(fleet):
    counts, given, out = fleet["counts"], fleet["inputs"], {}
    last = np.cumsum(counts) - 1
    first = last - counts + 1

    def each(column):
        return np.repeat(column, counts)

    def total(column):
        return np.add.reduceat(column, first)

    def running(column):
        restarted = column.copy()
        restarted[first[1:]] -= total(column)[:-1]
        return np.cumsum(restarted, out=restarted)

    h, top_width, weight = given["panel_height"], given["top_width"], given["panel_weight"]
    tension, half_angle = given["tower_type"], given["line_angle"] / 2
    out["series"] = ["A66", "B66"], tension
    out["height"] = height = total(h)
    out["aspect_ratio"] = aspect = height / given["base_width"]
    out["design_period"] = period = height / 100
    covered = np.where(tension, (aspect >= 4) & (aspect <= 7), (aspect >= 4.5) & (aspect <= 9))
    aspect = np.where(covered & given["matches_model_tower"], aspect, np.nan)
    body, wires = total(weight), total(given["wire_weight"])
    out["total_weight"] = body + wires

    areas, modulus = np.array(list(SECTIONS.values())), each(given["elastic_modulus"])
    out["post_area"], out["brace_area"] = (
        areas[given["post_section"]],
        areas[given["brace_section"]],
    )
    foot_width = np.roll(top_width, -1)
    foot_width[last] = given["base_width"]
    out["mean_width"] = width = (top_width + foot_width) / 2
    out["brace_angle"] = np.arctan(width / h)
    diagonal, braces = np.sqrt(width * width + h * h), 2 * out["brace_area"]
    cos, sin, arm = h / diagonal, width / diagonal, width / 2
    bending = modulus * (4 * out["post_area"] + braces * cos * cos * cos) * arm * arm
    out["bending_stiffness"] = bending
    out["shear_stiffness"] = modulus * h * braces * sin * sin * sin / arm
    foot = running(h)
    top = foot - h
    by_shear = (foot * foot * foot - top * top * top) / (3 * bending)
    by_moment, sliding = (foot * foot - top * top) / (2 * bending), h / out["shear_stiffness"]

    def sway(force, shear):
        return total(shear * by_shear - running(force * top) * by_moment), total(shear * sliding)

    out["angle_load"] = each(2 * np.sin(half_angle)) * given["wire_tension"]
    angle_shear = running(out["angle_load"])
    out["angle_displacement"] = sum(sway(out["angle_load"], angle_shear))
    body_above, wires_above = running(weight) - weight / 2, running(given["wire_weight"])
    peak, corner = given["spectral_acceleration"] / 9.80665, given["corner_period"]

    directions = (("longitudinal", 0.8, 2.0, np.cos, 0), ("transverse", 0.6, 2.5, np.sin, 1))
    for direction, a, beta, share, across in directions:
        v = {"wire_factor": 0.5 * share(half_angle) * tension}
        v["response_factor"] = peak * np.minimum(np.where(tension, 1, a), a * corner / period)
        v["effective_weight"] = whole = body + v["wire_factor"] * wires
        v["supported_weight"] = above = body_above + each(v["wire_factor"]) * wires_above
        v["shear_distribution"] = 1 - beta * np.log10(above / each(whole))
        v["storey_shear"] = q = each(1.3 * v["response_factor"]) * v["shear_distribution"] * above
        v["panel_force"] = force = np.diff(q, prepend=0)
        force[first] = q[first]
        v["bending_displacement"], v["shear_displacement"] = parts = sway(force, q)
        v["top_displacement"] = sum(parts) + across * out["angle_displacement"]
        v["base_shear"] = q[last] + across * angle_shear[last]
        v |= _response(v, height, out["total_weight"], aspect, np.array(CURVES[direction])[tension])
        out |= {f"{name}_{direction}": column for name, column in v.items()}
    out["dcr"] = np.maximum(out["dcr_longitudinal"], out["dcr_transverse"])
    return out | _screening(given, out)


def _response(loads, height, weight, aspect, curve, alpha=0.975):
    v = dict(zip(OWN_CURVE, curve.T, strict=True))
    v["elastic_drift"] = e = loads["top_displacement"] / height
    v["yield_drift"] = y = v["yield_intercept"] + v["yield_slope"] * aspect
    v["limit_drift"] = v["limit_intercept"] + v["limit_slope"] * aspect
    root = np.sqrt((1 - alpha) * y * y + alpha * e * e)
    v["response_drift"] = p = np.where(e < y, e, ((alpha - 1) * y + root) / alpha)
    v["dcr"] = p / v["limit_drift"]
    v["base_shear_coefficient"] = c = loads["base_shear"] / weight
    v["elastic_stiffness"] = k = c / e
    v["response_shear_coefficient"] = cp = k * np.where(p < y, p, y + alpha * (p - y))
    v["input_energy"] = c * e / 2
    v["absorbed_energy"] = np.where(p < y, cp * p, k * y * y + (p - y) * (cp + k * y)) / 2
    return v


def _screening(given, values):
    post, brace, dcr = given["post_stress_ratio"], given["brace_stress_ratio"], values["dcr"]
    joints, second = given["brittle_joint_failure_prevented"], (brace > 1) & (brace > post)
    first = (post > 1) & ~second
    verdicts = ["not_applicable", "out_of_scope", "fail", "pass"]
    out = {
        "strength_class": (["adequate", "I", "II"], first + 2 * second),
        "main_post_strength": (verdicts, 3 - first),
        "joints": (verdicts, second * (2 + joints)),
    }
    for direction in CURVES:
        index = values[f"dcr_{direction}"]
        verdict = np.where(joints & ~np.isnan(index), 2 + (index < 1), 1)
        out[f"post_buckling_{direction}"] = verdicts, second * verdict
    chosen = np.where(second, np.where(joints & ~np.isnan(dcr), 2 + (dcr < 1), 4), first)
    out["screening_class"] = ["adequate", "I", "II'", "III", None], chosen
    out["priority_group"] = group = np.array([3, 1, 1, 2, np.nan])[chosen]
    order = np.lexsort([np.where(second, -dcr, -np.inf), group])[: (chosen != 4).sum()]
    out["rank"] = np.zeros(len(group), dtype=np.intp)
    out["rank"][order] = np.arange(1, len(order) + 1)
    return out
