# Four members of a made-up 36 m relay tower. Axial forces are positive in tension.
pack: comm-tower
project: Hilltop relay (made-up example)

inputs:
  basic_wind_speed: 36 m/s
  terrain: II
  heavy_snow_region: false
  live_load_on_landings: true

subjects:
  - id: P1
    kind: loaded_member
    inputs:
      role: leg
      section: P-216.3x8.2
      steel_grade: STK490
      span: 3.0 m
      elevation: 4.5 m
      effective_area: 53.61 cm^2
      pin_ended: false
      axial_dead: -110 kN
      axial_live: -18 kN
      axial_snow: -25 kN
      axial_wind: 640 kN
      axial_seismic: 290 kN
      moment_dead: 1.2 kN*m
      moment_live: 0.3 kN*m
      moment_snow: 0.4 kN*m
      moment_wind: -7.5 kN*m
      moment_seismic: -3.4 kN*m

  - id: D3
    kind: loaded_member
    inputs:
      role: diagonal
      section: L-150x150x10
      steel_grade: SS540
      span: 2.0 m
      elevation: 30 m
      effective_area: 20 cm^2
      pin_ended: true
      axial_dead: -20 kN
      axial_live: -5 kN
      axial_snow: -10 kN
      axial_wind: 310 kN
      axial_seismic: 120 kN

  - id: H2
    kind: loaded_member
    inputs:
      role: horizontal
      supports_landing: false
      section: P-139.8x4.5
      steel_grade: STK400
      span: 2.0 m
      elevation: 12 m
      effective_area: 19.13 cm^2
      pin_ended: true
      axial_dead: 6 kN
      axial_live: 0 kN
      axial_snow: 1 kN
      axial_wind: 95 kN
      axial_seismic: 40 kN

  - id: R7
    kind: member
    inputs:
      section: L-75x75x6
      span: 1.0 m
      elevation: 33 m
