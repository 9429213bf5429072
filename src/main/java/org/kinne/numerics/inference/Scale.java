package org.kinne.numerics.inference;

/** How a quantity varies, which decides the coordinate in which it is searched. */
public enum Scale {
    /** By amounts. It may be zero or negative. */
    LINEAR,
    /** By factors. It is positive, and reaches zero only as a limit. */
    LOG
}
