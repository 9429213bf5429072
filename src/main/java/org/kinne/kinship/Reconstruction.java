package org.kinne.kinship;

/**
 * One plausible reading of a sample's genotypes.
 *
 * @param weight its probability among the reconstructions of that sample
 */
public record Reconstruction(Cohort cohort, double weight) {}
