package org.kinne.dsl.language;

import groovy.lang.Reference;
import org.jspecify.annotations.Nullable;

/** Takes the place of the box in which closures share a variable, and refuses a new value. */
final class Constant extends Reference<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    private final String name;

    Constant(String name) {
        this.name = name;
    }

    /** The value comes after the box, since a recursive closure holds its own. */
    void fix(@Nullable Object value) {
        super.set(value);
    }

    @Override
    public void set(@Nullable Object changed) {
        throw SharedStateException.changed("the variable '" + name + "'");
    }
}
