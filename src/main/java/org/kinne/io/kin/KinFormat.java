package org.kinne.io.kin;

import java.util.stream.Stream;

/** The kinds of kinship file. */
public enum KinFormat {
    PEDIGREE("a pedigree", Applies.TO_PEDIGREES, Applies.TO_NAMED_COLUMNS),
    COLONY("COLONY's best configuration", Applies.TO_PEDIGREES, Applies.TO_NAMED_COLUMNS, "--clones"),
    COLONY_ARCHIVE("COLONY's archive of configurations", "--adults --ploidy --parents --config-weights"),
    COLONY_FAMILIES("COLONY's full-sib families", "--ploidy --parents"),
    SEQUOIA("a sequoia pedigree", Applies.TO_PEDIGREES, Applies.TO_NAMED_COLUMNS),
    CERVUS("a CERVUS parentage analysis", Applies.TO_PEDIGREES, "--id-column --cervus-confidence"),
    FRANZ("a FRANz parentage table", Applies.TO_PEDIGREES, "--id-column --min-probability"),
    FRANZ_PEDIGREE("a FRANz pedigree", "--adults --missing-parent"),
    PLINK("a PLINK pedigree", Applies.TO_PEDIGREES),
    PAIRS(
            "a list of sibling pairs",
            "--ploidy --sample-size --min-probability --relationship --half-sibs --close-links"),
    MATRIX("a comparison matrix", "--ploidy --relationship --close-links");

    private final String description;
    private final String options;

    KinFormat(String description, String... options) {
        this.description = description;
        this.options = String.join(" ", options);
    }

    String description() {
        return description;
    }

    /** Returns whether {@code option} is one that other formats use and this one does not. */
    boolean ignores(String option) {
        return !uses(option) && Stream.of(values()).anyMatch(format -> format.uses(option));
    }

    private boolean uses(String option) {
        return (" " + options + " ").contains(" " + option + " ");
    }

    private static final class Applies {
        static final String TO_PEDIGREES =
                "--by --adults --life-history --ploidy --parents --missing-parent --missing-code --real-id";
        static final String TO_NAMED_COLUMNS = "--id-column --mother-column --father-column --parent-column";

        private Applies() {}
    }
}
