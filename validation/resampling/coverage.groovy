// Coverage of the one-line jackknife and bootstrap.
estimator('jackknife', needs: 'families') { sample -> jackknife(sample) { estimate('akita', it).value } }
estimator('bootstrap', needs: 'families') { sample -> bootstrap(sample) { estimate('akita', it).value } }
estimator('jackknife-tags', needs: 'recaptures') { sample -> jackknife(sample) { it.marked * it.caught / it.recaptured } }
estimator('bootstrap-tags', needs: 'recaptures') { sample -> bootstrap(sample) { it.marked * it.caught / it.recaptured } }
estimator('jackknife-values', needs: 'measurements') { sample -> jackknife(sample) { [shape: it.mean ** 2 / it.variance] } }
estimator('bootstrap-values', needs: 'measurements') { sample -> bootstrap(sample) { [shape: it.mean ** 2 / it.variance] } }

study('resampling-coverage') {
    seed 1
    replicates 1000
    scenario('equal') {
        population 'wright-fisher', size: [100, 1000], meanOffspring: 10
        sample offspring: [50, 200]
    }
    scenario('dominant') {
        population 'dominant-parent', size: 100, share: 0.1
        sample offspring: 50
    }
    scenario('gamma-fecundity') {
        population 'negative-binomial', size: 1000, shape: [1, 0.1, 0.01]
        sample offspring: 150
    }
    scenario('log-normal') {
        population 'log-normal', size: 1000, sigma: 1
        sample offspring: 150
    }
    scenario('two-sexes') {
        population 'two-sex', size: 400, shape: 0.3, mating: ['random', 'monogamy', 'few-mates']
        sample offspring: 80
    }
    scenario('monoecious') {
        population 'monoecious', size: 400, shape: 0.3, selfing: 0.3
        sample offspring: 80
    }
    scenario('tags') {
        population 'mark-recapture', size: 4500
        sample marked: 400, caught: [100, 500]
    }
    scenario('measurements') {
        population 'gamma', shape: 2, rate: 5
        sample observations: 100
    }
    estimators 'akita', 'jackknife', 'bootstrap', 'jackknife-tags', 'bootstrap-tags', 'jackknife-values', 'bootstrap-values'
}
