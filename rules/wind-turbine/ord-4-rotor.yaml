# Ordinance article 4 and interpretation article 4: the rotor.
uses: [ord-1-use]

inputs:
  safe_at_overspeed:
    title: {en: The rotor is safe at its top speed after load rejection, ja: 負荷遮断時の最大速度に対して安全である}
    clause: ord.4.1
    type: boolean
    help:
      en: Count the speed that it gains after the emergency governor acts.
      ja: 非常調速装置が作動した後の昇速を含めます。
  safe_under_wind:
    title: {en: The rotor is safe under wind pressure, ja: 風車が風圧に対して安全である}
    clause: ord.4.2
    type: boolean
  no_harmful_vibration:
    title: {en: No vibration harms the running rotor, ja: 運転中に有害な振動がない}
    clause: ord.4.3
    type: boolean
  no_unintended_start:
    title: {en: The rotor cannot start unbidden in the strongest expected wind, ja: 想定最大風速でも意図に反して起動しない}
    clause: ord.4.4
    type: boolean
  rotor_clearance:
    title: {en: The running rotor clears structures and plants, ja: 運転中に工作物・植物に接触しない}
    clause: ord.4.5
    type: boolean
  site_extreme_wind_considered:
    title: {en: The site's extreme wind at the hub was considered, ja: ハブ高さの現地の極値風を考慮した}
    clause: int.4.1.1
    type: boolean
  largest_projected_area_considered:
    title: {en: Wind on the rotor's largest projected area was considered, ja: 受風面積が最大の状態の風圧を考慮した}
    clause: [int.4.1.1, int.4.2]
    type: boolean
    help:
      en: Include a storm in which a power cut or a fault has disabled yaw control.
      ja: 暴風時に停電や故障でヨー制御ができない場合を含めます。
  site_turbulence_considered:
    title: {en: The site's turbulence was considered, ja: 現地の乱流による風圧を考慮した}
    clause: int.4.1.2
    type: boolean
  rotor_joint_safe:
    title: {en: The joint of rotor and support is safe under the support's loads, ja: 風車と支持物の接合部が地震荷重等に対して安全である}
    clause: commentary.4.1
    type: boolean
    notes: joint-required
    help:
      en: Earthquake is among them.
      ja: 地震荷重など、支持物の実状に応じた荷重が対象です。

values:
  rotor_sound:
    title: {en: Requirements on every rotor, ja: すべての風車に共通の要件}
    clause: [ord.4.1, ord.4.2, ord.4.3, ord.4.4, ord.4.5]
    type: boolean
    internal: true
    all:
      - safe_at_overspeed
      - safe_under_wind
      - no_harmful_vibration
      - no_unintended_start
      - rotor_clearance
      - rotor_joint_safe
      - largest_projected_area_considered
  site_wind_considered:
    title: {en: "The site's wind was considered, where that is required", ja: 現地風条件の考慮（必要な場合）}
    clause: [int.4.1.1, int.4.1.2, int.4.2]
    type: boolean
    internal: true
    cases:
      - {when: use == 'general', formula: true, clause: int.4.2}
      - all: [site_extreme_wind_considered, site_turbulence_considered]

checks:
  rotor_safety:
    title: {en: Safety of the rotor, ja: 風車の構造}
    clause: [ord.4.1, ord.4.2, ord.4.3, ord.4.4, ord.4.5]
    basis: declared
    all: [rotor_sound, site_wind_considered]
