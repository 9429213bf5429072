# How moment estimators fare as reproduction grows more uneven.
# dsl-examples/skewed-reproduction.groovy is the same study in Groovy.
version: 1
name: skewed-reproduction
seed: 42
replicates: 10000
truth: [expected, realised]
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
  - name: few-dominant
    population: {model: dominant-group, size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]}
    sample: {offspring: [25, 50]}
  - name: sweepstakes
    population: {model: negative-binomial, size: 1000, mean-offspring: 10, shape: 0.1}
    sample: {offspring: 100}
estimators:
  - pairs
  - akita
  - {use: set-regression, weights: none, name: unweighted}
expectations:
  - {measure: relative_bias, scenario: equal, estimator: akita, truth: expected, within: 0.05}
