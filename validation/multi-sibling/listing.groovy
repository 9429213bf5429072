// Chang and Ayranci's estimators as their R listing computes them. It reads each family's size from a factor's level
// code, which is the size's rank among those that occur: sizes 1, 2 and 6 become 1, 2 and 3.

List occurringSizes(sample) {
    (1..sample.size).findAll { sample.families(it) > 0 }
}

// The listing's estimate of Ne^(order - 1). It divides the offspring in families of each size by the rank.
double listedPower(sample, List sizes, int order) {
    double sets = (1..sizes.size()).sum { rank ->
        def size = sizes[rank - 1]
        rank < order ? 0.0 : size * sample.families(size) / rank * choose(rank, order)
    }
    choose(sample.size, order) / sets
}

double listedRegression(sample, boolean weighted) {
    def sizes = occurringSizes(sample)
    double products = 0
    double squares = 0
    for (int order = 2; order <= sizes.size(); order++) {
        double power = listedPower(sample, sizes, order)
        double weight = weighted ? 1 / power : 1
        products += weight * (order - 1) * log(power)
        squares += weight * (order - 1)**2
    }
    exp(products / squares)
}

estimator('listed-pairs') { sample -> listedPower(sample, occurringSizes(sample), 2) }
estimator('listed-triples') { sample -> sqrt(listedPower(sample, occurringSizes(sample), 3)) }
estimator('listed-regression') { sample -> listedRegression(sample, true) }
estimator('listed-unweighted') { sample -> listedRegression(sample, false) }

// The mean is the share of samples in which some size is misread.
estimator('misread') { sample ->
    def sizes = occurringSizes(sample)
    [misread: sizes.last() == sizes.size() ? 0 : 1]
}

study('multi-sibling-listing') {
    seed 2024
    replicates 100_000
    truth 'fixation'
    scenario('equal') {
        population 'wright-fisher', size: 100
        sample offspring: 50
    }
    scenario('one-dominant') {
        population 'dominant-parent', size: 100, share: 0.1
        sample offspring: 50
    }
    scenario('few-dominant') {
        population 'dominant-group', size: 100, fraction: 0.1, share: [0.2, 0.5, 0.8]
        sample offspring: 50
    }
    estimators 'listed-pairs', 'listed-triples', 'listed-regression', 'listed-unweighted', 'misread'
}
