label: {en: Gear coupling, uk: Зубчаста муфта, ru: Зубчатая муфта}
key: [number]
order: [torque]
designation: "Муфта зубчаста № {number}"
columns:
  number: {required: true, symbol: №, label: {en: Coupling number, uk: Номер муфти, ru: Номер муфты}}
  torque: {unit: N*m, symbol: T_m, label: {en: Rated torque, uk: Номінальний крутний момент, ru: Номинальный крутящий момент}}
  inertia: {unit: kg*m^2, symbol: J_m, label: {en: Moment of inertia, uk: Момент інерції, ru: Момент инерции}}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  max_bore: {unit: mm, symbol: d_max, label: {en: Largest bore, uk: Найбільший діаметр отвору, ru: Наибольший диаметр отверстия}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
