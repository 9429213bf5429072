package org.kinne.cli;

import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Numbers;
import org.kinne.study.design.Goal;
import picocli.CommandLine;

/** The precision that {@code design} looks for. */
final class GoalOptions {
    @CommandLine.Option(
            names = "--cv",
            paramLabel = "CV",
            description = "The wanted standard deviation over mean, such as 0.2.")
    @Nullable
    Double cv;

    @CommandLine.Option(
            names = "--width",
            paramLabel = "FACTOR",
            description = "The wanted median of an interval's upper over its lower limit: 2 means 70 to 140, say.")
    @Nullable
    Double width;

    @CommandLine.Option(
            names = "--max-bias",
            paramLabel = "SHARE",
            description = "The relative bias to accept with --cv (default: the CV, and at most 0.25).")
    @Nullable
    Double mostBias;

    Goal goal() {
        if (cv != null && width == null) {
            Goal goal = Goal.cv(checked("--cv", cv, 0, 1, "a share above 0 and at most 1, such as 0.2 for 20%"));
            return mostBias == null
                    ? goal
                    : goal.withMostBias(checked(
                            "--max-bias", mostBias, 0, 0.9, "a share above 0 and at most 0.9, such as 0.3 for 30%"));
        }
        if (width == null || cv != null) {
            throw new BadInputException("Say what precision you want with either --cv, such as --cv 0.2, or --width,"
                    + " such as --width 2.");
        }
        if (mostBias != null) {
            throw new BadInputException(
                    Location.of("--max-bias"), "It goes with --cv; intervals are judged by their coverage. Remove it.");
        }
        return Goal.width(checked(
                "--width",
                width,
                1,
                Double.MAX_VALUE,
                "the upper limit over the lower, so above 1, such as 1.5 for about 20% either way"));
    }

    private static double checked(String option, double value, double above, double most, String expected) {
        if (!(value > above && value <= most)) {
            throw new BadInputException(
                    Location.of(option), "It must be " + expected + ", but is " + Numbers.exact(value) + ".");
        }
        return value;
    }
}
