# The lake of the method-of-moments lecture: 400 of 4,500 fish are tagged, and 500 are caught.
version: 1
name: lake
seed: 1
replicates: 200000
scenarios:
  - name: lake
    population: {model: mark-recapture, size: 4500}
    sample: {marked: 400, caught: 500}
  - name: few-recaptures
    population: {model: mark-recapture, size: 4500}
    sample: {marked: 100, caught: [50, 100, 200]}
estimators: [lincoln-petersen, chapman, likelihood]
expectations:
  - {measure: coverage, estimator: chapman, at-least: 0.95}
  - {measure: relative_bias, scenario: lake, estimator: chapman, within: 0.001}
