package org.kinne.core;

/** The sources that estimators and populations cite. */
public final class Citations {
    public static final String CHANG_AYRANCI =
            "Chang L, Ayranci YF (2024). An attempt to improve CKMR estimator by multi-siblings set. ConGen report.";
    public static final String AKITA = "Akita T (2020). Nearly unbiased estimator of contemporary Ne/N based on kinship"
            + " relationships. Ecology and Evolution 10:10343-10352. doi:10.1002/ece3.6421";

    public static final String VARCKMR = "Babyn and colleagues, varCKMR, github.com/jgbabyn/varCKMR";

    private Citations() {}
}
