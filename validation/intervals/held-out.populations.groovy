// Laws of fecundity that no estimator assumes.
population('two-classes', share: option(0.05, min: 0, below: 1), advantage: option(10, min: 1)) {
    fecundity { options -> random.nextDouble() < options.share ? options.advantage : 1 }
}

population('failed-nests', failure: option(0.5, min: 0, below: 1), shape: option(4, min: 0.01)) {
    fecundity { options -> random.nextDouble() < options.failure ? 0 : gamma(options.shape, 1) }
}

population('weibull', shape: option(0.6, min: 0.1)) {
    fecundity { options -> Math.pow(-Math.log1p(-random.nextDouble()), 1 / options.shape) }
}

population('uniform-fecundity') {
    fecundity { options -> random.nextDouble() }
}
