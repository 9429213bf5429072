# Offspring numbers of sampled adults, from very uneven to Poisson.
version: 1
name: offspring-counts
seed: 1
replicates: 5000
scenarios:
  - name: counts
    population: {model: negative-binomial-counts, mean: 2, shape: [0.1, 1, 10]}
    sample: {observations: [50, 500]}
estimators: [moments, likelihood]
expectations:
  - {measure: coverage, estimator: likelihood, at-least: 0.93}
