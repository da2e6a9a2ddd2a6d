label: Gearmotor
key: [model]
order: [torque]
columns:
  model: {type: text}
  gearing: {choices: [helical, worm]}
  speed: {unit: rpm}
  torque: {unit: N*m}
  mass: {unit: kg}
  price: {}
