# A made-up 300 kW turbine designed in 2014. It is no taller than 60 m, and takes the static route.
# Every figure and document is invented.
pack: wind-turbine@2014-05
project: Inland 300 kW turbine (made-up example)

inputs:
  total_height: 56 m           # to the blade tip
  floating: false
  design_route: static
  heavy_snow_region: false
  yaw_control_in_storm: false
  jsce_load_formulas: false
  concrete_strength: 24 N/mm^2

subjects:
  - id: WT2
    kind: turbine
    inputs:
      use: business
      danger_sign_posted: {value: true, evidence: Drawing A-02}
      fenced: true
      gate_secured: true
      noise_within_limits: true
      slope_protected: true
      has_pressure_equipment: false
      # The rotor
      safe_at_overspeed: {value: true, evidence: Type certificate TC-01}
      safe_under_wind: {value: true, evidence: Site assessment R-02}
      no_harmful_vibration: true
      no_unintended_start: true
      rotor_clearance: true
      site_extreme_wind_considered: true
      site_turbulence_considered: true
      largest_projected_area_considered: true
      rotor_joint_safe: true
      overspeed_response: stop
      control_failure_response: stop
      controllable_in_outage: true
      # Lightning
      lightning_shielded: false
      support_height: 39 m
      receptors_earthed: true
      lightning_system_conforms: true
      lightning_system_durable: true
      # The support
      guyed: false
      balanced_layout: true
      no_buckling: {value: true, evidence: Shell buckling report C-07}
      stiff_and_ductile: true
      foundation_carries_loads: true
      piles_safe: true
      flanges_and_openings_safe: true
      fatigue_safe: {value: true, evidence: Fatigue report C-08}
      corrosion_protected: true
      materials_conform: true
      foundation_conforms: true
      building_law_met: true
      # The static route
      analysis_conforms: true
      actual_weights_used: true
      fault_loads_checked: true
      stresses_within_allowables: {value: true, evidence: Calculation C-03}
      carbon_steel: true
      steel_details_conform: true
      base_anchored: true
      joints_bolted_or_welded: true
      joints_conform: true
      foundation_calculated: true
      settlement_harmless: true
      bar_details_conform: true

  - id: site
    kind: loads
    inputs:
      basic_wind_speed: 34 m/s
      terrain: III
      hub_height: 40 m
      pitch_controlled: true
      has_gearbox: false
      force_coefficient: 0.6
      design_velocity_pressure: 2350 N/m^2
      snow_depth: 30 cm
      snow_unit_weight: 20 N/m^2/cm
      plan_area: 18 m^2
      design_snow_load: 12 kN
      seismic_zone_factor: 1.0
      seismic_load_by_analysis: false
      elevation: 0 m
      weight_above_ground: 520 kN
      design_shear_coefficient: 0.3
      depth: 1 m
      weight_below_ground: 3400 kN
      design_underground_coefficient: 0.1

  - id: tower-base
    kind: member
    inputs:
      member_role: column
      steel_grade: SM400A
      outer_diameter: 2600 mm
      thickness: 16 mm
      buckling_length: 78 m
      axial_dead: 510 kN
      axial_live: 10 kN
      axial_snow: 12 kN
      axial_mean_wind: 0 kN
      axial_operating_wind: 0 kN
      axial_peak_wind: 0 kN
      axial_storm: 0 kN
      axial_earthquake: 0 kN
      moment_dead: 120 kN*m
      moment_live: 0 kN*m
      moment_snow: 10 kN*m
      moment_mean_wind: 900 kN*m
      moment_operating_wind: 2300 kN*m
      moment_peak_wind: 3900 kN*m
      moment_storm: 8800 kN*m
      moment_earthquake: 3500 kN*m
      shear_dead: 0 kN
      shear_live: 0 kN
      shear_snow: 0 kN
      shear_mean_wind: 25 kN
      shear_operating_wind: 60 kN
      shear_peak_wind: 105 kN
      shear_storm: 280 kN
      shear_earthquake: 156 kN

  - id: flange-bolt
    kind: bolt
    inputs:
      bolt_size: M30
      bolt_grade: F10T
      shear_planes: 1
      bolt_pitch: 95 mm
      hole_diameter: 33 mm
      larger_hole_harmless: true
      tension_dead: -5 kN
      tension_live: 0 kN
      tension_snow: 0 kN
      tension_mean_wind: 18 kN
      tension_operating_wind: 45 kN
      tension_peak_wind: 77 kN
      tension_storm: 172 kN
      tension_earthquake: 68 kN
      shear_dead: 0 kN
      shear_live: 0 kN
      shear_snow: 0 kN
      shear_mean_wind: 1 kN
      shear_operating_wind: 2 kN
      shear_peak_wind: 3 kN
      shear_storm: 7 kN
      shear_earthquake: 4 kN

  - id: footing-shear
    kind: stress_point
    inputs:
      stress_type: concrete_shear
      stress_dead: 0.08 N/mm^2
      stress_live: 0 N/mm^2
      stress_snow: 0 N/mm^2
      stress_mean_wind: 0.06 N/mm^2
      stress_operating_wind: 0.14 N/mm^2
      stress_peak_wind: 0.24 N/mm^2
      stress_storm: 0.55 N/mm^2
      stress_earthquake: 0.22 N/mm^2

  - id: footing
    kind: foundation
    inputs:
      ingredients_clean: true
      aggregate_passes_bars: true
      aggregate_suitable: true
      standard_strength_test: true
      mix_suitable: true
      lightweight_aggregate: false
      specimen: site_water_cured
      strength_28_days: 28.4 N/mm^2
      accelerated_curing: false
      curing_period: 7 day
      curing_temperature: 9 degC
      curing_protected: true
      special_cover_method: false
      cover: 100 mm
      ground_strong: {value: true, evidence: Soil report G-01}
      foundation_stable: {value: true, evidence: Calculation C-11}
      bar_size: D25
      bar_hooked: false
      corner_bar: false
      splice: lap_elsewhere
      lapped_bar_size: D25
      lap_length: 1100 mm
