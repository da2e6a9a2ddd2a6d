label: {en: Wire rope, uk: Сталевий канат, ru: Стальной канат}
key: [diameter, grade]
order: [diameter, grade]
designation: "Канат {diameter}-{grade}"
columns:
  diameter: {unit: mm, required: true, symbol: d_k, label: {en: Rope diameter, uk: Діаметр каната, ru: Диаметр каната}}
  grade: {unit: MPa, required: true, symbol: σ_B, label: {en: Wire grade, uk: Маркувальна група, ru: Маркировочная группа}}
  breaking_force:
    unit: kN
    symbol: S_p
    label: {en: Breaking force of the rope as a whole, uk: Розривне зусилля каната в цілому, ru: Разрывное усилие каната в целом}
  mass_per_length: {unit: kg/m, symbol: q, label: {en: Mass per metre, uk: Маса одного метра, ru: Масса одного метра}}
  wires_breaking_force:
    unit: kN
    symbol: S_Σ
    label:
      en: Summed breaking force of the wires
      uk: Сумарне розривне зусилля всіх дротів
      ru: Суммарное разрывное усилие всех проволок
  area:
    unit: mm^2
    symbol: A
    label: {en: Area of all wires, uk: Площа перерізу всіх дротів, ru: Площадь сечения всех проволок}
  reel: {type: text, label: {en: Reel number, uk: Номер тарного барабана, ru: Номер тарного барабана}}
  reel_length:
    type: text
    label: {en: "Length on a reel, m", uk: "Довжина на тарному барабані, м", ru: "Длина на тарном барабане, м"}
  price_per_length: {unit: 1/m, symbol: C_l, label: {en: Price per metre, uk: Ціна за метр, ru: Цена за метр}}
