# A made-up corner column on a pile: its pedestal, the beam in each direction, and one cut-off.
pack: column-base
project: Riverside depot (made-up example)

inputs:
  product: 45-22S3
  column_in_product_range: {value: true, evidence: Column schedule S-08}
  hoops: 2-D16@100 # the standard 2-D13@125 falls short of 0.3 %
  concrete_strength: 30 N/mm^2
  aggregate_size: 20 mm
  foundation: pile
  pile_diameter: 800 mm
  beam_sides: one
  transverse_beams: one
  design_class: II
  storey_height: 5600 mm
  steel_beam_depth: 700 mm
  rebar_grade: SD345
  layer_pitch: 95 mm

subjects:
  - id: C1
    kind: pedestal
    inputs:
      cover: 50 mm
      hairpin_bars: U-D13-4
      bars_clear_bolts: {value: true, evidence: Detail S-12}
      pile_bars_anchored: {value: true, evidence: Detail S-05}

  - id: C1-FG1
    kind: column_base
    inputs:
      span: 8400 mm
      beam_section: 600x1500
      top_bars: 5+2-D25
      bottom_bars: 5-D25
      top_cover: 125 mm
      bottom_cover: 90 mm
      anchorage_length: 850 mm
      bars_between_bolts: 5
      hoop_sets: 14
      confinement_bars: 2-D16-2
      footing_projection: 400 mm

  - id: C1-FG11
    kind: column_base
    inputs:
      span: 12000 mm
      beam_section: 750x1500
      top_bars: 6+2-D25
      bottom_bars: 6+2-D25
      top_cover: 95 mm
      bottom_cover: 120 mm
      anchorage_length: 850 mm
      bars_between_bolts: 5
      outer_bars_anchored: {value: true, evidence: Detail S-12}
      hoop_sets: 14
      confinement_bars: 2-D16-2
      footing_projection: 400 mm

  - id: FG2
    kind: cutoff_bar
    inputs:
      bar_position: mid_depth
      concrete_type: normal
      beam_depth: 1500 mm
      beam_clear_span: 7400 mm
      top_bars: 5+2-D25
      stirrups: 2-D13@150
      top_cover: 125 mm
      layer_pitch: 400 mm
      beam_side_cover: 90 mm
      through_bar_pitch: 105 mm
      cutoff_bar_pitch: 420 mm
      cutoff_length: 2900 mm
      end_moment: 950 kN*m
      span_moment: 300 kN*m
