# The study of built-in.yaml, with the estimator in a script.
version: 1
name: scripted
seed: 1
replicates: 5_000_000
scripts: [akita.groovy]
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
estimators: [scripted-akita]
