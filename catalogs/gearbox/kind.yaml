label: {en: Gearbox, uk: Редуктор, ru: Редуктор}
key: [model, ratio]
order: [model_rating, ratio]
designation: "Редуктор {model}-{ratio}"
columns:
  model: {type: text, required: true, label: {en: Model, uk: Типорозмір, ru: Типоразмер}}
  ratio: {required: true, symbol: u_p, label: {en: Ratio, uk: Передавальне число, ru: Передаточное число}}
  speed_1:
    unit: rpm
    symbol: n_1
    label: {en: Input speed 1, uk: Частота обертання вхідного вала 1, ru: Частота вращения входного вала 1}
  speed_2:
    unit: rpm
    symbol: n_2
    label: {en: Input speed 2, uk: Частота обертання вхідного вала 2, ru: Частота вращения входного вала 2}
  speed_3:
    unit: rpm
    symbol: n_3
    label: {en: Input speed 3, uk: Частота обертання вхідного вала 3, ru: Частота вращения входного вала 3}
  torque_m5_1:
    unit: kN*m
    symbol: T_M5.1
    label:
      en: Output torque up to M5 at speed 1
      uk: Вихідний момент до M5 при частоті 1
      ru: Выходной момент до M5 при частоте 1
  torque_m5_2:
    unit: kN*m
    symbol: T_M5.2
    label:
      en: Output torque up to M5 at speed 2
      uk: Вихідний момент до M5 при частоті 2
      ru: Выходной момент до M5 при частоте 2
  torque_m5_3:
    unit: kN*m
    symbol: T_M5.3
    label:
      en: Output torque up to M5 at speed 3
      uk: Вихідний момент до M5 при частоті 3
      ru: Выходной момент до M5 при частоте 3
  torque_m6_1:
    unit: kN*m
    symbol: T_M6.1
    label: {en: Output torque in M6 at speed 1, uk: Вихідний момент у M6 при частоті 1, ru: Выходной момент в M6 при частоте 1}
  torque_m6_2:
    unit: kN*m
    symbol: T_M6.2
    label: {en: Output torque in M6 at speed 2, uk: Вихідний момент у M6 при частоті 2, ru: Выходной момент в M6 при частоте 2}
  torque_m6_3:
    unit: kN*m
    symbol: T_M6.3
    label: {en: Output torque in M6 at speed 3, uk: Вихідний момент у M6 при частоті 3, ru: Выходной момент в M6 при частоте 3}
  torque_m7_1:
    unit: kN*m
    symbol: T_M7.1
    label: {en: Output torque in M7 at speed 1, uk: Вихідний момент у M7 при частоті 1, ru: Выходной момент в M7 при частоте 1}
  torque_m7_2:
    unit: kN*m
    symbol: T_M7.2
    label: {en: Output torque in M7 at speed 2, uk: Вихідний момент у M7 при частоті 2, ru: Выходной момент в M7 при частоте 2}
  torque_m7_3:
    unit: kN*m
    symbol: T_M7.3
    label: {en: Output torque in M7 at speed 3, uk: Вихідний момент у M7 при частоті 3, ru: Выходной момент в M7 при частоте 3}
  torque_m8_1:
    unit: kN*m
    symbol: T_M8.1
    label: {en: Output torque in M8 at speed 1, uk: Вихідний момент у M8 при частоті 1, ru: Выходной момент в M8 при частоте 1}
  torque_m8_2:
    unit: kN*m
    symbol: T_M8.2
    label: {en: Output torque in M8 at speed 2, uk: Вихідний момент у M8 при частоті 2, ru: Выходной момент в M8 при частоте 2}
  torque_m8_3:
    unit: kN*m
    symbol: T_M8.3
    label: {en: Output torque in M8 at speed 3, uk: Вихідний момент у M8 при частоті 3, ru: Выходной момент в M8 при частоте 3}
  power_15:
    unit: kW
    symbol: P_15
    label:
      en: "Input power at a 15 % duty cycle and speed 1"
      uk: "Потужність на вхідному валу при ПВ 15 % і частоті 1"
      ru: "Мощность на входном валу при ПВ 15 % и частоте 1"
  model_rating:
    unit: kN*m
    highest_of: [torque_m5_1, torque_m5_2, torque_m5_3, torque_m6_1, torque_m6_2, torque_m6_3,
                 torque_m7_1, torque_m7_2, torque_m7_3, torque_m8_1, torque_m8_2, torque_m8_3]
    per: model
    symbol: T_max
    label: {en: The model's highest torque rating, uk: Найбільший момент типорозміру, ru: Наибольший момент типоразмера}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  input_shaft_diameter:
    unit: mm
    symbol: d_in
    label: {en: Input shaft diameter, uk: Діаметр вхідного вала, ru: Диаметр входного вала}
  output_shaft_diameter:
    unit: mm
    symbol: d_out
    label: {en: Output shaft diameter, uk: Діаметр вихідного вала, ru: Диаметр выходного вала}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
