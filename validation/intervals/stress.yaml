# Strong skew with a small Ne, few pairs, mixtures, and dominant parents that are barely seen. Used in tuning too.
version: 1
name: stress
seed: 106
replicates: 2000
truth: [expected, realised]
scripts: [populations.groovy]
scenarios:
  - {name: gamma-small, population: {model: negative-binomial, size: 200, c: [10, 20, 50]}, sample: {offspring: [15, 40, 150]}}
  - {name: gamma-few-pairs, population: {model: negative-binomial, size: 5000, c: [5, 50]}, sample: {offspring: [25, 70]}}
  - {name: ages, population: {model: negative-binomial, size: 1000, c: [10, 100], allometry: 0.9}, sample: {offspring: [25, 100]}}
  - {name: log-normal-small, population: {model: log-normal, size: 30, sigma: 1}, sample: {offspring: [15, 100]}}
  - {name: log-normal-large, population: {model: log-normal, size: 5000, sigma: 1}, sample: {offspring: [150, 1000]}}
  - {name: dominant, population: {model: dominant-parent, size: 1000, share: [0.05, 0.1]}, sample: {offspring: [20, 35, 70]}}
  - {name: group, population: {model: dominant-group, size: 2000, fraction: 0.002, share: 0.1}, sample: {offspring: [40, 80, 160]}}
  - {name: mixture, population: {model: two-classes, size: 100, share: [0.05, 0.1], advantage: 10}, sample: {offspring: [30, 90]}}
  - {name: nests, population: {model: failed-nests, size: 60, failure: 0.8}, sample: {offspring: [20, 55]}}
  - {name: two-sex, population: {model: two-sex, size: 200, shape: 0.05, mating: [random, monogamy]}, sample: {offspring: [20, 80]}}
  - {name: two-sex-few-pairs, population: {model: two-sex, size: 4000, shape: 0.1}, sample: {offspring: [30, 70]}}
  - {name: few-fathers, population: {model: two-sex, size: 400, female-share: 0.9, father-shape: 0.2}, sample: {offspring: [20, 120]}}
  - {name: monoecious, population: {model: monoecious, size: 200, shape: 0.08, selfing: [0, 0.3]}, sample: {offspring: [15, 80]}}
  - {name: dominant-scan, population: {model: dominant-parent, size: 1000, share: 0.1}, sample: {offspring: [42, 50, 60, 85]}}
  - {name: dominant-20, population: {model: dominant-parent, size: 500, share: 0.2}, sample: {offspring: [15, 22, 30, 40]}}
  - {name: dominant-40, population: {model: dominant-parent, size: 200, share: 0.4}, sample: {offspring: [12, 20]}}
  - {name: group-scan, population: {model: dominant-group, size: 1000, fraction: [0.002, 0.005], share: 0.4}, sample: {offspring: [20, 35, 60]}}
  - {name: gamma-scan, population: {model: negative-binomial, size: 2000, c: [40, 200]}, sample: {offspring: [20, 30, 50]}}
  - {name: log-normal-scan, population: {model: log-normal, size: [60, 300], sigma: 1}, sample: {offspring: [35, 100]}}
estimators: [ms-robust, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne, truth: expected, at-least: 0.92}
  - {measure: coverage, estimator: ms-robust, quantity: Ne_realised, at-least: 0.92}
