# The six populations on which the widths of intervals are compared. The defaults of ms-bayes are the baseline.
version: 1
name: six-populations
seed: 101
truth: [expected]
replicates: 2000
scenarios:
  - {name: equal, population: {model: wright-fisher, size: 100}, sample: {offspring: 50}}
  - {name: dominant, population: {model: dominant-parent, size: 100, share: 0.1}, sample: {offspring: 50}}
  - {name: gamma-10, population: {model: negative-binomial, size: 1000, c: 10}, sample: {offspring: 100}}
  - {name: gamma-20, population: {model: negative-binomial, size: 1000, c: 20}, sample: {offspring: 200}}
  - {name: gamma-100, population: {model: negative-binomial, size: 1000, c: 100}, sample: {offspring: 100}}
  - {name: log-normal, population: {model: log-normal, size: 1000, sigma: 1}, sample: {offspring: 150}}
estimators: [ms-robust, ms-bayes, ms-likelihood, 'ms-likelihood:model=wright-fisher', pairs, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne, at-least: 0.92}
