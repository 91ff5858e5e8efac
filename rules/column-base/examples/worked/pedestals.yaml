# Pedestals: the standard, ② and ③, bar pitch and hairpins.

- name: "standard pedestal, every figure"
  source: "worked from 4.2, 5.1.2, 5.2"
  kind: pedestal
  inputs: &standard
    product: 50-22R
    concrete_strength: 24 N/mm^2
    foundation: pile
    aggregate_size: 20 mm
    cover: 50 mm
    hairpin_bar: D13
    hairpin_sets: 6
    column_in_product_range: true
    bars_clear_bolts: true
    pile_bars_anchored: true
  values:
    bolt_side_cover: 180.000 mm
    bolt_reach_length: 870.000 mm
    bolt_reach_ratio: 0.828571
    hoop_ratio: 0.00379048
    pedestal_bar_ratio: 0.0110367
    standard_bar_ratio: 0.0110367
    standard_hoop_ratio: 0.00379048
    corner_bar_offset: 6.00000 mm
    corner_bar_cover: 90.0000 mm
    bars_per_face: 7
    pedestal_bar_pitch: 145.000 mm
    minimum_pedestal_bar_pitch: 65.5000 mm
    required_hairpin_sets: 5
  checks:
    column_matches_product: pass
    no_clash: pass
    pile_bars: pass
    standard_size: pass
    standard_concrete: pass
    standard_bars: pass
    standard_hoops: pass
    side_cover: pass
    minimum_hoops: pass
    pedestal_bar_spacing: pass
    hairpins: pass
  ratios:
    standard_size: 1.00000
    standard_concrete: 0.87500
    standard_bars: 1.00000
    standard_hoops: 1.00000
    side_cover: 0.91111
    minimum_hoops: 0.79146
    pedestal_bar_spacing: 0.45172
    hairpins: 0.83333

- name: "enlarging lengthens Lag and lowers pw, and Dc follows Bc"
  source: worked from A2.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_width: 1400 mm}
  values:
    pedestal_depth: 1400.00 mm
    bolt_reach_length: 1045.00 mm
    hoop_ratio: 0.00284286
    standard_hoop_ratio: 0.00284286
  checks: {minimum_hoops: fail, standard_hoops: pass}
  ratios: {minimum_hoops: 1.05528, standard_hoops: 1.00000}

- name: "oblong pedestal, shallower than wide"
  source: "worked from 4.2, 5.1.2"
  kind: pedestal
  inputs: {<<: *standard, pedestal_width: 1200 mm, pedestal_depth: 1000 mm}
  values:
    bolt_side_cover: 155.000 mm
    bolt_reach_length: 845.000 mm
    bolt_reach_ratio: 0.845000
    hoop_ratio: 0.00331667
    pedestal_bar_ratio: 0.0101400
    standard_bar_ratio: 0.0101400
    standard_hoop_ratio: 0.00331667
    corner_bar_offset: 6.00000 mm
    corner_bar_cover: 90.0000 mm
    bars_per_face: 7
    pedestal_bar_pitch: 136.667 mm
    minimum_pedestal_bar_pitch: 65.5000 mm
    required_hairpin_sets: 5
  checks:
    standard_size: fail
    standard_concrete: pass
    standard_bars: pass
    standard_hoops: pass
    side_cover: fail
    minimum_hoops: pass
    pedestal_bar_spacing: pass
    hairpins: pass
  ratios:
    standard_size: 1.05000
    standard_concrete: 0.87500
    standard_bars: 1.00000
    standard_hoops: 1.00000
    side_cover: 1.05806
    minimum_hoops: 0.90452
    pedestal_bar_spacing: 0.47927
    hairpins: 0.83333

- name: "oblong pedestal, narrower than deep"
  source: "worked from 4.2, 5.1.2"
  kind: pedestal
  inputs: {<<: *standard, pedestal_width: 1000 mm, pedestal_depth: 1200 mm}
  values:
    bolt_side_cover: 155.000 mm
    bolt_reach_length: 945.000 mm
    pedestal_bar_pitch: 136.667 mm
    standard_hoop_ratio: 0.00379048
  checks: {standard_size: fail, side_cover: fail}
  ratios: {standard_size: 1.05000, side_cover: 1.05806}

- name: declarations refused
  source: "worked from 5.1.2, 5.1.3"
  kind: pedestal
  inputs: {<<: *standard, bars_clear_bolts: false, pile_bars_anchored: false}
  checks: {no_clash: fail, pile_bars: fail}

- name: "no piles, no pile bars"
  source: worked from 5.1.3
  kind: pedestal
  inputs: {foundation: spread}
  checks: {pile_bars: not_applicable}

- name: a code alone decides little
  source: "worked from 3, 5.2"
  kind: pedestal
  inputs: {product: 50-22R}
  checks:
    hairpins: incomplete
    no_clash: incomplete
    standard_concrete: incomplete
    pedestal_bar_spacing: incomplete
    column_matches_product: incomplete
  missing:
    hairpins: [hairpin_bar, hairpin_sets]
    no_clash: [bars_clear_bolts]
    standard_concrete: [concrete_strength]
    pedestal_bar_spacing: [aggregate_size, cover]
    column_matches_product: [column_in_product_range]

- name: "a standard pedestal is no pass: 3.97 diameters"
  source: worked from 2.1.cover
  kind: pedestal
  inputs: {product: PK-400-8M-36}
  values: {bolt_side_cover_ratio: 3.97222}
  checks: {side_cover: fail}
  ratios: {side_cover: 1.00699}

- name: a standard pedestal at exactly 4 diameters and too few hoops
  source: "worked from 2.1.cover, 2.2.2.2"
  kind: pedestal
  inputs: {product: 45-16FX3}
  checks: {side_cover: pass, minimum_hoops: fail}
  ratios: {side_cover: 1.00000, minimum_hoops: 1.18110}

- name: side cover just missed
  source: worked from 2.1.cover
  kind: pedestal
  inputs: {product: 45-16FX3, pedestal_width: 999.9 mm}
  checks: {side_cover: fail}
  ratios: {side_cover: 1.00028}

- name: bolts outside the pedestal
  source: worked from 2.1.cover
  kind: pedestal
  inputs: {product: 50-22R, pedestal_width: 600 mm}
  checks: {side_cover: fail}
  ratios: {side_cover: null}

- name: "standard size, met exactly"
  source: worked from 2.1.standard
  kind: pedestal
  inputs: {<<: *standard, pedestal_depth: 1050 mm}
  checks: {standard_size: pass}
  ratios: {standard_size: 1.00000}

- name: "standard size, just missed"
  source: worked from 2.1.standard
  kind: pedestal
  inputs: {<<: *standard, pedestal_depth: 1049.9 mm}
  checks: {standard_size: fail}
  ratios: {standard_size: 1.00010}

- name: "standard concrete, met exactly"
  source: worked from 2.1.standard
  kind: pedestal
  inputs: {<<: *standard, concrete_strength: 21 N/mm^2}
  checks: {standard_concrete: pass}
  ratios: {standard_concrete: 1.00000}

- name: "standard concrete, just missed"
  source: worked from 2.1.standard
  kind: pedestal
  inputs: {<<: *standard, concrete_strength: 20.9 N/mm^2}
  checks: {standard_concrete: fail}
  ratios: {standard_concrete: 1.00478}

- name: "standard hoops, met exactly"
  source: worked from 4.2
  kind: pedestal
  inputs: {<<: *standard, hoop_spacing: 100 mm}
  checks: {standard_hoops: pass}
  ratios: {standard_hoops: 1.00000}

- name: "standard hoops, just missed"
  source: worked from 4.2
  kind: pedestal
  inputs: {<<: *standard, hoop_spacing: 100.1 mm}
  checks: {standard_hoops: fail}
  ratios: {standard_hoops: 1.00100}

- name: one bar fewer than the standard
  source: worked from 4.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_bar_count: 23}
  checks: {standard_bars: fail}
  ratios: {standard_bars: 1.04348}

- name: stronger bars stand for more
  source: worked from 4.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_bar_count: 20, pedestal_bar_grade: SD490}
  values: {standard_bar_ratio: 0.00777076}
  checks: {standard_bars: pass}
  ratios: {standard_bars: 0.84490}

- name: "least hoop ratio, met exactly"
  source: worked from 2.2.2.2
  kind: pedestal
  inputs: {product: 45-16FX3, hoop_legs: 3, hoop_spacing: 127 mm}
  checks: {minimum_hoops: pass}
  ratios: {minimum_hoops: 1.00000}

- name: "least hoop ratio, just missed"
  source: worked from 2.2.2.2
  kind: pedestal
  inputs: {product: 45-16FX3, hoop_legs: 3, hoop_spacing: 127.1 mm}
  checks: {minimum_hoops: fail}
  ratios: {minimum_hoops: 1.00079}

- name: "pedestal bar pitch, met exactly"
  source: worked from 5.1.2
  kind: pedestal
  inputs: {<<: *standard, corner_bar_cover: 328.5 mm}
  checks: {pedestal_bar_spacing: pass}
  ratios: {pedestal_bar_spacing: 1.00000}

- name: "pedestal bar pitch, just missed"
  source: worked from 5.1.2
  kind: pedestal
  inputs: {<<: *standard, corner_bar_cover: 328.6 mm}
  checks: {pedestal_bar_spacing: fail}
  ratios: {pedestal_bar_spacing: 1.00051}

- name: coarse aggregate sets the pitch
  source: worked from A6.3
  kind: pedestal
  inputs: {<<: *standard, aggregate_size: 40 mm}
  values: {minimum_pedestal_bar_pitch: 78.0000 mm}

- name: 25 mm sets the pitch
  source: worked from A6.3
  kind: pedestal
  inputs: {<<: *standard, aggregate_size: 15 mm, pedestal_bar: D16}
  values: {minimum_pedestal_bar_pitch: 43.0000 mm}

- name: 21 bars on four faces
  source: worked from 5.1.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_bar_count: 21}
  values: {bars_per_face: 7, pedestal_bar_pitch: 145.000 mm}

- name: 22 bars on four faces
  source: worked from 5.1.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_bar_count: 22}
  values: {bars_per_face: 7, pedestal_bar_pitch: 145.000 mm}

- name: 23 bars on four faces
  source: worked from 5.1.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_bar_count: 23}
  values: {bars_per_face: 7, pedestal_bar_pitch: 145.000 mm}

- name: hairpins met exactly
  source: worked from 5.2
  kind: pedestal
  inputs: {<<: *standard, hairpin_sets: 5}
  checks: {hairpins: pass}
  ratios: {hairpins: 1.00000}

- name: one hairpin short
  source: worked from 5.2
  kind: pedestal
  inputs: {<<: *standard, hairpin_sets: 4}
  checks: {hairpins: fail}
  ratios: {hairpins: 1.25000}

- name: a single hairpin
  source: worked from 5.2
  kind: pedestal
  inputs: {<<: *standard, hairpin_sets: 1}
  checks: {hairpins: fail}
  ratios: {hairpins: 5.00000}

- name: a whole number of hairpins does not gain one
  source: worked from 5.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_width: 1270 mm, pedestal_depth: 1000 mm}
  values: {required_hairpin_sets: 5}

- name: a little more than a whole number of hairpins
  source: worked from 5.2
  kind: pedestal
  inputs: {<<: *standard, pedestal_width: 1271 mm, pedestal_depth: 1000 mm}
  values: {required_hairpin_sets: 6}

- name: "no hairpins, of any bar"
  source: worked from 5.2
  kind: pedestal
  inputs: {hairpin_sets: 0}
  checks: {hairpins: fail}
  ratios: {hairpins: null}

- name: a bar that just fits the hoop's bend
  source: worked from A6.2
  kind: pedestal
  inputs: {<<: *standard, hoop_bar: D10, pedestal_bar: D35}
  values: {corner_bar_offset: 0.000 mm, corner_bar_cover: 85.0000 mm}

- name: a bar too thick for the hoop's bend
  source: worked from A6.2
  kind: pedestal
  inputs: {<<: *standard, hoop_bar: D10, pedestal_bar: D38}
  checks: {pedestal_bar_spacing: out_of_scope}
  absent: [corner_bar_offset]

- name: "the same, with its cover given"
  source: worked from A6.2
  kind: pedestal
  inputs: {<<: *standard, hoop_bar: D10, pedestal_bar: D38, corner_bar_cover: 90 mm}
  checks: {pedestal_bar_spacing: pass}
  ratios: {pedestal_bar_spacing: 0.68966}

- name: a thick hoop's offset
  source: worked from A6.2
  kind: pedestal
  inputs: {<<: *standard, cover: 47.1 mm, hoop_bar: D25}
  values: {corner_bar_offset: 11.0000 mm, corner_bar_cover: 105.000 mm}

- name: pedestal bars of D10
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D10}
  values: {pedestal_bar_grade: SD295A, pedestal_bar_ratio: 0.00154558, minimum_pedestal_bar_pitch: 36.0000 mm}

- name: pedestal bars of D13
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D13}
  values: {pedestal_bar_grade: SD295A, pedestal_bar_ratio: 0.00276463, minimum_pedestal_bar_pitch: 39.0000 mm}

- name: pedestal bars of D16
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D16}
  values: {pedestal_bar_grade: SD295A, pedestal_bar_ratio: 0.00433197, minimum_pedestal_bar_pitch: 43.0000 mm}

- name: pedestal bars of D19
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D19}
  values: {pedestal_bar_grade: SD345, pedestal_bar_ratio: 0.00624762, minimum_pedestal_bar_pitch: 49.5000 mm}

- name: pedestal bars of D22
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D22}
  values: {pedestal_bar_grade: SD345, pedestal_bar_ratio: 0.00842449, minimum_pedestal_bar_pitch: 58.0000 mm}

- name: pedestal bars of D25
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D25}
  values: {pedestal_bar_grade: SD345, pedestal_bar_ratio: 0.0110367, minimum_pedestal_bar_pitch: 65.5000 mm}

- name: pedestal bars of D29
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D29}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0139755, minimum_pedestal_bar_pitch: 76.5000 mm}

- name: pedestal bars of D32
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D32}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0172844, minimum_pedestal_bar_pitch: 84.0000 mm}

- name: pedestal bars of D35
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D35}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0208327, minimum_pedestal_bar_pitch: 92.5000 mm}

- name: pedestal bars of D38
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D38}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0248163, minimum_pedestal_bar_pitch: 100.000 mm}

- name: pedestal bars of D41
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D41}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0291701, minimum_pedestal_bar_pitch: 107.500 mm}

- name: pedestal bars of D51
  source: "worked from A6.2, A6.3"
  kind: pedestal
  inputs: {product: 50-22R, aggregate_size: 20 mm, pedestal_bar: D51}
  values: {pedestal_bar_grade: SD390, pedestal_bar_ratio: 0.0441252, minimum_pedestal_bar_pitch: 134.500 mm}

- name: a custom base has no catalogue
  source: worked from A2.1
  kind: pedestal
  inputs: {product: custom}
  checks: {side_cover: incomplete, minimum_hoops: incomplete}
  missing:
    side_cover: [bolt_diameter, bolt_spacing, pedestal_width]
    minimum_hoops: [hoop_bar, hoop_legs, hoop_spacing, pedestal_width]
  absent: [standard_width, standard_bar_ratio, standard_hoop_ratio, bolt_embedment]

- name: a custom base with a standard of its own
  source: worked from 4.2
  kind: pedestal
  inputs:
    product: custom
    standard_width: 900 mm
    standard_bar: D25
    standard_bar_count: 16
    standard_hoop_bar: D13
    standard_hoop_legs: 2
    standard_hoop_spacing: 90 mm
  values:
    pedestal_width: 900.000 mm
    pedestal_bar_ratio: 0.0100148
    hoop_ratio: 0.00313580
    standard_bar_ratio: 0.0100148
    standard_hoop_ratio: 0.00313580

- name: a pedestal in the drawing's notation
  source: "worked from 4.2, 5.2"
  kind: pedestal
  inputs: {product: 50-22R, pedestal_bars: 28-D29, hoops: □-D13@75, hairpin_bars: U-D13-5組}
  values: {pedestal_bar_ratio: 0.016305, hoop_ratio: 0.0032254}
  checks: {hairpins: pass}

- name: concrete below 18
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {concrete_strength: 17.9 N/mm^2}
  refused: concrete_strength

- name: concrete above 60
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {concrete_strength: 60.1 N/mm^2}
  refused: concrete_strength

- name: a code that is not listed
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {product: 50-23R}
  refused: product

- name: a plain round bar
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {hoop_bar: R13}
  refused: hoop_bar

- name: hoops at no spacing
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {hoop_spacing: 0 mm}
  refused: hoop_spacing

- name: fewer than no hairpins
  source: worked from the inputs' ranges
  kind: pedestal
  inputs: {hairpin_sets: -1}
  refused: hairpin_sets
