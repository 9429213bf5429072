# Other lives and other sampling than varCKMR's, with every rate free at every age.
version: 1
name: life-histories
seed: 1
replicates: 300
scenarios:
  - name: ten-ages
    population: &ten-ages
      model: age-structured
      survival: [0.5, 0.6, 0.7, 0.8, 0.8, 0.8, 0.8, 0.7, 0.6]
      fecundity: [0, 0, 1, 2, 3, 4, 5, 5, 5, 5]
      shape: 0.5
      growth: 1.02
      cohort-size: 3000
    sample: {per-year: 200}
  - name: harvested
    population: {<<: *ten-ages, model: age-structured, growth: 1}
    sample: {per-year: 200, sampling: lethal, grandparents: true, detection: 0.8}
  - name: two-sexes
    population:
      model: age-structured
      survival: [0.2, 0.3]
      fecundity: [1, 3, 7]
      shape: 1
      growth: 1
      cohort-size: 10000
      male-fecundity: [0, 1, 5]
      male-shape: 0.2
    sample: {per-year: 250}
  - name: from-age-0
    population: {model: age-structured, first-age: 0, survival: [0.3, 0.6, 0.6], fecundity: [0, 2, 4, 5], shape: 0.5, growth: 1, cohort-size: 15000}
    sample: {per-year: 300}
  - name: wrong-law
    population: {model: age-structured, survival: [0.2, 0.3], fecundity: [1, 3, 7], dispersion: 8, growth: 1, cohort-size: 10000}
    sample: {per-year: 250}
  - name: sparse
    population: {model: age-structured, survival: [0.2, 0.3], fecundity: [1, 3, 7], shape: 1, growth: 1, cohort-size: 10000}
    sample: {per-year: 40}
estimators: [ckmr]
