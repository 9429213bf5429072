package org.kinne.dsl.maths;

/** A distribution was given parameters that it cannot have. In a likelihood this marks an impossible point. */
public final class ImpossibleLawException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    ImpossibleLawException(String message) {
        super(message);
    }
}
