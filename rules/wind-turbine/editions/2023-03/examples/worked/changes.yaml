# What this edition changes. It inherits every other example.

- name: small business use
  source: worked from ord.3.2, 5.2, 7.2 and 8.2
  kind: turbine
  inputs: &small
    {use: small_business, total_height: 14 m, floating: false, danger_sign_posted: true, fenced: true,
     gate_secured: true, safe_at_overspeed: true, safe_under_wind: true, no_harmful_vibration: true,
     no_unintended_start: true, rotor_clearance: true, rotor_joint_safe: true,
     largest_projected_area_considered: true, site_extreme_wind_considered: true,
     site_turbulence_considered: true, overspeed_response: slow, control_failure_response: slow,
     controllable_in_outage: true, climbing_prevented: true, guyed: false, slope_protected: true,
     noise_within_limits: false}
  checks:
    warning_sign: pass
    access_control: out_of_scope
    rotor_safety: out_of_scope
    self_supporting: out_of_scope
    safe_shutdown: pass
    climbing_guard: pass
    pollution_control: pass
    lightning_charge: not_applicable
    lightning_stop: not_applicable

- name: small business use that misses its provisions
  source: worked from ord.5.2, 7.2 and 8.2
  kind: turbine
  inputs:
    {<<: *small, overspeed_response: none, climbing_prevented: false, slope_protected: false, guyed: true,
     safe_under_wind: false}
  checks:
    safe_shutdown: fail
    climbing_guard: fail
    pollution_control: fail
    rotor_safety: out_of_scope
    self_supporting: out_of_scope

- name: winter lightning
  source: worked from int.5.6.1 as reported
  kind: turbine
  table: winter-lightning.csv
