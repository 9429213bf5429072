# The study of akita-built-in.yaml, with the estimator taken from a script.
name: akita-scripted
seed: 1
replicates: 5000000
scripts: [my-akita.groovy]
scenarios:
  - name: equal
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
estimators: [my-akita]
