label: {en: Radial bearing, uk: Радіальний підшипник, ru: Радиальный подшипник}
key: [model]
order: [bore, outer_diameter, dynamic_rating]
designation: "Подшипник {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  type: {choices: [ball, spherical_roller], required: true, label: {en: Type, uk: Тип, ru: Тип}}
  bore: {unit: mm, required: true, symbol: d, label: {en: Bore, uk: Внутрішній діаметр, ru: Внутренний диаметр}}
  outer_diameter: {unit: mm, symbol: D, label: {en: Outer diameter, uk: Зовнішній діаметр, ru: Наружный диаметр}}
  width: {unit: mm, symbol: B, label: {en: Width, uk: Ширина, ru: Ширина}}
  dynamic_rating:
    unit: kN
    symbol: C_d
    label: {en: Dynamic load rating, uk: Динамічна вантажопідйомність, ru: Динамическая грузоподъёмность}
  static_rating:
    unit: kN
    symbol: C_0
    label: {en: Static load rating, uk: Статична вантажопідйомність, ru: Статическая грузоподъёмность}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
