// A Bayesian model with three parameters, sampled by MCMC: the numbers of mothers and of fathers, and the shape of
// a gamma fecundity law that both sexes share. It treats the sexes as independent, so it suits random mating only.
//   ./kinne run dsl-examples/06-bayesian-model.groovy

// ln of the chance of these families when each of so many parents has a gamma-distributed fecundity.
def logFamilies(pool, parents, shape) {
    logFalling(parents, pool.families) - logRising(parents * shape, pool.size) +
        (1..pool.largest).sum { size -> pool.families(size) * logRising(shape, size) }
}

def effective(parents, shape) {
    (parents * shape + 1) / (shape + 1)
}

likelihood('shared-shape', needs: ['two-sexes', 'families']) {
    parameter 'mothers', min: { it.mothers.families }, prior: logNormal(log(200), 1.5)
    parameter 'fathers', min: { it.fathers.families }, prior: logNormal(log(200), 1.5)
    parameter 'shape', min: 0, prior: logNormal(0, 1.5)

    logLikelihood { sample, p ->
        logFamilies(sample.mothers, p.mothers, p.shape) + logFamilies(sample.fathers, p.fathers, p.shape)
    }

    derived('Ne') { sample, p ->
        4 / (1 / effective(p.mothers, p.shape) + 1 / effective(p.fathers, p.shape))
    }
}

study('bayesian-model') {
    replicates 50
    scenario('skewed') {
        population 'two-sex', size: 300, shape: 0.5
        sample offspring: 100
    }
    estimator 'shared-shape', draws: 3000, name: 'shared-shape'    // fewer than the default 8000, for speed
    estimators 'akita'
}
