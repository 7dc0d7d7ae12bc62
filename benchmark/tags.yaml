title: Growth from tags
simulated: true
length: {unit: cm}
tags:
  file: ../target/benchmark/tags.csv
  columns: {id: tag, release_length: l1, recapture_length: l2, release_date: out, recapture_date: in}
tag_growth:
  francis: {lengths: [40, 80], estimate: [nu, s, p]}
