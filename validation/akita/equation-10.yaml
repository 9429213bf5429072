# Equation 10 of Akita (2020) at c = 1: the relative bias is -(1 - 1/Ne)^(C(n,2) + 1).
version: 1
name: akita-equation-10
seed: 2020
replicates: 400000
scenarios:
  - name: Poisson
    population: {model: wright-fisher, size: 1000}
    sample: {offspring: [20, 35, 50, 75, 100], mothers: 200}
estimators: [ratio-akita]
