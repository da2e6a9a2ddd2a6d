label: {en: Rail, uk: Рейка, ru: Рельс}
key: [model]
order: [mass_per_length]
designation: "Рельс {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  head_width: {unit: mm, symbol: b_r, label: {en: Head width, uk: Ширина головки, ru: Ширина головки}}
  corner_radius:
    unit: mm
    symbol: r_c
    label: {en: Corner radius of the head, uk: Радіус заокруглення країв головки, ru: Радиус скругления кромок головки}
  crown_radius: {unit: mm, symbol: R_r, label: {en: Crown radius, uk: Радіус кривини головки, ru: Радиус кривизны головки}}
  mass_per_length: {unit: kg/m, symbol: q, label: {en: Mass per metre, uk: Маса одного метра, ru: Масса одного метра}}
  price_per_length: {unit: 1/m, symbol: C_l, label: {en: Price per metre, uk: Ціна за метр, ru: Цена за метр}}
