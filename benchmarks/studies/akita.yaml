# One cell of Akita's design, at c = 20: 10,000 samples from each of 100 histories.
version: 1
name: akita
seed: 1
replicates: 1_000_000
scenarios:
  - name: c20
    population: {model: negative-binomial, size: 1000, shape: 0.06111, allometry: 0.9}
    sample: {offspring: 200, mothers: 200}
    histories: 100
estimators: [ratio-akita]
