// Estimators for two sexes, for tags and for measurements. 'needs' says which data each can use.
//   ./kinne run dsl-examples/05-other-samples.groovy

// A formula for one pool of parents is carried over to two sexes by itself. This one combines them in its own way.
estimator('pooled-akita', needs: 'two-sexes') { sample ->
    def (mothers, fathers) = [sample.mothers, sample.fathers]
    2 * (mothers.comparisons + fathers.comparisons + 1) / (mothers.pairs + fathers.pairs + 1)
}

// With tags, a bare number is an estimate of N.
estimator('bailey', needs: 'recaptures') { sample ->
    jackknife(sample) { it.marked * (it.caught + 1) / (it.recaptured + 1) }
}

estimator('log-moments', needs: 'measurements') { sample ->
    def gap = log(sample.mean) - mean(sample.values.collect { log(it) })
    def shape = (1 + sqrt(1 + 4 * gap / 3)) / (4 * gap)
    [shape: shape, rate: shape / sample.mean]
}

study('other-samples') {
    replicates 1000
    scenario('two-sexes') {
        population 'two-sex', size: 200, mating: 'monogamy'
        sample offspring: 60
    }
    scenario('tags') {
        population 'mark-recapture', size: 4500
        sample marked: 400, caught: 500
    }
    scenario('measurements') {
        population 'gamma', shape: 2, rate: 5
        sample observations: 100
    }
    estimators 'pooled-akita', 'akita', 'bailey', 'chapman', 'log-moments', 'moments'
}
