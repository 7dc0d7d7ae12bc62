# An invented shark. src/test/java/annulus/simulation/TaggedSharks.java writes its data.
title: From tags and vertebrae to reference points, for a simulated shark
simulated: true
seed: 1988
length: {unit: cm, measure: TL}
birth_length: 50

specimens:
  file: simulated-vertebrae.csv
  layout: long # One row for each band.
  columns:
    id: shark
    sex: sex
    length: tl
    mature: mature
    age: count
    radius: radius
    band: band
    band_radius: band_radius

tags:
  file: simulated-tags.csv
  columns:
    id: tag
    sex: sex
    release_length: release_tl
    recapture_length: recapture_tl
    release_date: released
    recapture_date: recaptured

ageing:
  bands_per_year: 2
  birth_band: true
  back_calculation: [dahl_lea]
  groups: [female, male]

maturity: {bootstrap: 400, groups: [female, male]}

tag_growth:
  francis: {lengths: [70, 130], estimate: [nu, s]}
  joint: {band_rate: estimate}
  groups: [female, male]

individual_growth: {from: dahl_lea, groups: [female, male]}

curves: {from: tag_growth, model: joint}

life_history:
  max_age: 20
  maturity: {from: maturity, by: length}
  litter: normal(14, 1.5)

mortality:
  estimators: [hamel_cope]

demography:
  fishing: {f: 0.1, from_age: 2}
  steepness: r0
  draws: 4000
  m_error: true
