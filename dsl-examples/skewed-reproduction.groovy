// The twin of configs/skewed-reproduction.yaml: both give the same summary.csv, byte for byte.
//   ./kinne run dsl-examples/skewed-reproduction.groovy

study('skewed-reproduction') {
    seed 42
    replicates 10_000
    truth 'expected', 'realised'

    scenario('equal') {
        population 'wright-fisher', size: 100
        sample offspring: 50
    }
    scenario('few-dominant') {
        population 'dominant-group', size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]
        sample offspring: [25, 50]
    }
    scenario('sweepstakes') {
        population 'negative-binomial', size: 1000, meanOffspring: 10, shape: 0.1
        sample offspring: 100
    }

    estimators 'pairs', 'akita'
    estimator 'set-regression', weights: 'none', name: 'unweighted'

    expect 'relative_bias', scenario: 'equal', estimator: 'akita', truth: 'expected', within: 0.05
}
