# A made-up 2 MW turbine on a snowy coast with winter lightning, from rotor to foundation.
# It is taller than 60 m, so it takes the dynamic route. Every figure and document is invented.
pack: wind-turbine
project: Coastal 2 MW turbine (made-up example)

inputs:
  total_height: 119 m          # to the blade tip
  floating: false
  heavy_snow_region: true
  yaw_control_in_storm: true
  jsce_load_formulas: true
  concrete_strength: 30 N/mm^2

subjects:
  - id: WT1
    kind: turbine
    inputs:
      use: business
      danger_sign_posted: {value: true, evidence: Drawing A-03}
      tower_door_secured: {value: true, evidence: Drawing T-14}
      noise_within_limits: true
      slope_protected: true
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
      support_height: 76 m
      receptors_earthed: {value: true, evidence: Drawing E-05}
      lightning_system_conforms: true
      lightning_system_durable: true
      winter_lightning_region: true
      design_charge: 600 C
      stops_when_struck: true
      # Hydraulics
      has_pressure_equipment: true
      tanks_strong: true
      tanks_corrosion_proof: true
      pressure_relieved: true
      pressure_restored: true
      pressure_monitored: true
      pressure_rules_met: true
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
      # The dynamic route
      no_damage_in_service: true
      no_damage_in_snow: true
      no_damage_in_storm: true
      no_damage_in_earthquake: {value: true, evidence: Time-history report C-05}
      time_step_suitable: true
      enough_motions: true
      other_components_considered: true
      no_collapse: {value: true, evidence: Time-history report C-05}
      fault_loads_checked: true
      collapse_endangers_life: false

  - id: site
    kind: loads
    inputs:
      basic_wind_speed: 32 m/s
      terrain: II
      hub_height: 78 m
      pitch_controlled: true
      has_gearbox: true
      force_coefficient: 0.6
      design_velocity_pressure: 2450 N/m^2
      snow_depth: 100 cm
      snow_unit_weight: 30 N/m^2/cm
      snow_weight_set_locally: true
      plan_area: 55 m^2
      design_snow_load: 170 kN
      seismic_zone_factor: 0.9
      natural_period: 2.6 s
      site_specific_motion: false
      motion_duration: 120 s

  - id: tower-base
    kind: member
    inputs:
      steel_grade: SM490YB
      outer_diameter: 4200 mm
      thickness: 32 mm
      buckling_length: 152 m
      axial_dead: 2650 kN
      axial_live: 20 kN
      axial_snow: 170 kN
      axial_mean_wind: 0 kN
      axial_operating_wind: 0 kN
      axial_peak_wind: 0 kN
      axial_storm: 0 kN
      axial_earthquake: 0 kN
      axial_extreme_earthquake: 0 kN
      moment_dead: 900 kN*m
      moment_live: 0 kN*m
      moment_snow: 100 kN*m
      moment_mean_wind: 9500 kN*m
      moment_operating_wind: 23000 kN*m
      moment_peak_wind: 38000 kN*m
      moment_storm: 62000 kN*m
      moment_earthquake: 17000 kN*m
      moment_extreme_earthquake: 85000 kN*m
      shear_dead: 0 kN
      shear_live: 0 kN
      shear_snow: 0 kN
      shear_mean_wind: 130 kN
      shear_operating_wind: 310 kN
      shear_peak_wind: 510 kN
      shear_storm: 950 kN
      shear_earthquake: 290 kN
      shear_extreme_earthquake: 1450 kN

  - id: door-edge
    kind: stress_point
    inputs:
      stress_type: steel_normal
      steel_grade: SM490YB
      thickness: 50 mm
      stress_dead: 10 N/mm^2
      stress_live: 0.1 N/mm^2
      stress_snow: 0.8 N/mm^2
      stress_mean_wind: 25 N/mm^2
      stress_operating_wind: 60 N/mm^2
      stress_peak_wind: 98 N/mm^2
      stress_storm: 160 N/mm^2
      stress_earthquake: 44 N/mm^2
      stress_extreme_earthquake: 220 N/mm^2

  - id: flange-bolt
    kind: bolt
    inputs:
      bolt_size: M48
      bolt_grade: F10T
      shear_planes: 1
      tension_dead: -14 kN
      tension_live: 0 kN
      tension_snow: -1 kN
      tension_mean_wind: 65 kN
      tension_operating_wind: 155 kN
      tension_peak_wind: 260 kN
      tension_storm: 420 kN
      tension_earthquake: 115 kN
      tension_extreme_earthquake: 575 kN
      shear_dead: 0 kN
      shear_live: 0 kN
      shear_snow: 0 kN
      shear_mean_wind: 2 kN
      shear_operating_wind: 5 kN
      shear_peak_wind: 8 kN
      shear_storm: 15 kN
      shear_earthquake: 5 kN
      shear_extreme_earthquake: 23 kN

  - id: base-bearing
    kind: stress_point
    inputs:
      stress_type: concrete_bearing
      concrete_area: 19.8 m^2
      bearing_area: 6.6 m^2
      stress_dead: 0.5 N/mm^2
      stress_live: 0 N/mm^2
      stress_snow: 0.1 N/mm^2
      stress_mean_wind: 1.4 N/mm^2
      stress_operating_wind: 3.3 N/mm^2
      stress_peak_wind: 5.5 N/mm^2
      stress_storm: 9.0 N/mm^2
      stress_earthquake: 2.5 N/mm^2
      stress_extreme_earthquake: 12.3 N/mm^2

  - id: footing-bars
    kind: stress_point
    inputs:
      stress_type: main_bar
      rebar_grade: SD390
      bar_size: D32
      stress_dead: -35 N/mm^2
      stress_live: 0 N/mm^2
      stress_snow: -2 N/mm^2
      stress_mean_wind: -36 N/mm^2
      stress_operating_wind: -88 N/mm^2
      stress_peak_wind: -145 N/mm^2
      stress_storm: -235 N/mm^2
      stress_earthquake: -60 N/mm^2
      stress_extreme_earthquake: -300 N/mm^2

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
      strength_28_days: 35.2 N/mm^2
      accelerated_curing: false
      curing_period: 7 day
      curing_temperature: 9 degC
      curing_protected: true
      special_cover_method: false
      cover: 100 mm
      ground_strong: {value: true, evidence: Soil report G-01}
      foundation_stable: {value: true, evidence: Calculation C-11}
