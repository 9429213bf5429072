package org.kinne.dsl.language;

/** A script changed, or could change, something that all replicates share. */
final class SharedStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final String REASON = " Replicates run in any order on several threads, so results would change from"
            + " run to run. Declare it inside the closure with 'def', or work on a copy such as list.collect().";

    private SharedStateException(String problem) {
        super(problem + REASON);
    }

    /** Takes a phrase such as "the variable 'count'". */
    static SharedStateException changed(String what) {
        return new SharedStateException("The script changes " + what + ", which is shared by all replicates.");
    }

    static SharedStateException changeable(String name, Object value) {
        return new SharedStateException("The " + value.getClass().getSimpleName() + " in '" + name
                + "' can change, and is shared by all replicates.");
    }
}
