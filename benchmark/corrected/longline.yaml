title: A longline
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  sampling: {selectivity: {l50: 50, l95: 65}}
