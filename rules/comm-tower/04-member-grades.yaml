# 4.1.1 and table 4-1-1: the grades that members may be made of.
checks:
  member_grade:
    title: {en: Listed steel grade, ja: 使用鋼材の規格}
    clause: 4.1.1
    notes: firm-limits
    cases:
      - when: shape in ('pipe', 'square_tube')
        require: steel_grade in ('STK400', 'STK490', 'STK540')
      - require: steel_grade in ('SS400', 'SS540')

  large_angle_grade:
    title: {en: SS540 for large angles, ja: L120 以上の山形鋼の鋼種}
    clause: 4.1.1
    notes: firm-limits
    applies: shape in ('angle', 'double_angle') and leg_width >= 120 mm
    require: steel_grade == 'SS540'
