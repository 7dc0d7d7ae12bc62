title: Refits of a gillnet sample
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  sampling: {selectivity: {mode: 60, sd: 14}}
  bootstrap: 1000
