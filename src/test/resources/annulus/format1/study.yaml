# Written for 0.1.0, which made expected.json and outputs.txt, and whose templates these are.
# The baseline is cut to one age of each table by age, and to the main keys of the scenarios.
# Never update this folder. The ids "tags", "appendix" and "vb_seasonal" had no meaning then.
format: 1
title: Simulated sharks, in format 1
authors: [A. One]
simulated: true
length: {unit: cm, measure: TL}
birth_length: 35
specimens:
  file: simulated.csv
  layout: long
  columns: {id: id, sex: sex, length: tl, age: age, reads: [read1, read2], mature: mature}
ageing: {}
maturity: {groups: [all], bootstrap: 20}
growth:
  groups: [all]
  bootstrap: 100
  models: {vb: {}, vb_seasonal: {model: gompertz}}
bayes:
  groups: [all]
  models: {vb: {method: sir, draws: 2000}}
curves: {female: {model: vb, linf: 78, k: 0.45, l0: 35}}
catch_curve: {groups: [all]}
life_history:
  max_age: 9
  litter: L / 8
  cycle_years: triangular(1, 1.1, 1.5)
  maturity: {age: 2}
mortality: {estimators: [jensen_k, hoenig]}
demography: {draws: 200}
scenarios:
  tags: {demography: {fishing: {f: 0.1}}}
  appendix: {}
report: {omit: [growth-residuals]}
