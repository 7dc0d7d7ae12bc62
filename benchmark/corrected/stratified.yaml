title: Ageing by length class
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  sampling: {stratified: {bin: 5}}
