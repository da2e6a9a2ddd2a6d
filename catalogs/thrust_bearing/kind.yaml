label: {en: Thrust bearing, uk: Упорний підшипник, ru: Упорный подшипник}
key: [model]
order: [bore]
designation: "Підшипник {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  bore: {unit: mm, required: true, symbol: d, label: {en: Bore, uk: Внутрішній діаметр, ru: Внутренний диаметр}}
  outer_diameter: {unit: mm, symbol: D, label: {en: Outer diameter, uk: Зовнішній діаметр, ru: Наружный диаметр}}
  static_rating:
    unit: kN
    symbol: C_0
    label: {en: Static load rating, uk: Статична вантажопідйомність, ru: Статическая грузоподъёмность}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
  height: {unit: mm, symbol: H, label: {en: Height, uk: Висота, ru: Высота}}
  dynamic_rating:
    unit: kN
    symbol: C_d
    label: {en: Dynamic load rating, uk: Динамічна вантажопідйомність, ru: Динамическая грузоподъёмность}
