// Two populations and a performance measure of your own.
//   ./kinne run dsl-examples/04-populations-and-measures.groovy

// A fecundity law gives one parent's weight. With no formula for the truth, kinne simulates it.
population('failed-nests', failure: option(0.5, min: 0, below: 1)) {
    fecundity { options -> random.nextDouble() < options.failure ? 0 : gamma(4, 4) }
}

// A reproduction rule gives every parent's number of offspring.
population('territories', holders: option(20, min: 2, whole: true)) {
    reproduction { options -> (1..options.size).collect { rank -> rank <= options.holders ? 10 : 0 } }
    truth { options -> (10 * options.holders - 1) / 9 }
}

// The mean of this score is a column of summary.csv.
measure('within_twofold') { result, truth ->
    result.value > truth / 2 && result.value < truth * 2
}

study('populations-and-measures') {
    replicates 1000
    scenario('nests') {
        population 'failed-nests', size: 60, failure: 0.5
        sample offspring: 30
    }
    scenario('territories') {
        population 'territories', size: 100
        sample offspring: 30
    }
    estimators 'pairs', 'akita'
}
