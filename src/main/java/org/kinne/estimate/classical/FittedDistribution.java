package org.kinne.estimate.classical;

import java.util.List;
import org.kinne.estimate.Estimate;

/** A distribution at the maximum of its likelihood. */
interface FittedDistribution {
    /** Returns the parameters with their profile intervals, the shape among them. */
    List<Estimate> estimates(double level);

    double logLikelihood();

    /** Returns the greatest log-likelihood at this shape, less that of the maximum. */
    double shapeProfile(double shape);

    /** Returns the chance of a value no greater than this one. */
    double atMost(double value);
}
