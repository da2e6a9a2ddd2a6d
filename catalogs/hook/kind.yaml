label: {en: Hook, uk: Гак, ru: Крюк}
key: [number]
order: [number]
designation: "Гак № {number}"
columns:
  number: {required: true, symbol: №, label: {en: Hook number, uk: Номер гака, ru: Номер крюка}}
  capacity_manual:
    unit: t
    symbol: Q_man
    label: {en: "Capacity, manual drive", uk: "Вантажопідйомність, ручний привод", ru: "Грузоподъёмность, ручной привод"}
  capacity_m6:
    unit: t
    symbol: Q_M6
    label:
      en: "Capacity, power drive up to M6"
      uk: "Вантажопідйомність, машинний привод до M6"
      ru: "Грузоподъёмность, машинный привод до M6"
  capacity_m8:
    unit: t
    symbol: Q_M8
    label:
      en: "Capacity, power drive in M7 and M8"
      uk: "Вантажопідйомність, машинний привод у M7 і M8"
      ru: "Грузоподъёмность, машинный привод в M7 и M8"
  throat_diameter: {unit: mm, symbol: 2a, label: {en: Throat diameter, uk: Діаметр зіва, ru: Диаметр зева}}
  section_width: {unit: mm, symbol: B, label: {en: Section width, uk: Ширина перерізу, ru: Ширина сечения}}
  shank_diameter: {unit: mm, symbol: d_1, label: {en: Shank diameter, uk: Діаметр хвостовика, ru: Диаметр хвостовика}}
  thread: {type: text, label: {en: Shank thread, uk: Різьба хвостовика, ru: Резьба хвостовика}}
  thread_diameter:
    unit: mm
    symbol: d_0
    label: {en: Nominal thread diameter, uk: Номінальний діаметр різьби, ru: Номинальный диаметр резьбы}
  section_height: {unit: mm, symbol: h, label: {en: Section height, uk: Висота перерізу, ru: Высота сечения}}
  mass: {unit: kg, symbol: m, label: {en: Mass, uk: Маса, ru: Масса}}
  price: {symbol: C, label: {en: Price, uk: Ціна, ru: Цена}}
