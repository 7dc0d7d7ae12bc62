title: Refits of ages that all differ
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, age: first}
growth:
  models: [vb]
  bootstrap: 2000
