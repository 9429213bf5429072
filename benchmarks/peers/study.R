# The study of studies/paper.yaml in base R, with no loop over replicates. It keeps only the means of the finite
# estimates. Usage: Rscript study.R REPLICATES. Prints the seconds taken, R's start left out, and the means of pairs,
# triples and set-regression.
replicates <- as.numeric(commandArgs(trailingOnly = TRUE)[1])
parents <- 100L
sample_size <- 50L
batch <- 2000L # Small enough to stay in the processor's cache.
set.seed(1)
start <- proc.time()[["elapsed"]]

# Scaling runif is several times faster than sample.int, and tabulate truncates.
first_parent <- rep(seq(1, by = parents, length.out = batch), each = sample_size)
replicate_of_parent <- rep(seq_len(batch), each = parents)
sums <- counts <- numeric(3)
for (b in seq_len(ceiling(replicates / batch))) {
  family <- tabulate(first_parent + parents * runif(sample_size * batch), parents * batch)
  largest <- max(family, 3L)
  spectrum <- matrix(tabulate(replicate_of_parent + batch * family, batch * (largest + 1L)), batch)
  order <- 2:largest
  chance <- spectrum %*% outer(0:largest, order, function(j, i) choose(j, i) / choose(sample_size, i))
  weighted_log <- chance * log(chance)
  weighted_log[chance == 0] <- 0
  slope <- -(weighted_log %*% (order - 1)) / (chance %*% (order - 1)^2)
  estimates <- cbind(1 / chance[, 1], 1 / sqrt(chance[, 2]), exp(slope))
  estimates[!is.finite(estimates)] <- NA
  sums <- sums + colSums(estimates, na.rm = TRUE)
  counts <- counts + colSums(!is.na(estimates))
}
cat(sprintf("%.6f", c(proc.time()[["elapsed"]] - start, sums / counts)), "\n")
