package org.kinne.io.kin;

import java.util.List;
import java.util.stream.Collectors;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Remarks;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.Sibships;

/** Turns one group's offspring and parents into a cohort, and says how they were understood. */
final class BroodCohort {
    private final Brood brood;
    private final Roles roles;
    private final Breeding breeding;
    private final KinSource source;
    private final Remarks remarks;

    private BroodCohort(Brood brood, Roles roles, KinSource source, Remarks remarks) {
        this.brood = brood;
        this.roles = roles;
        this.breeding = breeding(brood, roles, source.settings().parents());
        this.source = source;
        this.remarks = remarks;
    }

    /** Returns the group, with the remarks about its file and then its own. */
    static KinData describe(Brood brood, Roles named, KinSource source, Grouping.Key key, Remarks remarks) {
        Roles roles = withoutEmptyRole(brood, named, source.settings().parents(), remarks);
        return new BroodCohort(brood, roles, source, remarks).describe(key);
    }

    /** Returns the cohort alone, for one of many reconstructions with both parents. */
    static Cohort of(Brood brood, KinSource source, Grouping.Key key) {
        BroodCohort maker = new BroodCohort(brood, Roles.BOTH, source, new Remarks());
        return maker.cohort(KinSettings.MissingParent.SKIP, key, maker.remarks);
    }

    private KinData describe(Grouping.Key key) {
        noteBreeding();
        new BroodChecks(brood, roles, breeding, source.format(), remarks).run();
        KinSettings.MissingParent rule = source.settings().parents().missing();
        boolean skips = rule == KinSettings.MissingParent.SKIP;
        Cohort cohort = cohort(rule, key, remarks);
        Cohort other = null;
        if (roles.filled().stream().anyMatch(role -> brood.missing(role) > 0)) {
            noteMissing(skips);
            other = cohort(
                    skips ? KinSettings.MissingParent.UNIQUE : KinSettings.MissingParent.SKIP, key, new Remarks());
        }
        return new KinData(
                source.table().name(),
                key.label(),
                brood.size(),
                cohort,
                other,
                List.of(),
                remarks.reading(),
                remarks.warnings());
    }

    /** A column in which nobody is known would leave Ne undefined, although the other sex has an answer. */
    private static Roles withoutEmptyRole(Brood brood, Roles roles, KinSettings.Parents settings, Remarks remarks) {
        boolean mothers = brood.missing(Brood.MOTHER) < brood.size();
        boolean fathers = brood.missing(Brood.FATHER) < brood.size();
        if (roles != Roles.BOTH
                || mothers == fathers
                || settings.missing() == KinSettings.MissingParent.UNIQUE
                || settings.pooling() == KinSettings.Pooling.POOLED) {
            return roles;
        }
        remarks.warn("No " + (mothers ? "father" : "mother") + " is known, so only the effective number of "
                + (mothers ? "mothers" : "fathers") + " is estimated.");
        return Roles.of(mothers, fathers);
    }

    private static Breeding breeding(Brood brood, Roles roles, KinSettings.Parents settings) {
        return switch (roles) {
            case MOTHER -> Breeding.MOTHERS;
            case FATHER -> Breeding.FATHERS;
            case PARENT -> Breeding.ONE_SEX;
            case UNSEXED -> settings.breeding(true);
            // With *n among the mothers, #n among the fathers only means that the columns were swapped.
            case BOTH ->
                settings.breeding(brood.hasParent(Brood.FATHER, ParentIds::isInferredMother)
                        && !brood.hasParent(Brood.MOTHER, ParentIds::isInferredFather));
        };
    }

    private void noteBreeding() {
        KinSettings.Parents settings = source.settings().parents();
        if (breeding == Breeding.MONOECIOUS && settings.pooling() == null) {
            remarks.note((roles == Roles.UNSEXED
                            ? "The parents carry no sex, so both columns are one pool"
                            : "COLONY's #n stands among the fathers, so the species is taken as monoecious")
                    + " (--parents separate changes that).");
        } else if (breeding == Breeding.DIPLOID && !source.settings().given().contains("--ploidy")) {
            remarks.note("The species is taken as diploid, with two sexes (--ploidy and --parents change that).");
        } else if (roles.filled().size() == 1
                && (settings.pooling() != null || settings.ploidy() == KinSettings.Ploidy.HAPLODIPLOID)) {
            remarks.warn("--ploidy and --parents need both parents of the offspring, and were ignored.");
        }
    }

    private void noteMissing(boolean skips) {
        List<String> spellings = brood.missingSpellings().stream()
                .map(spelling -> spelling.isEmpty() ? "(empty)" : spelling)
                .toList();
        remarks.note("Of " + brood.size() + " offspring, "
                + roles.filled().stream()
                        .map(role -> brood.missing(role) + " have no " + roles.word(role))
                        .collect(Collectors.joining(" and "))
                + " (written " + Remarks.examples(spellings) + "); "
                + (skips ? "they are left out for that parent." : "each is a family of one."));
    }

    private Cohort cohort(KinSettings.MissingParent rule, Grouping.Key key, Remarks about) {
        List<int[]> columns = roles.filled().stream().map(brood::column).toList();
        int parents = brood.parents().size();
        if (rule == KinSettings.MissingParent.UNIQUE) {
            for (int[] column : columns) {
                for (int i = 0; i < column.length; i++) {
                    column[i] = column[i] == Parentage.UNKNOWN ? parents++ : column[i];
                }
            }
        }
        Cohort cohort = columns.size() == 2
                ? Cohort.of(breeding, new Parentage(columns.get(0), columns.get(1)))
                : Cohort.of(breeding, Sibships.of(FamilySizes.of(Brood.familySizes(columns.get(0), parents))));
        return source.adults()
                .map(adults -> adults.addTo(cohort, brood, key, about))
                .orElse(cohort);
    }
}
