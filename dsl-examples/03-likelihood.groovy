// The Wright-Fisher likelihood of K families among n offspring, Ne (Ne - 1) ... (Ne - K + 1) / Ne^n.
// Its maximum and profile interval are those of the built-in ms-likelihood:model=wright-fisher, except that
// with no sibling pair the built-in one gives an exact lower limit.
//   ./kinne estimate --family-sizes 5,3,2,2,1,1,1,1,1,1,1,1 --script dsl-examples/03-likelihood.groovy --estimator equal-parents

// The likelihood is positive down to K - 1. If it is already falling at K, every parent was seen, and Ne is held to K.
def lowest(sample) {
    def k = sample.families
    def slope = (1..k).sum { 1 / it } - sample.size / k
    slope < 0 ? k : k - 1
}

likelihood('equal-parents', needs: 'families') {
    parameter 'Ne', min: { sample -> lowest(sample) }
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
