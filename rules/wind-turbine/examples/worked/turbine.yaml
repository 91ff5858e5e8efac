# The provisions that the engineer declares for the turbine as a whole.

- name: business-use turbine by the dynamic route
  source: worked from ord.3 to 8 and int.7.3.1
  kind: turbine
  inputs:
    {total_height: 120 m, floating: false, use: business, support_height: 78 m, overspeed_response: stop,
     control_failure_response: stop, lightning_shielded: false, guyed: false, safe_at_overspeed: true,
     safe_under_wind: true, no_harmful_vibration: true, no_unintended_start: true, rotor_clearance: true,
     balanced_layout: true, no_buckling: true, stiff_and_ductile: true, foundation_carries_loads: true,
     piles_safe: true, flanges_and_openings_safe: true, fatigue_safe: true, corrosion_protected: true,
     materials_conform: true, foundation_conforms: true, no_damage_in_service: true,
     no_damage_in_snow: true, no_damage_in_storm: true, no_damage_in_earthquake: true,
     time_step_suitable: true, enough_motions: true, other_components_considered: true, no_collapse: true,
     fault_loads_checked: true, collapse_endangers_life: false, rotor_joint_safe: true,
     largest_projected_area_considered: true, danger_sign_posted: true, tower_door_secured: true,
     site_extreme_wind_considered: true, site_turbulence_considered: true, controllable_in_outage: true,
     receptors_earthed: true, lightning_system_conforms: true, lightning_system_durable: true,
     has_pressure_equipment: true, tanks_strong: true, tanks_corrosion_proof: true,
     pressure_relieved: true, pressure_restored: true, pressure_monitored: true, pressure_rules_met: true,
     building_law_met: true, noise_within_limits: true, slope_protected: true}
  values: {specified_support: true, dynamic_route_met: true, static_route_met: false}
  checks:
    warning_sign: pass
    access_control: pass
    rotor_safety: pass
    safe_shutdown: pass
    lightning_protection: pass
    pressure_equipment: pass
    structural_safety: pass
    climbing_guard: not_applicable
    building_law: pass
    ship_safety_law: not_applicable
    self_supporting: pass
    pollution_control: pass

- name: static route met, dynamic route not
  source: worked from int.7.3.2
  kind: turbine
  inputs:
    {use: business, total_height: 50 m, floating: false, design_route: static, support_height: 33 m,
     lightning_shielded: false, receptors_earthed: true, lightning_system_conforms: false,
     no_collapse: false, balanced_layout: true, no_buckling: true, stiff_and_ductile: true,
     foundation_carries_loads: true, piles_safe: true, flanges_and_openings_safe: true, fatigue_safe: true,
     corrosion_protected: true, materials_conform: true, foundation_conforms: true,
     analysis_conforms: true, actual_weights_used: true, stresses_within_allowables: true,
     carbon_steel: true, base_anchored: true, joints_bolted_or_welded: true, joints_conform: true,
     foundation_calculated: true, settlement_harmless: true, fault_loads_checked: true,
     steel_details_conform: true, bar_details_conform: true}
  values: {dynamic_route_met: false, static_route_met: true}
  checks: {structural_safety: pass, lightning_protection: fail, warning_sign: incomplete}

- name: small general-use turbine
  source: worked from ord.3.2, 5.2, 7.2, 8.2 and int.15.2
  kind: turbine
  inputs:
    {use: general, total_height: 12 m, floating: false, overspeed_response: slow,
     control_failure_response: slow, has_pressure_equipment: false, climbing_prevented: false,
     safe_at_overspeed: true, safe_under_wind: true, no_harmful_vibration: true, no_unintended_start: true,
     rotor_clearance: true, rotor_joint_safe: true, largest_projected_area_considered: true,
     danger_sign_posted: true, rotor_out_of_reach: true, controllable_in_outage: true, support_safe: true,
     guyed: true, slope_protected: true}
  values: {specified_support: false}
  checks:
    access_control: pass
    rotor_safety: pass
    safe_shutdown: pass
    lightning_protection: not_applicable
    pressure_equipment: not_applicable
    structural_safety: pass
    climbing_guard: fail
    building_law: not_applicable
    self_supporting: not_applicable
    pollution_control: pass

- name: dynamic route chosen and not met, static route met
  source: worked from int.7.3
  kind: turbine
  inputs:
    {total_height: 50 m, design_route: dynamic, no_collapse: false, floating: false, balanced_layout: true,
     no_buckling: true, stiff_and_ductile: true, foundation_carries_loads: true, piles_safe: true,
     flanges_and_openings_safe: true, fatigue_safe: true, corrosion_protected: true,
     materials_conform: true, foundation_conforms: true, analysis_conforms: true,
     actual_weights_used: true, stresses_within_allowables: true, carbon_steel: true, base_anchored: true,
     joints_bolted_or_welded: true, joints_conform: true, foundation_calculated: true,
     settlement_harmless: true, fault_loads_checked: true, steel_details_conform: true,
     bar_details_conform: true}
  values: {dynamic_route_met: false, static_route_met: true}
  checks: {structural_safety: fail}

- name: steel details not declared
  source: worked from int.7.3.2 and int.12
  kind: turbine
  inputs:
    {total_height: 50 m, design_route: static, floating: false, balanced_layout: true, no_buckling: true,
     stiff_and_ductile: true, foundation_carries_loads: true, piles_safe: true,
     flanges_and_openings_safe: true, fatigue_safe: true, corrosion_protected: true,
     materials_conform: true, foundation_conforms: true, analysis_conforms: true,
     actual_weights_used: true, stresses_within_allowables: true, carbon_steel: true, base_anchored: true,
     joints_bolted_or_welded: true, joints_conform: true, foundation_calculated: true,
     settlement_harmless: true, fault_loads_checked: true, bar_details_conform: true}
  checks: {structural_safety: incomplete}

- name: bar details do not conform
  source: worked from int.7.3.2 and int.13
  kind: turbine
  inputs: {total_height: 50 m, floating: false, design_route: static, bar_details_conform: false}
  values: {static_route_met: false}
  checks: {structural_safety: fail}

- name: fault loads not checked
  source: worked from int.10.2, 11.2 and table.3
  kind: turbine
  inputs: {total_height: 50 m, floating: false, design_route: static, fault_loads_checked: false}
  values: {dynamic_route_met: false, static_route_met: false}
  checks: {structural_safety: fail}

- name: collapse endangers life, unsafe in the very rare storm
  source: worked from commentary.7.4
  kind: turbine
  inputs:
    {total_height: 120 m, floating: false, collapse_endangers_life: true, safe_in_extreme_storm: false}
  values: {dynamic_route_met: false}
  checks: {structural_safety: fail}

- name: largest projected area not considered, business use
  source: worked from int.4.1.1
  kind: turbine
  inputs: {use: business, largest_projected_area_considered: false}
  checks: {rotor_safety: fail}

- name: largest projected area not considered, general use
  source: worked from int.4.2
  kind: turbine
  inputs: {use: general, largest_projected_area_considered: false}
  checks: {rotor_safety: fail}

- name: rotor joint unsafe in an earthquake
  source: worked from commentary.4.1
  kind: turbine
  inputs: {use: general, rotor_joint_safe: false}
  checks: {rotor_safety: fail}

# What each check asks for
- name: business use above 60 m, nothing declared
  source: worked from ord.3 to 8
  kind: turbine
  inputs:
    {total_height: 120 m, floating: false, use: business, has_pressure_equipment: true,
     lightning_shielded: false, support_height: 78 m, collapse_endangers_life: true}
  missing:
    warning_sign: [danger_sign_posted]
    access_control: [site_inaccessible, fenced, gate_secured, tower_door_secured]
    rotor_safety:
      [safe_at_overspeed, safe_under_wind, no_harmful_vibration, no_unintended_start, rotor_clearance,
       rotor_joint_safe, largest_projected_area_considered, site_extreme_wind_considered,
       site_turbulence_considered]
    safe_shutdown: [overspeed_response, control_failure_response, controllable_in_outage]
    lightning_protection: [receptors_earthed, lightning_system_conforms, lightning_system_durable]
    pressure_equipment:
      [tanks_strong, tanks_corrosion_proof, pressure_relieved, pressure_restored, pressure_monitored,
       pressure_rules_met]
    structural_safety:
      [balanced_layout, no_buckling, stiff_and_ductile, foundation_carries_loads, piles_safe,
       flanges_and_openings_safe, fatigue_safe, corrosion_protected, materials_conform,
       foundation_conforms, no_damage_in_service, no_damage_in_snow, no_damage_in_storm,
       no_damage_in_earthquake, time_step_suitable, enough_motions, other_components_considered,
       no_collapse, fault_loads_checked, safe_in_extreme_storm]
    building_law: [building_law_met]
    self_supporting: [guyed]
    pollution_control: [slope_protected, noise_within_limits]

- name: general use on the static route, nothing declared
  source: worked from ord.3 to 8
  kind: turbine
  inputs: {total_height: 50 m, floating: false, design_route: static, use: general}
  missing:
    access_control: [rotor_out_of_reach, rotor_covered, fenced]
    rotor_safety:
      [safe_at_overspeed, safe_under_wind, no_harmful_vibration, no_unintended_start, rotor_clearance,
       rotor_joint_safe, largest_projected_area_considered]
    structural_safety:
      [balanced_layout, no_buckling, stiff_and_ductile, foundation_carries_loads, piles_safe,
       flanges_and_openings_safe, fatigue_safe, corrosion_protected, materials_conform,
       foundation_conforms, analysis_conforms, actual_weights_used, fault_loads_checked,
       stresses_within_allowables, carbon_steel, steel_details_conform, base_anchored,
       joints_bolted_or_welded, joints_conform, foundation_calculated, settlement_harmless,
       bar_details_conform]
    climbing_guard: [climbing_prevented]
    pollution_control: [slope_protected]

# Single provisions
- name: signs, guards and guys
  source: worked from ord.3.1, 7.2 and int.15
  kind: turbine
  table: turbine-provisions.csv

- name: what keeps the public away
  source: worked from int.2
  kind: turbine
  table: turbine-access.csv

- name: the site's wind binds business use only
  source: worked from int.4
  kind: turbine
  inputs:
    {safe_at_overspeed: true, safe_under_wind: true, no_harmful_vibration: true, no_unintended_start: true,
     rotor_clearance: true, rotor_joint_safe: true, largest_projected_area_considered: true}
  table: turbine-site-wind.csv

- name: responses to overspeed and a failing controller
  source: worked from ord.5.1, 5.2 and int.5.1
  kind: turbine
  table: turbine-shutdown.csv

- name: lightning by height
  source: worked from ord.5.3, int.5.6 and 5.7
  kind: turbine
  table: turbine-lightning.csv

- name: one pressure provision missed
  source: worked from ord.6
  kind: turbine
  inputs:
    {has_pressure_equipment: true, tanks_strong: true, tanks_corrosion_proof: true,
     pressure_relieved: false, pressure_restored: true, pressure_monitored: true, pressure_rules_met: true}
  checks: {pressure_equipment: fail}

- name: noise binds business use only
  source: worked from ord.8
  kind: turbine
  table: turbine-pollution.csv

- name: which law governs the support
  source: worked from ord.7.1, int.7.3 and 14
  kind: turbine
  inputs: {use: general, no_buckling: false}
  table: turbine-laws.csv

# The two routes
- name: both routes met, but none chosen
  source: worked from int.7.3
  kind: turbine
  inputs: &both_routes
    {total_height: 60 m, floating: false, balanced_layout: true, no_buckling: true,
     stiff_and_ductile: true, foundation_carries_loads: true, piles_safe: true,
     flanges_and_openings_safe: true, fatigue_safe: true, corrosion_protected: true,
     materials_conform: true, foundation_conforms: true, no_damage_in_service: true,
     no_damage_in_snow: true, no_damage_in_storm: true, no_damage_in_earthquake: true,
     time_step_suitable: true, enough_motions: true, other_components_considered: true, no_collapse: true,
     fault_loads_checked: true, analysis_conforms: true, actual_weights_used: true,
     stresses_within_allowables: true, carbon_steel: true, steel_details_conform: true,
     base_anchored: true, joints_bolted_or_welded: true, joints_conform: true, foundation_calculated: true,
     settlement_harmless: true, bar_details_conform: true, collapse_endangers_life: true,
     safe_in_extreme_storm: true}
  values: {dynamic_route_met: true, static_route_met: true}
  checks: {structural_safety: incomplete}
  missing: {structural_safety: [design_route]}

- name: only the chosen route decides
  source: worked from int.7.3
  kind: turbine
  inputs: {<<: *both_routes}
  table: turbine-routes.csv

- name: a route met does not make up for fatigue_safe
  source: worked from int.7.3
  kind: turbine
  inputs: {<<: *both_routes, design_route: dynamic, fatigue_safe: false}
  checks: {structural_safety: fail}

- name: a route met does not make up for foundation_conforms
  source: worked from int.7.3
  kind: turbine
  inputs: {<<: *both_routes, design_route: dynamic, foundation_conforms: false}
  checks: {structural_safety: fail}

- name: the very rare storm does not bind the static route
  source: worked from commentary.7.4
  kind: turbine
  inputs: {<<: *both_routes, design_route: static, safe_in_extreme_storm: false}
  values: {dynamic_route_met: false}
  checks: {structural_safety: pass}
