clauses:
  ring-geometry:
    title: {en: Properties of a circular ring (geometry), ja: 円環断面の断面性能（幾何）}
    treatment: compute

functions:
  ring_area:
    title: {en: Area of a circular tube, ja: 円形鋼管の断面積}
    clause: ring-geometry
    symbol: A
    unit: mm^2
    parameters: {diameter: mm, wall: mm}
    formula: pi * wall * (diameter - wall)

  ring_inertia:
    title: {en: Second moment of area of a circular tube, ja: 円形鋼管の断面二次モーメント}
    clause: ring-geometry
    symbol: I
    unit: mm^4
    parameters: {diameter: mm, wall: mm}
    formula: pi / 64 * (diameter^4 - (diameter - 2 * wall)^4)
