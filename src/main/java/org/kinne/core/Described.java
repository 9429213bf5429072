package org.kinne.core;

import java.util.List;

/** Something that users choose by name, with what {@code kinne list}, the schema and the reports say about it. */
public interface Described {
    String name();

    /** Returns one sentence on what it is. */
    String summary();

    List<Option<?>> options();

    /** Returns the references that a report should cite. */
    List<String> citations();
}
