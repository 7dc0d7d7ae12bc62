# Merged over packaging/warm-up/study.yaml, so that SchemaTest meets settings that no example has.
language: en
lengths:
  file: simulated.csv
  layout: long
  columns: {length: tl, date: date}
  where: {tl: {min: 1}}
  codes: {missing: [-9]}
ageing:
  consensus: {main: read1, check: read2, unchecked: keep}
  bands_per_year: [{rate: 2, until_age: 5}, {rate: 1}]
  birth_date: {month: 1, day: 1}
  back_calculation: [dahl_lea]
periodicity: {age_groups: [{from: 1, to: 5}]}
growth:
  error: additive
  criterion: aic
  resample: animals
  models: {schnute: {}, two_phase: {}, again: {model: richards}}
bayes:
  criterion: dic
  priors: {sigma: "uniform(0, 1)"}
  models: {vb_l0: {}, two_phase: {}, schnute: {proposal: adaptive}}
elefan: {pool: none, seasonal: {c: 0.5}, score: {one: {linf: 78, k: 0.45, t_anchor: 0}}}
first_year: {months: {from: 1, to: 9}}
curves:
  female: {from: growth}
  male: {model: vb, linf: 72, k: 0.45, l0: 35}
  all: {model: schnute, a: 0.4, b: 1, y1: 35, y2: 70, tau1: 0, tau2: 5}
  other: {model: two_phase, linf: 72, k: 0.45, t0: -1, h: 0.1, th: 2}
life_history: {maturity: {from: maturity, by: age}}
literature: {file: simulated-literature.csv, unit: cm, columns: {linf: linf}}
age_composition: {method: key}
catch_curve: {methods: [regression]}
mortality: {use: min}
demography: {steepness: cortes}
report: {paper: a4}
check: {tolerances: {"bayes.*": 1%}}
scenarios:
  other:
    life_history: {maturity: {from: null, by: null, age: 3}}
    lengths: {columns: {date: {year: age, month: age, day: age}}}
