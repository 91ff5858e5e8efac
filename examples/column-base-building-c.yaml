# Building C of the source: a fourteen-storey office on NC Base P bases.
# Figures are from tables 4.2.3, 4.3.3(3), 5.3.1 and 5.3.2, detail 3 and appendix 4.
# The source makes no declarations, so the checks that need them stay incomplete.
pack: column-base
project: Building C (SABTEC verification examples)

inputs:
  product: PK-700-8X-64
  full_strength_joint: false
  pedestal_width: 1400 mm
  pedestal_bars: 40-D32
  hoops: 4-D16@150
  hoop_sets: 17
  confinement_bars: 4-D16-4
  corner_bar_cover: 90 mm
  concrete_strength: 36 N/mm^2
  foundation: pile
  pile_diameter: 1800 mm
  footing_projection: 400 mm
  aggregate_size: 25 mm # assumed
  beam_sides: one
  transverse_beams: one
  design_class: II
  storey_height: 7085 mm
  span: 9000 mm
  steel_beam_depth: 800 mm
  beam_section: 1000x2500
  rebar_grade: SD490
  top_cover: 165 mm
  bottom_cover: 125 mm
  layer_pitch: 135 mm
  anchorage_length: 1140 mm
  bars_between_bolts: 8

subjects:
  - id: C1-FG1
    kind: column_base
    inputs:
      top_bars: 8+6-D38
      bottom_bars: 6+4-D38

  - id: C1-FG11
    kind: column_base
    inputs:
      top_bars: 8+4-D38
      bottom_bars: 6+4-D38

  - id: C1
    kind: pedestal
    inputs:
      hairpin_bars: U-D13-8

  - id: C2
    kind: pedestal
    inputs:
      product: PK-700-8L-56
      pedestal_width: 1350 mm
      pedestal_bars: 36-D29
      standard_bar_count: 48 # the handbook's, for a side column

  - id: FG11
    kind: cutoff_bar
    inputs:
      bar_position: mid_depth
      concrete_type: normal
      beam_depth: 2500 mm
      beam_clear_span: 7600 mm
      top_bars: 6+4-D35
      stirrups: 6-D13@150
      top_cover: 120 mm
      beam_side_cover: 114 mm
      through_bar_pitch: 125 mm
      cutoff_bar_pitch: 125 mm
      cutoff_length: 4150 mm
      end_moment: 8500 kN*m
      span_moment: 2550 kN*m
