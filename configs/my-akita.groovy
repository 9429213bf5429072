// The built-in akita, written as a script.
estimator('my-akita') { sample ->
    (choose(sample.size, 2) + 1) / (sample.sets(2) + 1)
}
