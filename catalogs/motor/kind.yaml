label: {en: Electric motor, uk: Електродвигун, ru: Электродвигатель}
key: [model]
order: [mass]
designation: "Електродвигун {model}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  rotor: {choices: [wound, squirrel_cage], required: true, label: {en: Rotor type, uk: Тип ротора, ru: Тип ротора}}
  power_15:
    unit: kW
    symbol: P_15
    label: {en: "Power at a 15 % duty cycle", uk: "Потужність при ПВ 15 %", ru: "Мощность при ПВ 15 %"}
  power_25:
    unit: kW
    symbol: P_25
    label: {en: "Power at a 25 % duty cycle", uk: "Потужність при ПВ 25 %", ru: "Мощность при ПВ 25 %"}
  power_40:
    unit: kW
    symbol: P_40
    label: {en: "Power at a 40 % duty cycle", uk: "Потужність при ПВ 40 %", ru: "Мощность при ПВ 40 %"}
  power_60:
    unit: kW
    symbol: P_60
    label: {en: "Power at a 60 % duty cycle", uk: "Потужність при ПВ 60 %", ru: "Мощность при ПВ 60 %"}
  speed_15:
    unit: rpm
    symbol: n_15
    label: {en: "Speed at a 15 % duty cycle", uk: "Частота обертання при ПВ 15 %", ru: "Частота вращения при ПВ 15 %"}
  speed_25:
    unit: rpm
    symbol: n_25
    label: {en: "Speed at a 25 % duty cycle", uk: "Частота обертання при ПВ 25 %", ru: "Частота вращения при ПВ 25 %"}
  speed_40:
    unit: rpm
    symbol: n_40
    label: {en: "Speed at a 40 % duty cycle", uk: "Частота обертання при ПВ 40 %", ru: "Частота вращения при ПВ 40 %"}
  speed_60:
    unit: rpm
    symbol: n_60
    label: {en: "Speed at a 60 % duty cycle", uk: "Частота обертання при ПВ 60 %", ru: "Частота вращения при ПВ 60 %"}
  max_torque: {unit: N*m, symbol: T_max, label: {en: Maximum torque, uk: Максимальний момент, ru: Максимальный момент}}
  start_torque_ratio:
    symbol: ψ_st
    label: {en: Starting over rated torque, uk: Кратність пускового моменту, ru: Кратность пускового момента}
  max_torque_ratio:
    symbol: ψ_max
    label: {en: Maximum over rated torque, uk: Кратність максимального моменту, ru: Кратность максимального момента}
  inertia:
    unit: kg*m^2
    symbol: J_r
    label: {en: Moment of inertia of the rotor, uk: Момент інерції ротора, ru: Момент инерции ротора}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  shaft_diameter: {unit: mm, symbol: d, label: {en: Shaft end diameter, uk: Діаметр кінця вала, ru: Диаметр конца вала}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
