label: Drive pulley
key: [diameter, lagging]
order: [diameter]
designation: "Pulley Ø{diameter}, lagging: {lagging}"
columns:
  diameter: {unit: mm}
  lagging: {choices: [none, rubber]}
  max_pull: {unit: kN}
  mass: {unit: kg}
  price: {}
