// A new estimator against three built-in ones.
//   ./kinne run dsl-examples/01-first-estimator.groovy
//   ./kinne estimate --family-sizes 5,3,2,2,1,1,1,1 --script dsl-examples/01-first-estimator.groovy

// A bare number is an estimate of Ne. sets(2) is the number of sibling pairs.
estimator('half-corrected') { sample ->
    choose(sample.size, 2) / (sample.sets(2) + 0.5)
}

study('first-estimator') {
    seed 42
    replicates 10_000
    scenario('equal') {
        population 'wright-fisher', size: 200
        sample offspring: [25, 50]          // a list is swept
    }
    estimators 'half-corrected', 'pairs', 'akita', 'triples'
}
