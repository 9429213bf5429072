# The close-kin model against simulated truth. The first replicate of this study is samples.csv and pairs.csv.
version: 1
name: close-kin
seed: 1
replicates: 20
scenarios:
  - name: trout
    population:
      model: age-structured
      survival: [0.4, 0.5, 0.5]
      fecundity: [0, 2, 4, 4]
      shape: 0.5
      cohort-size: 2000
    sample: {sampling-years: 6, per-year: 110}
estimators:
  - ckmr
  - {use: ckmr, same-cohort: false, name: across-cohorts}
