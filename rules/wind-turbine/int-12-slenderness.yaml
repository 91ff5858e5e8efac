# Interpretation article 12, item 2: slenderness, on the static route.
uses: [int-10-member]

inputs:
  member_role:
    title: {en: Role of the member, ja: 部材種別}
    clause: int.12.2
    choices:
      column: {ja: 柱}
      strut: {ja: 柱以外の圧縮材, aliases: [圧縮材]}
      tie: {ja: 引張材}
    help:
      en: A strut is any member other than a column that carries compression.
      ja: 柱以外で圧縮力を負担する部材は strut とします。

checks:
  slenderness_limit:
    title: {en: Slenderness of a compression member, ja: 圧縮材の有効細長比}
    clause: int.12.2
    applies: on_static_route and member_role != 'tie'
    cases:
      - {when: member_role == 'column', require: slenderness <= 200}
      - require: slenderness <= 250
