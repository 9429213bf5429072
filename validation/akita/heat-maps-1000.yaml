# Bias and CV over unequal numbers of mothers and offspring, for 1000 mothers (figures S1 to S6 of Akita 2020).
version: 1
name: akita-heat-maps-1000
seed: 2020
replicates: 10000
scenarios:
  - name: Poisson
    population: {model: negative-binomial, size: 1000, shape: 1000, allometry: 0.0009, mean-offspring: 10, formula: akita}
    sample: {offspring: [50, 100, 150, 200], mothers: [50, 100, 150, 200]}
  - name: skewed
    population: {model: negative-binomial, size: 1000, c: [10, 20, 100], allometry: 0.9, mean-offspring: 4.463, formula: akita}
    sample: {offspring: [50, 100, 150, 200], mothers: [50, 100, 150, 200]}
estimators: [ratio-akita]
