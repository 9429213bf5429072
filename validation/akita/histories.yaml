# Akita's own design for one cell: 10,000 samples from each of 100 histories.
version: 1
name: akita-histories
seed: 2020
replicates: 1000000
scenarios:
  - name: c 20
    population: {model: negative-binomial, size: 1000, c: 20, allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 200, mothers: 200}
    histories: 100
estimators: [ratio-akita]
