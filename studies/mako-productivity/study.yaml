title: Productivity and steepness of Atlantic shortfin makos
species: Isurus oxyrinchus
seed: 2017
length: {unit: cm, measure: FL}
bibliography: references.bib

# Every input is from Tables 1 to 3 of Cortés (2017). TL is total length in metres.
life_history:
  litter: 0.81 * TL^2.346
  female_fraction: 0.5
  cycle_years: 3
  lag_years: 2
  sources: # As its Tables 2 and 3 give them.
    litter: Mollet et al. (2000)
    female_fraction: Mollet et al. (2000)
    cycle_years: Mollet et al. (2000)
    TL: Kohler et al. (1995)

mortality:
  estimators: [jensen_k, then_growth, then_tmax, peterson_wroblewski, lorenzen]
  use: min # The paper does not say so, but this is the rule that gives its Table 4.

demography: {}

populations:
  north:
    title: North Atlantic
    curves:
      female: {model: vb, linf: 393, k: 0.054, l0: 70, source: Natanson et al. (2006)}
    life_history:
      max_age: 32
      let: {TL: (L + 1.7101) / 0.9286 / 100}
      weight_kg: 5.2432e-6 * L^3.1407
      maturity: 1 / (1 + exp(27.81 - 9.332 * TL))
      sources:
        max_age: Natanson et al. (2006)
        weight_kg: Kohler et al. (1995)
        maturity: Mollet et al. (2000) and Mollet (pers. comm.)
    scenarios:
      constant:
        title: Constant litter
        life_history: {litter: 12.5, sources: {litter: Mollet et al. (2000)}}
      gompertz:
        title: Gompertz
        curves: {female: {model: gompertz, linf: 366, k: 0.087, l0: 88.4, source: Natanson et al. (2006)}}
      gompertz_constant:
        title: Gompertz, constant litter
        curves: {female: {model: gompertz, linf: 366, k: 0.087, l0: 88.4, source: Natanson et al. (2006)}}
        life_history: {litter: 12.5, sources: {litter: Mollet et al. (2000)}}
      revised:
        title: Revised
        curves: {female: {linf: 350.6, k: 0.064, l0: 63, source: SCRS/2017/111}}
      revised_constant:
        title: Revised, constant litter
        curves: {female: {linf: 350.6, k: 0.064, l0: 63, source: SCRS/2017/111}}
        life_history: {litter: 12.5, sources: {litter: Mollet et al. (2000)}}
      # Not in the paper: two ranges of its Table 1, each taken as uniform.
      ranges:
        title: Published ranges
        life_history:
          let:
            L50: uniform(275, 298)
          maturity: 1 / (1 + exp(9.332 * (L50 - L) / 92.86))
          lag_years: uniform(1.75, 2) # Six months to mate, and 15 to 18 of gestation.
        demography: {draws: 10000, vary_estimator: false}

  south:
    title: South Atlantic
    curves:
      female: {model: vb, linf: 407.7, k: 0.04, t0: -7, source: Barreto et al. (2016)}
    life_history:
      max_age: 23
      let: {TL: (1.127 * L + 0.358) / 100}
      weight_kg: 3.1142e-5 * L^2.7243
      maturity: {age: 12, first_year: 0.5}
      sources:
        max_age: Barreto et al. (2016)
        weight_kg: Garcia-Cortes and Mejuto (2002)
        maturity: Barreto et al. (2016)
    scenarios:
      constant:
        title: Constant litter
        life_history: {litter: 12.5, sources: {litter: Mollet et al. (2000)}}
      dono:
        title: Doño
        curves: {female: {linf: 416, k: 0.035, t0: -6.18, source: Doño et al. (2015)}}
        life_history: {sources: {max_age: Doño et al. (2015)}, max_age: 28}
      dono_constant:
        title: Doño, constant litter
        curves: {female: {linf: 416, k: 0.035, t0: -6.18, source: Doño et al. (2015)}}
        life_history: {sources: {max_age: Doño et al. (2015)}, max_age: 28, litter: 12.5}
      # Not in the paper: it tests why the length-based rows differ.
      inverted:
        title: Inverted conversion
        life_history:
          let: {TL: (L + 0.358) / 1.127 / 100}

report:
  place: North and South Atlantic

published:
  source: Cortés (2017), Table 4
  values:
    north.demography.r: 0.060
    north.demography.steepness: 0.519
    north.demography.generation_time: 25.8
    north.constant.demography.r: 0.058
    north.constant.demography.steepness: 0.494
    north.constant.demography.generation_time: 25.3
    north.gompertz.demography.r: 0.038
    north.gompertz.demography.steepness: 0.371
    north.gompertz.demography.generation_time: 25.6
    north.gompertz_constant.demography.r: 0.034
    north.gompertz_constant.demography.steepness: 0.347
    north.gompertz_constant.demography.generation_time: 25.1
    north.revised.demography.r: 0.031
    north.revised.demography.steepness: 0.345
    north.revised.demography.generation_time: 26.5
    north.revised_constant.demography.r: 0.032
    north.revised_constant.demography.steepness: 0.347
    north.revised_constant.demography.generation_time: 26.1
    south.demography.r:
      value: 0.066
      differs: &inverted The paper appears to invert its conversion from fork to total length.
    south.demography.steepness: {value: 0.44, differs: *inverted}
    south.demography.generation_time: 18.7
    south.constant.demography.r: 0.111
    south.constant.demography.steepness: 0.63
    south.constant.demography.generation_time: 18.3
    south.dono.demography.r: {value: 0.075, differs: *inverted}
    south.dono.demography.steepness: {value: 0.52, differs: *inverted}
    south.dono.demography.generation_time: 21.3
    south.dono_constant.demography.r: 0.123
    south.dono_constant.demography.steepness: 0.72
    south.dono_constant.demography.generation_time: 20.4
