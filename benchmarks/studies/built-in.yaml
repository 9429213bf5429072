# The baseline for scripted.yaml.
version: 1
name: built-in
seed: 1
replicates: 5_000_000
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
estimators: [akita]
