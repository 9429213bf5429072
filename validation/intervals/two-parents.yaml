# Two parents for each offspring, in every mating system.
version: 1
name: two-parents
seed: 104
replicates: 2000
truth: [expected, realised]
scenarios:
  - {name: equal, population: {model: two-sex, size: 400, mating: [random, monogamy]}, sample: {offspring: [22, 100]}}
  - name: skewed
    population: {model: two-sex, size: 400, shape: 0.2, mating: [random, monogamy]}
    sample: {offspring: [30, 200]}
  - name: few-mates
    population: {model: two-sex, size: 400, shape: 0.2, mating: few-mates, mates: [1, 2]}
    sample: {offspring: 150}
  - name: two-mates
    population: {model: two-sex, size: 1000, mother-shape: 0.1, mating: few-mates, mates: 2}
    sample: {offspring: [40, 200]}
  - name: few-fathers
    population: {model: two-sex, size: 200, female-share: 0.95, father-shape: 1}
    sample: {offspring: 80}
  - name: log-normal
    population: {model: two-sex, size: 600, sigma: 1, mating: [random, monogamy]}
    sample: {offspring: 150}
  - name: haplodiploid
    population: {model: two-sex, size: 200, shape: 1, ploidy: haplodiploid, mating: [random, monogamy]}
    sample: {offspring: 60}
  - name: monoecious
    population: {model: monoecious, size: 300, shape: 0.5, selfing: [0, 0.5, 1]}
    sample: {offspring: [20, 100]}
estimators: [ms-robust, ms-bayes, akita]
expectations:
  - {measure: coverage, estimator: ms-robust, quantity: Ne, truth: expected, at-least: 0.92}
  - {measure: coverage, estimator: ms-robust, quantity: Ne_realised, at-least: 0.92}
