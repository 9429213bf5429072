# The lecture's distribution of fitness effects, at its 500 observations and at 50.
version: 1
name: gamma
seed: 1
replicates: 100000
scenarios:
  - name: fitness-effects
    population: {model: gamma, shape: 0.19, rate: 5.18}
    sample: {observations: [500, 50]}
estimators: [moments, likelihood]
expectations:
  - {measure: coverage, estimator: likelihood, at-least: 0.93}
