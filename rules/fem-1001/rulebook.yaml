source: FEM 1.001. Rules for the design of hoisting appliances (figures taken second-hand)
extends: gost-33710

inputs:
  mechanism_group:
    # The groups of FEM 9.511, in Latin letters. The parent's GOST groups, with a Cyrillic М, still apply.
    aliases: {1Dm: M1, 1Cm: M2, 1Bm: M3, 1Am: M4, 2m: M5, 3m: M6, 4m: M7, 5m: M8}
  running_hours: {unit: h, min: 1 h, max: 1000000 h, example: 6300 h, optional: true}
  hook_class: {choices: [M, P, S, T, V], default: P}

tables:
  classification:
    key: [load_class, running_hours]
    source: "Classification of mechanisms, as in ISO 4301-1 and FEM 9.511; model-transcribed second-hand, two sources agree"
  rope_groups: {source: "4.2.2; model-transcribed second-hand, from one source"}
  rope_safety_factor:
    key: [mechanism_group]
    text: removed
    source: "T.4.2.2.1.2, running ropes; model-transcribed second-hand, three sources agree"
  bend_factor: {source: "T.4.2.3.1.1; model-transcribed second-hand, two sources agree"}
  hook_classes: {key: [hook_class], source: "DIN 15400, the strength classes from the weakest up"}

calculations:
  hoist:
    exclude: [gost-33710/hoist/rope-factor.drl, gost-33710/hoist/rope-type.drl]
    inputs: [load, lift_height, hoist_speed, mechanism_group, load_class, running_hours, duty_cycle, crane_type, drive,
             reeving_ratio, drum_branches, deflector_sheaves, drum_material, layers, open_gear_ratio, fleet_distance,
             flange_diameter, hook_class, dangerous_load]
    slots:
      hook: {kind: din_hook, catalogs: [din-15401]}
      rope: {catalogs: [en-12385]}
