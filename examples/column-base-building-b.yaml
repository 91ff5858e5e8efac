# Building B of the source: a factory on Hi-Base NEO G bases.
# Figures are from tables 4.2.2, 4.3.2(3), 5.2.1 and 5.2.2 and detail 2.
# The source makes no declarations, so the checks that need them stay incomplete.
# C2 fails ②: the source leaves it on its standard pedestal, with 3.6 diameters of cover.
pack: column-base
project: Building B (SABTEC verification examples)

inputs:
  product: GB750-12-48
  full_strength_joint: false # it is full strength, but the source checks it as if it were not
  pedestal_width: 1300 mm
  pedestal_bars: 40-D29
  hoops: 4-D16@100
  corner_bar_cover: 90 mm
  concrete_strength: 24 N/mm^2
  foundation: pile
  pile_diameter: 700 mm
  aggregate_size: 25 mm # assumed
  beam_sides: one
  transverse_beams: one
  design_class: II
  storey_height: 12800 mm
  span: 21000 mm
  rebar_grade: SD390
  top_cover: 140 mm
  bottom_cover: 100 mm
  layer_pitch: 115 mm
  anchorage_length: 1100 mm
  bars_between_bolts: 7

subjects:
  - id: C1-FG1
    kind: column_base
    inputs:
      beam_section: 900x2000
      top_bars: 7-D35
      bottom_bars: 7-D35
      hoop_sets: 18
      confinement_bars: 2-D16-3
      steel_beam_depth: 1200 mm
      footing_projection: 450 mm

  - id: C1-FG11
    kind: column_base
    inputs:
      beam_section: 900x1500
      top_bars: 7+2-D35 # as checked; the drawing has D32
      bottom_bars: 7+2-D35
      hoop_sets: 13
      confinement_bars: 2-D16-4
      steel_beam_depth: 800 mm
      footing_projection: 950 mm

  - id: C1
    kind: pedestal
    inputs:
      hairpin_bars: U-D13-7

  - id: C2
    kind: pedestal
    inputs:
      product: GB600-12-48
      pedestal_width: 1100 mm
