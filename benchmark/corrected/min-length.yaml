title: A minimum length
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  sampling: {min_length: 50}
