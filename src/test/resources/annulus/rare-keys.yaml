# Gives ResultKeysTest the keys that no example study has, from the data of packaging/warm-up.
length: {unit: cm}
birth_length: 35
specimens:
  file: simulated.csv
  columns: {date: date, sex: sex, length: tl, reads: [read1, read2], radius: radius, edge: edge, weight: weight,
    liver_weight: liver, mature: mature, band_radii: [birth, band1, band2, band3, band4, band5]}
ageing: {consensus: {unchecked: keep}}
periodicity: {by: sex, age_groups: [1, 3]}
condition: {by: sex}
elefan:
  groups: [all]
  bin: 5
  linf: {from: 70, to: 90, step: 10}
  k: {from: 0.3, to: 0.6, step: 0.1}
  seasonal: {c: {from: 0, to: 1, step: 0.5}, ts: 0}
  bootstrap: 20
  score: {given: {linf: 78, k: 0.45, t_anchor: 0}}
curves: {all: {linf: 70, k: 0.45, t0: -1.5}}
life_history: {max_age: 9, litter: 4, weight_kg: 2, maturity: {age: "uniform(2, 4)"}}
age_composition: {method: inverse, groups: [all]}
mortality: {estimators: [jensen_k]}
demography: {draws: 100}
