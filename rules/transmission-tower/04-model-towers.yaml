# 4.1: the tower's outline, and the model towers of table 2 that the curves come from.
uses: [common/angles]

inputs:
  tower_type:
    title: {en: Tower type, ja: 鉄塔型}
    choices:
      suspension: {ja: 懸垂, aliases: [懸垂型, 懸垂鉄塔]}
      tension: {ja: 耐張, aliases: [耐張型, 耐張鉄塔]}
  voltage:
    title: {en: Voltage, ja: 電圧規模}
    symbol: V
    unit: kV
    range: "> 0"
  base_width:
    title: {en: Width at the base, ja: 根開き}
    symbol: B
    unit: m
    range: "> 0"
  matches_model_tower:
    title: {en: The tower is like the model towers, ja: モデル鉄塔と同規模}
    help:
      en: Angle steel and two circuits; about 30 m high at 66 kV or 40 m at 275 kV; wires like those of table 2, and a line angle near 3° (suspension) or 15° (tension).
      ja: 2 回線の山形鋼鉄塔で、高さ（66 kV は 30 m 級、275 kV は 40 m 級）、架渉線、水平角度（懸垂 3°、耐張 15°）が表 2 に近ければ true とします。
    clause: 8.a
    type: boolean
  panels:
    title: {en: "Panels, top first", ja: パネル}
    help:
      en: From the top of the tower down. A panel is one whole X of braces. They are not needed if the top displacements or the elastic drifts are given.
      ja: 頂部から下へ順に並べます。腹材の X 形 1 組が 1 パネルです。頂部変位か頂部弾性変形角を与える場合は不要です。
    type: list
    least_items: 1
    items:
      panel_height: {title: {en: Panel height, ja: パネル高さ}, symbol: H_i, unit: m, range: "> 0"}
      top_width: {title: {en: Width at the panel's top, ja: パネル上端幅}, symbol: b_i, unit: m, range: ">= 0"}
      post_section:
        title: {en: Section of a main post, ja: 主柱材}
        help:
          en: For a section that is not listed, give post_area instead.
          ja: 一覧にない断面は、代わりに post_area を入力します。
        choices_from: angle_sizes.name
      brace_section:
        title: {en: Section of a brace, ja: 腹材}
        help:
          en: For a section that is not listed, give brace_area instead.
          ja: 一覧にない断面は、代わりに brace_area を入力します。
        choices_from: angle_sizes.name
      panel_weight:
        title: {en: Panel weight, ja: パネル重量}
        help: {en: With its cross-arms and fittings., ja: 腕金と付属物を含みます。}
        symbol: w_i
        unit: kN
        range: "> 0"
      wire_weight:
        title: {en: Weight of the wires, ja: 架渉線支持重量}
        help:
          en: All the wires carried at the panel's top, unreduced. Write 0 kN if there are none.
          ja: パネル上端で支持する全架渉線の、低減前の重量です。なければ 0 kN とします。
        symbol: c_i
        unit: kN
        range: ">= 0"
      wire_tension:
        title: {en: Tension of the wires, ja: 架渉線張力}
        help:
          en: The everyday tensions of those wires in one span, summed. Write 0 kN if there are none.
          ja: その架渉線の常時張力の、片側径間分の合計です。なければ 0 kN とします。
        symbol: T_i
        unit: kN
        range: ">= 0"

constraints:
  only_the_peak_is_a_point:
    about: panels
    require: all(top_width > 0 or position(panels) == 1 over panels)
    otherwise:
      en: only the first panel, which is the top one, may have a top_width of 0
      ja: top_width を 0 にできるのは、先頭（最上部）のパネルだけです

values:
  height:
    title: {en: Tower height, ja: 鉄塔高さ}
    clause: 4.1
    symbol: H
    unit: m
    range: "> 0"
    overridable: true
    formula: height_of_panels

  height_of_panels:
    title: {en: Sum of the panels' heights, ja: パネル高さの合計}
    clause: 4.1
    symbol: ΣH_i
    unit: m
    internal: true
    formula: sum(panel_height over panels)

  aspect_ratio:
    title: {en: Aspect ratio, ja: 根開き比}
    clause: 4.1
    symbol: H/B
    notes: nominal-aspect
    range: "> 0"
    overridable: true
    formula: height / base_width

  series:
    title: {en: Series of model towers, ja: シリーズ}
    clause: table.2
    choices: [A66, B66, A275, B275]
    valid:
      - &modelled_voltage
        when: voltage == 66 kV or voltage == 275 kV
        otherwise:
          en: The model towers are of 66 kV and 275 kV only.
          ja: モデル鉄塔の電圧規模は 66 kV と 275 kV だけです。
    cases:
      - when: tower_type == 'suspension'
        formula: if voltage == 66 kV then 'A66' else 'A275'
      - formula: if voltage == 66 kV then 'B66' else 'B275'

  modelled_aspect_ratio:
    title: {en: "Aspect ratio, where the curves hold", ja: 性能曲線の適用範囲内の根開き比}
    clause: [table.2, 8.a]
    symbol: H/B
    notes: model-range
    internal: true
    valid:
      - *modelled_voltage
      - when: matches_model_tower
        otherwise:
          en: The curves hold only for a tower like the model towers.
          ja: 性能曲線を適用できるのは、モデル鉄塔と同規模の鉄塔だけです。
      - when: if tower_type == 'suspension' then 4.5 <= aspect_ratio <= 9 else 4 <= aspect_ratio <= 7
        otherwise:
          en: The curves cover H/B from 4.5 to 9 for suspension towers, and from 4 to 7 for tension towers.
          ja: 性能曲線の根開き比の範囲は、懸垂型で 4.5〜9、耐張型で 4〜7 です。
    formula: aspect_ratio
