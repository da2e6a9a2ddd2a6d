label: {en: Ramshorn hook, uk: Дворогий гак, ru: Двурогий крюк}
key: [capacity_m8]
order: [capacity_m8]
designation: "Гак дворогий {capacity_m6} т"
columns:
  capacity_manual:
    unit: t
    symbol: Q_man
    label: {en: "Capacity, manual drive", uk: "Вантажопідйомність, ручний привод", ru: "Грузоподъёмность, ручной привод"}
  capacity_m6:
    unit: t
    required: true
    symbol: Q_M6
    label:
      en: "Capacity, power drive up to M6"
      uk: "Вантажопідйомність, машинний привод до M6"
      ru: "Грузоподъёмность, машинный привод до M6"
  capacity_m8:
    unit: t
    required: true
    symbol: Q_M8
    label:
      en: "Capacity, power drive in M7 and M8"
      uk: "Вантажопідйомність, машинний привод у M7 і M8"
      ru: "Грузоподъёмность, машинный привод в M7 и M8"
  shank_diameter: {unit: mm, symbol: d_1, label: {en: Shank diameter, uk: Діаметр хвостовика, ru: Диаметр хвостовика}}
  thread_diameter:
    unit: mm
    symbol: d_0
    label: {en: Nominal thread diameter, uk: Номінальний діаметр різьби, ru: Номинальный диаметр резьбы}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
