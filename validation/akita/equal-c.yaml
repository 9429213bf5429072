# The same c from different sources, and the two formulas for the truth.
version: 1
name: akita-equal-c
seed: 2020
replicates: 100000
scenarios:
  - name: constant
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100]}
    sample: {offspring: 200, mothers: 200}
  - name: age
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: [akita, exact]}
    sample: {offspring: 200, mothers: 200}
estimators: [ratio-akita]
