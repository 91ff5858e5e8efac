# Figures that the paper prints.

- name: model No. 1, evaluated index
  source: table 7(a)
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    aspect_ratio: 4.5
    spectral_acceleration: 3365 gal
    elastic_drift_longitudinal: 6.0722e-3
  values:
    yield_drift_longitudinal: 7.1831e-3
    response_drift_longitudinal: 6.0722e-3
    limit_drift_longitudinal: 9.3574e-3
    dcr_longitudinal: 0.649

- name: model No. 2, evaluated index
  source: table 7(a)
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    aspect_ratio: 7
    spectral_acceleration: 2951 gal
    elastic_drift_longitudinal: 8.3587e-3
  values:
    yield_drift_longitudinal: 9.8922e-3
    response_drift_longitudinal: 8.3587e-3
    limit_drift_longitudinal: 1.4422e-2
    dcr_longitudinal: 0.580

- name: model No. 3, evaluated index
  source: table 7(a)
  kind: tower
  inputs:
    tower_type: suspension
    voltage: 66 kV
    matches_model_tower: true
    aspect_ratio: 9
    spectral_acceleration: 1985 gal
    elastic_drift_longitudinal: 6.9079e-3
  values:
    yield_drift_longitudinal: 1.2060e-2
    response_drift_longitudinal: 6.9079e-3
    limit_drift_longitudinal: 1.8473e-2
    dcr_longitudinal: 0.374

- name: model No. 1, index from dynamic analysis
  source: table 7(a)
  kind: tower
  inputs: {response_drift_longitudinal: 2.4269e-3, limit_drift_longitudinal: 9.7081e-3}
  values: {dcr_longitudinal: 0.250}

- name: model No. 2, index from dynamic analysis
  source: table 7(a)
  kind: tower
  inputs: {response_drift_longitudinal: 3.4735e-3, limit_drift_longitudinal: 1.4314e-2}
  values: {dcr_longitudinal: 0.243}

- name: series A66 and its coefficients
  source: tables 2 and 5
  kind: tower
  inputs: {tower_type: suspension, voltage: 66 kV}
  values:
    series: A66
    yield_intercept_transverse: 1.807e-3
    yield_slope_transverse: 1.107e-3
    limit_intercept_transverse: 1.047e-3
    limit_slope_transverse: 1.699e-3

- name: series B66 and its coefficients
  source: tables 2 and 5
  kind: tower
  inputs: {tower_type: tension, voltage: 66 kV}
  values:
    series: B66
    yield_intercept_transverse: 4.633e-3
    yield_slope_transverse: 6.667e-4
    limit_intercept_transverse: 5.406e-3
    limit_slope_transverse: 9.000e-4

- name: series A275 and its wire factors
  source: tables 2 and 3
  kind: tower
  inputs: {tower_type: suspension, voltage: 275 kV, line_angle: 3 deg}
  values: {series: A275, wire_factor_longitudinal: 0.0000, wire_factor_transverse: 0.0000}

- name: height of the A66 outline
  source: fig. 4
  kind: tower
  inputs:
    panels:
      - {panel_height: 1.5 m}
      - {panel_height: 0.9 m}
      - {panel_height: 1.05 m}
      - {panel_height: 1.05 m}
      - {panel_height: 1 m}
      - {panel_height: 0.95 m}
      - {panel_height: 0.95 m}
      - {panel_height: 0.9 m}
      - {panel_height: 1.2 m}
      - {panel_height: 1.3 m}
      - {panel_height: 1.4 m}
      - {panel_height: 1.6 m}
      - {panel_height: 1.9 m}
      - {panel_height: 2.4 m}
      - {panel_height: 2.7 m}
      - {panel_height: 3 m}
      - {panel_height: 3 m}
      - {panel_height: 3.2 m}
  values: {height: 30.00 m}
