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

// These four occur only in held-out.yaml.
population('log-uniform-fecundity', fold: option(100, min: 1)) {
    fecundity { options -> Math.pow(options.fold, random.nextDouble()) }
}

population('body-mass', exponent: option(3, min: 0)) {
    fecundity { options -> Math.pow(gamma(12, 1).draw(), options.exponent) }
}

population('two-habitats', share: option(0.2, min: 0, below: 1), advantage: option(8, min: 1)) {
    fecundity { options -> gamma(1.5, 1).draw() * (random.nextDouble() < options.share ? options.advantage : 1) }
}

population('chi-squared-survival', survival: option(0.3, min: 0.01, below: 1)) {
    fecundity { options -> random.nextDouble() < options.survival ? gamma(0.5, 1) : 0 }
}
