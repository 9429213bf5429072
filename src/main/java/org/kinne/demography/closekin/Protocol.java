package org.kinne.demography.closekin;

/**
 * How animals were sampled and their kin were found.
 *
 * @param grandparents whether grandparent and grandchild are called half-sibs
 */
public record Protocol(Sampling sampling, boolean grandparents) {}
