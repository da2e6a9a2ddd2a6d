label: {en: Crane wheel, uk: Ходове колесо, ru: Ходовое колесо}
key: [model]
order: [diameter, tread_width]
designation: "Колесо {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  flanges: {may_be_zero: true, symbol: z_f, label: {en: Number of flanges, uk: Кількість реборд, ru: Число реборд}}
  diameter: {unit: mm, required: true, symbol: D_w, label: {en: Tread diameter, uk: Діаметр колеса, ru: Диаметр колеса}}
  tread_width: {unit: mm, symbol: b_w, label: {en: Tread width, uk: Ширина доріжки кочення, ru: Ширина дорожки катания}}
  width: {unit: mm, symbol: B, label: {en: Overall width, uk: Ширина колеса, ru: Ширина колеса}}
  flange_width: {unit: mm, symbol: b_f, label: {en: Flange width, uk: Ширина реборди, ru: Ширина реборды}}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
