package org.kinne.core;

/** A failure that is not the input's fault, such as a full disk, with a message for the user; the exit code is 1. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
