# One pool of parents: Ne from 10 to 5,000, and from 2 to thousands of expected sibling pairs.
version: 1
name: one-sex
seed: 102
replicates: 2000
truth: [expected, realised]
scenarios:
  - {name: equal-10, population: {model: wright-fisher, size: 10, mean-offspring: 20}, sample: {offspring: [8, 100]}}
  - {name: equal-100, population: {model: wright-fisher, size: 100}, sample: {offspring: [20, 95]}}
  - {name: equal-5000, population: {model: wright-fisher, size: 5000}, sample: {offspring: [150, 600, 4000]}}
  - {name: gamma-2, population: {model: negative-binomial, size: 1000, c: 2}, sample: {offspring: [50, 600]}}
  - {name: gamma-2-few, population: {model: negative-binomial, size: 20, c: 2}, sample: {offspring: [20, 100]}}
  - {name: gamma-10, population: {model: negative-binomial, size: 10000, c: 10}, sample: {offspring: [100, 500]}}
  - {name: gamma-100, population: {model: negative-binomial, size: 1000, c: 100}, sample: {offspring: [10, 400]}}
  - name: ages
    population: {model: negative-binomial, size: 1000, c: [20, 100], allometry: 0.9}
    sample: {offspring: [50, 200]}
  - {name: log-normal-0.5, population: {model: log-normal, size: 100, sigma: 0.5}, sample: {offspring: [30, 500]}}
  - {name: log-normal-1-few, population: {model: log-normal, size: 100, sigma: 1}, sample: {offspring: [50, 500]}}
  - {name: log-normal-1, population: {model: log-normal, size: 1000, sigma: 1}, sample: {offspring: [60, 400, 2000]}}
  - {name: dominant-5, population: {model: dominant-parent, size: 1000, share: 0.05}, sample: {offspring: [50, 100, 600]}}
  - {name: dominant-30, population: {model: dominant-parent, size: 100, share: 0.3}, sample: {offspring: [30, 90]}}
  - name: group
    population: {model: dominant-group, size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]}
    sample: {offspring: 50}
  - name: small-group
    population: {model: dominant-group, size: 1000, fraction: 0.01, share: 0.2}
    sample: {offspring: [100, 500]}
  - {name: weights, population: {model: weights, size: 400, weights: [1, 1, 2, 12]}, sample: {offspring: [40, 300]}}
  - {name: equalised-2, population: {model: equalised, size: 500, family-size: 2}, sample: {offspring: [100, 500]}}
  - {name: equalised-10, population: {model: equalised, size: 100, family-size: 10}, sample: {offspring: 100}}
estimators: [ms-robust, ms-bayes, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne, truth: expected, at-least: 0.92}
  - {measure: coverage, estimator: ms-robust, quantity: Ne_realised, at-least: 0.92}
