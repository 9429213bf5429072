package org.kinne.study.summary;

import java.util.List;
import org.kinne.study.Outline;

/**
 * Everything that a study measured.
 *
 * @param cells in the order of the study's cells; one that has not started has no rows
 * @param replicatesDone over all cells
 */
public record StudyResult(Outline study, List<CellResult> cells, long replicatesDone) {
    /** The measures of one cell. */
    public record CellResult(
            List<SummaryRow> rows,
            List<Comparison> comparisons,
            List<Correlation> correlations,
            List<Failure> failures) {}

    /**
     * Two estimators on the same samples: the one of {@code key}, and a later one in the study.
     *
     * @param shared replicates on which both were finite and positive, over which the two log RMSEs are taken
     * @param difference their squared log errors, first less second, over the shared replicates
     * @param closer the share of replicates on which the first was nearer the truth; an estimate that is infinite, zero
     *     or undefined is farthest, and a tie counts half
     */
    public record Comparison(
            SummaryRow.Key key,
            String rival,
            long shared,
            double logRmse,
            double rivalLogRmse,
            Measured difference,
            Measured closer) {}

    /** Pearson's correlation between two quantities of one estimator, over replicates on which both were finite. */
    public record Correlation(
            int cell, String estimator, String quantity, String otherQuantity, long shared, Measured correlation) {}

    /** How often an estimator threw an error in one cell, and the index (from 0) and cause of the first time. */
    public record Failure(int cell, String estimator, long failed, long replicates, long firstReplicate, String cause) {
        /** Returns the option of {@code kinne run} that shows this failure again. */
        public String replayOption() {
            return "--replay " + (cell + 1) + ":" + (firstReplicate + 1);
        }
    }

    public List<SummaryRow> rows() {
        return cells.stream().flatMap(cell -> cell.rows().stream()).toList();
    }

    public List<Comparison> comparisons() {
        return cells.stream().flatMap(cell -> cell.comparisons().stream()).toList();
    }

    public List<Correlation> correlations() {
        return cells.stream().flatMap(cell -> cell.correlations().stream()).toList();
    }

    public List<Failure> failures() {
        return cells.stream().flatMap(cell -> cell.failures().stream()).toList();
    }

    /** Returns each expectation's verdict on every row that it concerns. */
    public List<Verdict> verdicts() {
        return study.expectations().stream()
                .flatMap(expectation -> Verdict.judge(expectation, this).stream())
                .toList();
    }

    public long replicatesPlanned() {
        return study.replicates() * study.cells().size();
    }

    public boolean isComplete() {
        return replicatesDone == replicatesPlanned();
    }
}
