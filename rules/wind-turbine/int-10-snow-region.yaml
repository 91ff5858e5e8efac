inputs:
  heavy_snow_region:
    title: {en: In a designated heavy snow region, ja: 多雪区域}
    clause: int.10.1.2.b
    type: boolean
