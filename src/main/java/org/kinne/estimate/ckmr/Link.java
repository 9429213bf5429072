package org.kinne.estimate.ckmr;

import org.hipparchus.analysis.differentiation.Gradient;

/** The scale on which a quantity is searched for, or on which its estimate is nearest to normal. */
enum Link {
    LOG,
    LOGIT,
    /** -ln(1 + 1 / shape). Same-cohort pairs are proportional to 1 + 1 / shape, and an infinite shape is possible. */
    SHAPE;

    Gradient apply(Gradient value) {
        return switch (this) {
            case LOG -> value.log();
            case LOGIT -> value.log().subtract(value.negate().log1p());
            case SHAPE -> value.reciprocal().log1p().negate();
        };
    }

    Gradient invert(Gradient linked) {
        return switch (this) {
            case LOG -> linked.exp();
            case LOGIT -> linked.negate().exp().add(1).reciprocal();
            case SHAPE -> linked.negate().expm1().reciprocal();
        };
    }

    /** Returns the change of the quantity for a unit change on this scale. */
    double slope(double linked) {
        return invert(Gradient.variable(1, 0, linked)).getPartialDerivative(0);
    }

    double invert(double linked) {
        boolean poisson = this == SHAPE && linked > -1e-5;
        return poisson
                ? Double.POSITIVE_INFINITY
                : invert(Gradient.constant(0, linked)).getValue();
    }
}
