# Runs every analysis, briefly. Maven sets its formulas ahead, the launcher builds it once to learn
# which classes to archive, and the tests build it to compare the bytes of two builds.
title: Every analysis, on simulated sharks
simulated: true
length: {unit: cm, measure: TL}
birth_length: 35
specimens:
  file: simulated.csv
  columns:
    id: id
    date: date
    sex: sex
    length: tl
    age: age
    reads: [read1, read2]
    radius: radius
    band_radii: [birth, band1, band2, band3, band4, band5]
    edge: edge
    weight: weight
    liver_weight: liver
    mature: mature
    latitude: lat
    longitude: lon
  exclude:
    - {where: {id: S1}, from: [growth], reason: An example of an exclusion.}
map: {}
ageing: {birth_date: 1 January, birth_band: true}
periodicity: {min_age: 1}
regressions:
  weight: {y: weight, x: tl, scale: log}
condition: {}
maturity: {bootstrap: 20, groups: [female]}
growth:
  groups: [female, male]
  bootstrap: 100
  models: {vb: {}, vb_l0: {l0: 35}, gompertz: {}, logistic: {}, schnute: {}, richards: {}}
bayes:
  groups: [all]
  error: lognormal
  predict_ages: [2]
  models:
    vb: {iterations: 1000, priors: {linf: "uniform(50, 150)"}}
    schnute: {method: sir, draws: 2000}
individual_growth: {groups: [all]}
age_key: {bin: 10}
elefan: {bin: 5, groups: [all], linf: {from: 70, to: 90, step: 5}, k: {from: 0.2, to: 0.8, step: 0.1}}
first_year: {groups: [all]}
literature: simulated-literature.csv
life_history:
  max_age: 9
  litter: L / 15
  weight_kg: 4e-6 * L^3
  cycle_years: triangular(1, 1.1, 1.5)
  maturity: {from: maturity}
age_composition: {groups: [all]}
catch_curve: {groups: [all]}
mortality: {estimators: [jensen_k, lorenzen]}
demography: {draws: 100}
scenarios:
  fished:
    demography: {fishing: {f: 0.1}}
published:
  source: The simulation
  values:
    growth.female.vb.linf: {value: 78, within: 10%}
