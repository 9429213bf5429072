# Beyond the paper, which assumes perfect kinship calls: errors at known rates, ignored and corrected for.
version: 1
name: akita-call-errors
seed: 2020
replicates: 20000
scenarios:
  - name: errors
    population: {model: negative-binomial, size: 1000, c: [1, 10]}
    sample:
      offspring: 200
      mothers: 200
      missed-pairs: 0.1
      false-pairs: 0.001
      missed-parent-pairs: 0.05
      false-parent-pairs: 0.0001
estimators:
  - {use: ratio-akita, name: uncorrected}
  - use: ratio-akita
    name: corrected
    missed-pairs: 0.1
    false-pairs: 0.001
    missed-parent-pairs: 0.05
    false-parent-pairs: 0.0001
