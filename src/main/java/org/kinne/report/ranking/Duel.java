package org.kinne.report.ranking;

import org.kinne.study.summary.Measured;
import org.kinne.study.summary.StudyResult;
import org.kinne.study.summary.SummaryRow;
import org.kinne.study.summary.Verdict;

/**
 * One estimator against a rival on the same samples.
 *
 * <p>Accuracy is the squared log error over the replicates on which both are finite and positive. That forgives an
 * estimator for the replicates it lost, so the one that lost more gets the less favourable of this and of how often
 * it is nearer the truth over all replicates, where a lost one is farthest.
 *
 * @param nearer the share of all replicates on which the estimator is nearer the truth; a tie counts half
 * @param lead how far it is ahead, in Monte Carlo standard errors; negative when it is behind
 * @param identical whether the two made the same errors, as one formula under two names does
 */
public record Duel(
        String estimator,
        String rival,
        long shared,
        double logRmse,
        double rivalLogRmse,
        Measured difference,
        Measured nearer,
        double lead,
        boolean identical) {
    /** Means of squared log errors that differ by less than this differ by rounding. */
    private static final double ROUNDING = 1e-12;

    static Duel of(StudyResult.Comparison comparison, SummaryRow first, SummaryRow second) {
        Measured difference = comparison.difference();
        Measured nearer = withFailures(comparison.closer(), first.counts(), second.counts());
        double byError = inErrors(-difference.value(), difference.mcse());
        double byNearness = inErrors(nearer.value() - 0.5, nearer.mcse());
        long moreLost = lost(first.counts()) - lost(second.counts());
        double lead;
        if (comparison.shared() < 2) {
            lead = byNearness;
        } else if (moreLost == 0) {
            lead = byError;
        } else {
            lead = moreLost > 0 ? Math.min(byError, byNearness) : Math.max(byError, byNearness);
        }
        return new Duel(
                first.key().estimator(),
                comparison.rival(),
                comparison.shared(),
                comparison.logRmse(),
                comparison.rivalLogRmse(),
                difference,
                nearer,
                lead,
                moreLost == 0 && Math.abs(difference.value()) <= ROUNDING && difference.mcse() <= ROUNDING);
    }

    /** Returns the same duel from the rival's side. */
    Duel reversed() {
        return new Duel(
                rival,
                estimator,
                shared,
                rivalLogRmse,
                logRmse,
                new Measured(-difference.value(), difference.mcse()),
                new Measured(1 - nearer.value(), nearer.mcse()),
                -lead,
                identical);
    }

    public boolean isClearWin() {
        return lead > Verdict.STANDARD_ERRORS;
    }

    private static long lost(SummaryRow.Counts counts) {
        return counts.replicates() - counts.finite() + counts.nonpositive();
    }

    /** A replicate on which an estimator threw an error is in no comparison: count the excess of them as defeats. */
    private static Measured withFailures(Measured nearer, SummaryRow.Counts first, SummaryRow.Counts second) {
        double excess = (double) (first.failed() - second.failed()) / first.replicates();
        return new Measured(nearer.value() * (1 - Math.abs(excess)) + Math.max(0, -excess), nearer.mcse());
    }

    /** A difference whose error is unknown has a sign, but is never clear. */
    private static double inErrors(double difference, double mcse) {
        if (!(Math.abs(difference) > ROUNDING)) {
            return 0;
        }
        return Double.isNaN(mcse) ? Math.signum(difference) : difference / mcse;
    }
}
