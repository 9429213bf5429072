estimator('scripted-akita') { sample ->
    (choose(sample.size, 2) + 1) / (sample.sets(2) + 1)
}
