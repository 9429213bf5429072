# varCKMR's 24 populations. Every replicate is a new population with vital rates of its own.
version: 1
name: varckmr
seed: 1
replicates: 400
scenarios:
  - name: varckmr
    population:
      model: age-structured
      founders: [7000, 2500, 500]
      burn-in: 30
      years: 20
      fecundity: [0.735758882, 2.943035529, 6.621829941]   # 2 g a^2 at ln g = -1
      max-fecundity-factor: 1.648721271                    # up to ln g = -0.5
      survival: [0.2, 0.1]
      max-survival: [0.2, 0.4]
      adjust: survival                                     # the first survival is solved for the growth
      shape: [0.1, 0.25, 0.5, 0.75, 1, 1.25, 2, 5]
      growth: [0.95, 1, 1.01]
    sample: {sampling-years: 10, per-root-cohort: 2.5}
estimators:
  - ckmr
  - {use: ckmr, same-cohort: false, name: across-cohorts}
expectations:
  - {measure: median_relative_bias, estimator: ckmr, quantity: Ne, within: 0.05}
  - {measure: coverage, estimator: ckmr, quantity: Ne, at-least: 0.9}
