package org.kinne.core;

import org.jspecify.annotations.Nullable;

/** A mistake that the user can mend. The message names the place, the cause and the mend; the exit code is 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location location;
    private final String problem;

    /** Takes the cause and the mend as whole sentences. */
    public BadInputException(Location location, String problem) {
        this(location, problem, null);
    }

    public BadInputException(Location location, String problem, @Nullable Throwable cause) {
        super(location.source().isEmpty() ? problem : location + ": " + problem, cause);
        this.location = location;
        this.problem = problem;
    }

    public BadInputException(String problem) {
        this(Location.NONE, problem);
    }

    /** Returns whether {@code error} is the input's fault: such an error itself, or one that ended a run. */
    public static boolean isBehind(Throwable error) {
        return error instanceof BadInputException || error.getCause() instanceof BadInputException;
    }

    public Location location() {
        return location;
    }

    /** Returns the message without the place. */
    public String problem() {
        return problem;
    }

    /** Returns this error, placed at {@code fallback} unless it already has a place. */
    public BadInputException orAt(Location fallback) {
        return location.source().isEmpty() ? new BadInputException(fallback, problem, this) : this;
    }
}
