# Figure 2 of Akita (2020): equal samples of mothers and offspring, against his formula for the truth.
# His fecundity coefficient of 10 gives a mean of 4.463 offspring at allometry 0.9.
version: 1
name: akita-figure-2
seed: 2020
replicates: 20000
scenarios:
  - name: N 1000, n 50, Poisson
    population: {model: negative-binomial, size: 1000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 50, mothers: 50}
  - name: N 1000, n 50
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 50, mothers: 50}
  - name: N 1000, n 100, Poisson
    population: {model: negative-binomial, size: 1000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 100, mothers: 100}
  - name: N 1000, n 100
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 100, mothers: 100}
  - name: N 1000, n 150, Poisson
    population: {model: negative-binomial, size: 1000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 150, mothers: 150}
  - name: N 1000, n 150
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 150, mothers: 150}
  - name: N 1000, n 200, Poisson
    population: {model: negative-binomial, size: 1000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 200, mothers: 200}
  - name: N 1000, n 200
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 200, Poisson
    population: {model: negative-binomial, size: 10000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 200
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 200, mothers: 200}
  - name: N 10000, n 500, Poisson
    population: {model: negative-binomial, size: 10000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 500, mothers: 500}
  - name: N 10000, n 500
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 500, mothers: 500}
  - name: N 10000, n 1000, Poisson
    population: {model: negative-binomial, size: 10000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: 1000, mothers: 1000}
  - name: N 10000, n 1000
    population: {model: negative-binomial, size: 10000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: 1000, mothers: 1000}
estimators: [ratio-akita]
