package org.kinne.io.table;

/**
 * A column of an open {@link Table}.
 *
 * @param name as the file spells it
 * @param index from 0, not counting row names
 */
public record Column(String name, int index) {}
