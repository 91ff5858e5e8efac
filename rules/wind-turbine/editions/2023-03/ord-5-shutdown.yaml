values:
  slowing_suffices:
    title: {en: A safe state suffices in place of a stop, ja: 停止に代えて安全な状態の確保でよい}
    clause: ord.5.2
    type: boolean
    internal: true
    formula: small_works
