package org.kinne.core;

import java.util.Comparator;
import java.util.List;

/** The names of estimated quantities, by which an estimate finds its truth. */
public final class Quantities {
    public static final String NE = "Ne";
    public static final String NE_MOTHERS = "Ne_mothers";
    public static final String NE_FATHERS = "Ne_fathers";
    public static final String NE_REALISED = "Ne_realised";
    public static final String NB = "Nb";
    public static final String N = "N";
    public static final String INVERSE_N = "1/N";
    public static final String NE_OVER_N = "Ne/N";
    public static final String C = "c";
    public static final String SKEW = "skew";
    public static final String PARENTS = "parents";
    public static final String MEAN = "mean";
    public static final String SHAPE = "shape";
    public static final String RATE = "rate";
    public static final String LOG_LIKELIHOOD = "log_likelihood";

    private static final List<String> LEADING = List.of(
            NE, NE_MOTHERS, NE_FATHERS, NE_REALISED, NB, N, INVERSE_N, NE_OVER_N, C, SKEW, PARENTS, MEAN, SHAPE, RATE);

    /** The order of rows in a summary: the main quantities first, the others alphabetically. */
    public static final Comparator<String> ORDER = Comparator.<String>comparingInt(
                    name -> LEADING.contains(name) ? LEADING.indexOf(name) : LEADING.size())
            .thenComparing(Comparator.naturalOrder());

    private Quantities() {}
}
