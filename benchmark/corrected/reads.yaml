title: Reading error
simulated: true
length: {unit: cm}
specimens:
  file: ../../target/benchmark/corrected.csv
  columns: {length: length, reads: [first, second]}
growth:
  models: [vb]
  reading_error: reads
