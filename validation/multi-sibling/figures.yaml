# Figures 1 and 2 of Chang and Ayranci (2024), with every form of the regression that they describe.
version: 1
name: multi-sibling-figures
seed: 2024
replicates: 100000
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
  - {use: set-regression, weights: counts, name: count-weighted}
  - {use: set-regression, intercept: true, name: with-intercept}
