# The five populations of the two figures in Chang and Ayranci (2024), with the estimators that they compare.
# Their red lines are the fixation truth; the expected truth is 1/p_2.
version: 1
name: multi-sibling
seed: 2024
replicates: 10000
truth: [expected, fixation]
scenarios:
  - name: equal                      # figure 1a
    population: {model: wright-fisher, size: 100}
    sample: {offspring: 50}
  - name: one-dominant               # figure 1c
    population: {model: dominant-parent, size: 100, share: 0.1}
    sample: {offspring: 50}
  - name: few-dominant               # figures 1b and 2a, 2b, 2c
    population: {model: dominant-group, size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]}
    sample: {offspring: 50}
estimators:
  - pairs                            # their E2
  - triples                          # their E3
  - set-regression                   # their new estimator
  - {use: set-regression, weights: none, name: unweighted}
