# Rare cohorts hold much of the expected truth here, so only the realised one can be covered.
version: 1
name: heavy-tails
seed: 103
replicates: 2000
truth: [expected, realised]
scenarios:
  - {name: pareto, population: {model: pareto, size: 1000, alpha: [1.2, 1.5, 2.5]}, sample: {offspring: [50, 200, 1000]}}
  - {name: log-normal, population: {model: log-normal, size: 1000, sigma: [1.5, 2]}, sample: {offspring: [50, 200]}}
  - name: nearly-whole
    population: {model: pareto, size: 100, alpha: 1.5, mean-offspring: 2}
    sample: {offspring: [100, 180, 197]}
estimators: [ms-robust, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne_realised, at-least: 0.92}
