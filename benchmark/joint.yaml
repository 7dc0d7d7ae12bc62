title: Tags and band counts together
simulated: true
length: {unit: cm}
specimens:
  file: ../target/benchmark/counted.csv
  columns: {length: length, age: count}
tags:
  file: ../target/benchmark/tags.csv
  columns: {id: tag, release_length: l1, recapture_length: l2, release_date: out, recapture_date: in}
tag_growth:
  joint: {band_rate: estimate}
