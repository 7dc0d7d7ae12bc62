title: Each animal's own curve
simulated: true
length: {unit: cm}
specimens:
  file: ../target/benchmark/bands.csv
  layout: long
  columns: {id: fish, length: length, age: age, radius: radius, band: band, band_radius: at}
individual_growth: {from: dahl_lea}
