# Building A of the source: a three-storey warehouse on Base Pack II bases.
# Figures are from tables 4.2.1, 4.3.1(3), 5.1.1 and 5.1.2, detail 1 and appendix 4.
# The source makes no declarations, so the checks that need them stay incomplete.
pack: column-base
project: Building A (SABTEC verification examples)

inputs:
  concrete_strength: 24 N/mm^2
  foundation: pile
  aggregate_size: 25 mm # assumed
  beam_sides: one
  transverse_beams: one
  design_class: II
  rebar_grade: SD390
  top_cover: 140 mm
  bottom_cover: 90 mm
  layer_pitch: 105 mm

subjects:
  - id: C1-FG11
    kind: column_base
    inputs:
      product: 40-22R
      hoops: 2-D13@90 # as checked; table 4.2.1 has the standard @100, which fails ③
      confinement_bars: 2-D13-4
      beam_section: 600x1500
      top_bars: 5+4-D29
      bottom_bars: 4+4-D29
      anchorage_length: 735 mm
      bars_between_bolts: 5 # assumed; table 5.1.2 gives it at C2's bolts

  - id: C2-FG3
    kind: column_base
    inputs:
      product: 50-22R
      confinement_bars: 2-D16-3
      beam_section: 600x1500
      top_bars: 6+3-D29
      bottom_bars: 6+3-D29
      anchorage_length: 870 mm
      bars_between_bolts: 5

  - id: C2-FG14
    kind: column_base
    inputs:
      product: 50-22R
      hoop_sets: 27
      confinement_bars: 2-D16-3
      beam_section: 650x2800
      top_bars: 6+3-D29
      bottom_bars: 5+3-D29
      anchorage_length: 870 mm
      bars_between_bolts: 6

  - id: C2
    kind: pedestal
    inputs:
      product: 50-22R
      corner_bar_cover: 85 mm
      hairpin_bars: U-D13-5

  - id: FG3
    kind: cutoff_bar
    inputs:
      bar_position: mid_depth
      concrete_type: normal
      beam_depth: 1500 mm
      beam_clear_span: 9100 mm
      top_bars: 5+5-D29
      stirrups: 3-D13@150
      top_cover: 90 mm
      beam_side_cover: 100 mm
      through_bar_pitch: 80 mm
      cutoff_bar_pitch: 80 mm
      cutoff_length: 4015 mm
      end_moment: 2600 kN*m
      span_moment: 780 kN*m
