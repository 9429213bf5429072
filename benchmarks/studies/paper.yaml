# Chang and Ayranci's study, which the programs in ../peers repeat.
version: 1
name: paper
seed: 1
replicates: 20_000_000
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
estimators: [pairs, triples, set-regression]
