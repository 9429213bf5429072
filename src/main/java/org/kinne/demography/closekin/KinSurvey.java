package org.kinne.demography.closekin;

import org.kinne.core.Sample;
import org.kinne.demography.LifeTable;

/**
 * A simulated sample, with what a real study would know beside it.
 *
 * @param lifeTable gives the ages and those that breed; its rates are read only by an estimator told that they are known
 * @param detection the chance that a pair of half-sibs is found
 * @param reportYear the year whose sizes are wanted
 */
public record KinSurvey(KinSample sample, LifeTable lifeTable, Protocol protocol, double detection, int reportYear)
        implements Sample {}
