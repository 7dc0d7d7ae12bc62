title: Reference points of an invented shark
simulated: true
life_history: {max_age: 30, maturity: {age: 7}, litter: "normal(12, 1)", cycle_years: 2}
mortality: {use: hamel_cope}
demography:
  fishing: {f: 0.1, from_age: 3}
  steepness: r0
  draws: 10000
  m_error: true
