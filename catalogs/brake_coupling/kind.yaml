label: {en: Coupling with a brake pulley, uk: Муфта з гальмівним шківом, ru: Муфта с тормозным шкивом}
key: [pulley_diameter]
order: [pulley_diameter]
designation: "Муфта з гальмівним шківом Ø{pulley_diameter}"
columns:
  pulley_diameter:
    unit: mm
    required: true
    symbol: D_T
    label: {en: Brake pulley diameter, uk: Діаметр гальмівного шківа, ru: Диаметр тормозного шкива}
  torque: {unit: N*m, symbol: T_m, label: {en: Largest torque, uk: Найбільший крутний момент, ru: Наибольший крутящий момент}}
  pin_diameter: {unit: mm, symbol: d_p, label: {en: Pin diameter, uk: Діаметр пальця, ru: Диаметр пальца}}
  pulley_length: {unit: mm, symbol: B, label: {en: Pulley length, uk: Довжина шківа, ru: Длина шкива}}
  shaft_end_length: {unit: mm, symbol: l, label: {en: Shaft end length, uk: Довжина кінця вала, ru: Длина конца вала}}
  pins: {symbol: z, label: {en: Number of pins, uk: Кількість пальців, ru: Число пальцев}}
  inertia: {unit: kg*m^2, symbol: J_m, label: {en: Moment of inertia, uk: Момент інерції, ru: Момент инерции}}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  max_bore: {unit: mm, symbol: d_max, label: {en: Largest bore, uk: Найбільший діаметр отвору, ru: Наибольший диаметр отверстия}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
