# Stored with its results, to show that a later kinne still reads both.
version: 1
name: format-1
replicates: 20
truth: [expected, realised]
scenarios:
  - population: {model: negative-binomial, size: 50, shape: 1}
    sample: {offspring: 20, mothers: 20}
    histories: 4
estimators: [pairs, ratio-akita]
expectations: [{measure: failed_share, at-most: 0}]
