// A kinne study: simulate populations whose Ne is known, estimate it, and compare.
// A script is code that runs with your rights, so read other people's before you run them.
//
// 1. Run it, and open results/{name}/report.html:
//      kinne run {file}
// 2. Change the populations below to resemble yours. These commands help:
//      kinne list
//      kinne list two-sex
//      kinne check {file}
// 3. Ask how many offspring you need for a coefficient of variation of 30%:
//      kinne design {file} --scenario like-mine --estimator ms-robust --cv 0.3

// An estimator of your own; try it on real data with 'kinne estimate DATA --script {file}'.
// sets(2) is the number of sibling pairs, and a bare number is an estimate of Ne.
estimator('half-corrected') { sample ->
    choose(sample.size, 2) / (sample.sets(2) + 0.5)
}

study('{name}') {
    seed 1              // the same seed gives the same numbers
    replicates 1000     // samples per cell; raise it, and a second run extends the first

    scenario('like-mine') {
        // size counts breeding adults of both sexes. shape is the spread of fecundity: 0.1 is sweepstakes, 10 nearly even.
        population 'two-sex', size: 500, shape: 1, mating: 'random'
        sample offspring: [50, 100, 200]    // a list where one value belongs is swept
    }

    // What if a few parents leave most of the young?
    scenario('sweepstakes') {
        population 'two-sex', size: 500, shape: 0.1
        sample offspring: [50, 100, 200]
    }

    // ms-robust is the recommended one, whose interval allows for uneven families; pairs is COLONY's estimate.
    estimators 'ms-robust', 'pairs', 'akita', 'half-corrected'

    // To make the run exit with code 3 when an estimator falls short:
    // expect 'coverage', estimator: 'ms-robust', atLeast: 0.9
}
