// Options, intervals, several quantities, and calls to built-in estimators.
//   ./kinne run dsl-examples/02-options-and-intervals.groovy

// The command line sets the option as --estimator corrected:extra-pairs=2, and YAML as {use: corrected, extra-pairs: 2}.
estimator('corrected', extraPairs: option(1, min: 0, about: 'Added to the sibling pairs found.')) { sample, options ->
    def pairs = sample.pairs + options.extraPairs
    def margin = normal(0, 1).quantile((1 + level) / 2) / sqrt(pairs)
    def ne = sample.comparisons / pairs
    [value: ne, lower: ne * exp(-margin), upper: ne * exp(margin)]
}

// That interval treats pairs as independent. These two resample whole families, and hold up better under skew.
estimator('akita-jackknife') { sample ->
    jackknife(sample) { estimate('akita', it) }
}

estimator('akita-bootstrap') { sample ->
    bootstrap(sample) { estimate('akita', it) }
}

// A map gives several quantities, each compared with the truth of its name.
estimator('two-quantities', needs: 'families') { sample ->
    [Ne: estimate('pairs', sample), parents: sample.families + sample.families(1)]
}

study('options-and-intervals') {
    replicates 1000
    scenario('skewed') {
        population 'negative-binomial', size: 1000, shape: [0.1, 10]
        sample offspring: 150
    }
    estimator 'corrected', extraPairs: [0.5, 1]
    estimators 'akita-jackknife', 'akita-bootstrap', 'two-quantities'
}
