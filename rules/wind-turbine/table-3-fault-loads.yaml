# Table 3, last line: loads in faults and gusts, on either route.
inputs:
  fault_loads_checked:
    title: {en: "Loads in faults, emergency stops and gusts were checked", ja: 故障時・緊急停止時・突風時の荷重を照査した}
    clause: [int.10.2, int.11.2, table.3]
    type: boolean
    help:
      en: These IEC 61400-1 loads are short-term loads where they exceed those of storm and operation.
      ja: IEC 61400-1 のこれらの荷重が暴風時・発電時の荷重を上回る場合は、短期荷重として照査します。
