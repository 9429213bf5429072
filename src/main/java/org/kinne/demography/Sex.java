package org.kinne.demography;

import java.util.List;
import org.kinne.core.Names;

/** The sex of an animal, or of the parent through which two animals are related. */
public enum Sex {
    FEMALE,
    MALE,
    /** Not recorded, or not used. */
    UNKNOWN;

    /** The sexes of a mother and a father. */
    public static final List<Sex> BOTH = List.of(FEMALE, MALE);

    /** Returns the sexes that this one may be. */
    public List<Sex> possible() {
        return this == UNKNOWN ? BOTH : List.of(this);
    }

    /** Returns the position of a known sex in {@link #BOTH}. */
    public int index() {
        return this == MALE ? 1 : 0;
    }

    /** Returns the name of a rate of this sex, such as {@code survival_female}. */
    public String qualify(String rate) {
        return this == UNKNOWN ? rate : rate + "_" + Names.of(this);
    }
}
