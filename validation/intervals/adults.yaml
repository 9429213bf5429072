# Ne/N from mothers and offspring, on the grid of Akita's figure 2.
version: 1
name: adults
seed: 105
replicates: 2000
scenarios:
  - name: N 1000, n 50, Poisson
    population: {model: negative-binomial, size: 1000, c: 1}
    sample: {offspring: 50, mothers: 50}
  - name: N 1000, n 50
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 50, mothers: 50}
  - name: N 1000, n 100, Poisson
    population: {model: negative-binomial, size: 1000, c: 1}
    sample: {offspring: 100, mothers: 100}
  - name: N 1000, n 100
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 100, mothers: 100}
  - name: N 1000, n 150, Poisson
    population: {model: negative-binomial, size: 1000, c: 1}
    sample: {offspring: 150, mothers: 150}
  - name: N 1000, n 150
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 150, mothers: 150}
  - name: N 1000, n 200, Poisson
    population: {model: negative-binomial, size: 1000, c: 1}
    sample: {offspring: 200, mothers: 200}
  - name: N 1000, n 200
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 200, Poisson
    population: {model: negative-binomial, size: 10000, c: 1}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 200
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 500, Poisson
    population: {model: negative-binomial, size: 10000, c: 1}
    sample: {offspring: 500, mothers: 500}
  - name: N 10000, n 500
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 500, mothers: 500}
  - name: N 10000, n 1000, Poisson
    population: {model: negative-binomial, size: 10000, c: 1}
    sample: {offspring: 1000, mothers: 1000}
  - name: N 10000, n 1000
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463}
    sample: {offspring: 1000, mothers: 1000}
estimators: [ms-likelihood, 'ms-likelihood:model=negative-binomial', ms-robust, ratio-akita]
expectations:
  - {measure: coverage, estimator: ms-likelihood, quantity: Ne/N, at-least: 0.92}
