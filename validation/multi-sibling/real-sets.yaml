# Section 4.1: the estimator from real sibling sets, which needs a whole cohort, against pairs on the same cohort.
version: 1
name: multi-sibling-real-sets
seed: 2024
replicates: 20000
scenarios:
  - {name: N 5, population: {model: wright-fisher, size: 5}, sample: {offspring: 5}}
  - {name: N 10, population: {model: wright-fisher, size: 10}, sample: {offspring: 10}}
  - {name: N 20, population: {model: wright-fisher, size: 20}, sample: {offspring: 20}}
  - {name: N 100, population: {model: wright-fisher, size: 100}, sample: {offspring: 100}}
  - {name: N 1000, population: {model: wright-fisher, size: 1000}, sample: {offspring: 1000}}
estimators: [real-sets, pairs]
