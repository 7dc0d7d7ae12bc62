title: Many landings, dated by their hauls
simulated: true
length: {unit: mm}
lengths:
  file: ../target/benchmark/many-fish.csv
  join: [{file: ../target/benchmark/many-hauls.csv, on: haul}]
  columns: {length: length, date: date, sex: sex}
elefan: {bin: 100}
