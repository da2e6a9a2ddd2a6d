label: {en: Shoe brake, uk: Колодкове гальмо, ru: Колодочный тормоз}
key: [model]
order: [torque_m7]
designation: "Гальмо {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  shoe_width: {unit: mm, symbol: B, label: {en: Shoe width, uk: Ширина колодки, ru: Ширина колодки}}
  pulley_diameter:
    unit: mm
    symbol: D_T
    label: {en: Brake pulley diameter, uk: Діаметр гальмівного шківа, ru: Диаметр тормозного шкива}
  wrap_angle:
    unit: deg
    symbol: θ
    label: {en: Wrap angle of a shoe, uk: Кут обхвату шківа колодкою, ru: Угол обхвата шкива колодкой}
  torque_m7:
    unit: N*m
    symbol: T_M7
    label: {en: Braking torque up to M7, uk: Гальмівний момент до M7, ru: Тормозной момент до M7}
  torque_m8: {unit: N*m, symbol: T_M8, label: {en: Braking torque in M8, uk: Гальмівний момент у M8, ru: Тормозной момент в M8}}
  listed_pressure:
    unit: MPa
    symbol: p
    label: {en: Listed shoe pressure, uk: Табличний тиск колодки, ru: Табличное давление колодки}
  shoe_clearance: {unit: mm, symbol: ε, label: {en: Shoe clearance, uk: Відхід колодки, ru: Отход колодки}}
  max_shoe_clearance:
    unit: mm
    symbol: ε_max
    label: {en: Largest shoe clearance, uk: Найбільший відхід колодки, ru: Наибольший отход колодки}
  actuator: {type: text, label: {en: Magnet or thruster, uk: Електромагніт або штовхач, ru: Электромагнит или толкатель}}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
