title: Scatter that widens
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  spread: linear
