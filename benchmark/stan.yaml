title: The makos in four chains for each sex, as stan.R samples them
length: {unit: cm, measure: FL}
specimens:
  file: ../studies/mako-growth/specimens.csv
  columns: {length: fl_cm, age: age, sex: sex}
  exclude:
    - {where: {age: 28}, reason: One female far older than the rest dominates the fit.}
bayes:
  groups: [female, male]
  error: lognormal
  models:
    vb:
      method: mcmc
      chains: 4
      iterations: 201000
      burn_in: 1000
      thin: 10
      priors:
        linf: uniform(100, 1500)
        k: uniform(0, 1)
        t0: uniform(-20, 0)
        sigma: uniform(0, 1)
