// The Wright-Fisher likelihood of K families among n offspring, Ne (Ne - 1) ... (Ne - K + 1) / Ne^n.
// Its maximum and profile interval are those of the built-in ms-likelihood:model=wright-fisher.
//   ./kinne estimate --family-sizes 5,3,2,2,1,1,1,1,1,1,1,1 --script dsl-examples/03-likelihood.groovy --estimator equal-parents

likelihood('equal-parents', needs: 'families') {
    parameter 'Ne', min: { sample -> max(1, sample.families - 1) }
    logLikelihood { sample, p ->
        logFalling(p.Ne, sample.families) - sample.size * log(p.Ne)
    }
}

study('scripted-likelihood') {
    replicates 1000
    scenario('equal') {
        population 'wright-fisher', size: 100
        sample offspring: 50
    }
    estimators 'equal-parents', 'pairs'
    expect 'coverage', estimator: 'equal-parents', atLeast: 0.9
}
