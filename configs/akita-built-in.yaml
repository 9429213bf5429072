# With akita-scripted.yaml, this measures what a scripted estimator costs.
name: akita-built-in
seed: 1
replicates: 5000000
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
estimators: [akita]
