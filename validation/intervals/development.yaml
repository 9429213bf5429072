# Further laws of fecundity and mating systems, on which the constants of ms-robust were also chosen.
version: 1
name: development
seed: 90211
replicates: 2000
truth: [expected, realised]
scripts: [populations.groovy]
scenarios:
  - {name: two-classes, population: {model: two-classes, size: 300, share: 0.05, advantage: 15}, sample: {offspring: [40, 250]}}
  - {name: rare-class, population: {model: two-classes, size: 300, share: 0.01, advantage: 20}, sample: {offspring: [60, 250]}}
  - {name: failed-nests, population: {model: failed-nests, size: 300, failure: 0.8}, sample: {offspring: [40, 280]}}
  - {name: weibull, population: {model: weibull, size: 400}, sample: {offspring: [35, 120, 400]}}
  - {name: uniform, population: {model: uniform-fecundity, size: 40}, sample: {offspring: [15, 39]}}
  - {name: equal, population: {model: wright-fisher, size: 2500}, sample: {offspring: [110, 260]}}
  - {name: gamma, population: {model: negative-binomial, size: 3000, shape: [0.02, 0.3]}, sample: {offspring: [75, 750]}}
  - {name: log-normal, population: {model: log-normal, size: 250, sigma: [0.75, 0.9]}, sample: {offspring: [80, 800]}}
  - {name: dominant, population: {model: dominant-parent, size: 400, share: [0.03, 0.15]}, sample: {offspring: [35, 120, 380]}}
  - {name: group, population: {model: dominant-group, size: 600, fraction: 0.005, share: 0.3}, sample: {offspring: [45, 240]}}
  - {name: weights, population: {model: weights, size: 150, weights: [0.2, 1, 1, 3, 9]}, sample: {offspring: [25, 140]}}
  - {name: equalised, population: {model: equalised, size: 40, family-size: 5}, sample: {offspring: [30, 190]}}
  - name: few-mothers
    population: {model: two-sex, size: 500, female-share: 0.02, shape: 2}
    sample: {offspring: [25, 250]}
  - name: three-mates
    population: {model: two-sex, size: 300, mother-sigma: 0.8, father-shape: 0.5, mating: few-mates, mates: 3}
    sample: {offspring: [35, 300]}
  - {name: monogamy, population: {model: two-sex, size: 3000, shape: 0.5, mating: monogamy}, sample: {offspring: [55, 400]}}
  - name: haplodiploid
    population: {model: two-sex, size: 1500, shape: 0.3, female-share: 0.3, ploidy: haplodiploid}
    sample: {offspring: 70}
  - {name: monoecious, population: {model: monoecious, size: 80, sigma: 0.8, selfing: 0.25}, sample: {offspring: [20, 200]}}
estimators: [ms-robust, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne, truth: expected, at-least: 0.92}
  - {measure: coverage, estimator: ms-robust, quantity: Ne_realised, at-least: 0.92}
