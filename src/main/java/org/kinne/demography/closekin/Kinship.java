package org.kinne.demography.closekin;

/** The kinds of pair that the close-kin model counts. */
public enum Kinship {
    PARENT_OFFSPRING,
    /** Born in different years to a shared parent; or grandparent and grandchild, where those look the same. */
    HALF_SIB,
    /** Born in the same year to a shared parent. */
    SAME_COHORT
}
