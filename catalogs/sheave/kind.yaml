label: {en: Rope sheave, uk: Канатний блок, ru: Канатный блок}
key: [largest_rope]
order: [largest_rope]
designation: "Блок для каната до Ø{largest_rope}"
columns:
  smallest_rope:
    unit: mm
    symbol: d_min
    label: {en: Smallest rope diameter, uk: Найменший діаметр каната, ru: Наименьший диаметр каната}
  largest_rope:
    unit: mm
    required: true
    symbol: d_max
    label: {en: Largest rope diameter, uk: Найбільший діаметр каната, ru: Наибольший диаметр каната}
  listed_diameter:
    unit: mm
    symbol: D
    label: {en: Listed sheave diameter, uk: Табличний діаметр блока, ru: Табличный диаметр блока}
  width: {unit: mm, symbol: B, label: {en: Width (hub length), uk: Ширина (довжина маточини), ru: Ширина (длина ступицы)}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
