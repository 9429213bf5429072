package org.kinne.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kinne.core.Names;
import org.kinne.io.kin.KinData;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.Parentage;
import org.kinne.kinship.SampledParents;
import org.kinne.kinship.Sibships;

/** The data in brief, as {@code estimate} reports them. */
final class CohortSummary {
    private static final List<String> ALWAYS_IN_JSON =
            List.of("maternal_sib_pairs", "paternal_sib_pairs", "full_sib_pairs");

    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final boolean forPrograms;
    private final boolean monoecious;

    private CohortSummary(boolean forPrograms, boolean monoecious) {
        this.monoecious = monoecious;
        this.forPrograms = forPrograms;
    }

    /** Returns the fields by name. Programs also get the family sizes, and null for a count that the data lack. */
    static Map<String, Object> of(KinData data, boolean forPrograms) {
        CohortSummary summary = new CohortSummary(forPrograms, data.cohort().breeding() == Breeding.MONOECIOUS);
        Map<String, Object> fields = summary.fields;
        fields.put("offspring", data.offspring());
        summary.addKinship(data.cohort());
        data.cohort().cohortSize().ifPresent(size -> fields.put("cohort_size", size));
        if (!data.reconstructions().isEmpty()) {
            fields.put("configurations", data.reconstructions().size());
        }
        if (forPrograms) {
            ALWAYS_IN_JSON.forEach(field -> fields.putIfAbsent(field, Double.NaN));
            fields.put("breeding", Names.of(data.cohort().breeding()));
        }
        return fields;
    }

    private void addKinship(Cohort cohort) {
        Sibships first = cohort.pools().get(0);
        switch (cohort.breeding()) {
            case ONE_SEX -> addPool(first, "", "parent");
            case MOTHERS -> addPool(first, "maternal_", "mother");
            case FATHERS -> addPool(first, "paternal_", "father");
            case DIPLOID, HAPLODIPLOID -> {
                addPool(first, "maternal_", "mother");
                addPool(cohort.pools().get(1), "paternal_", "father");
                fields.put("full_sib_pairs", cohort.fullSibPairs());
            }
            case MONOECIOUS -> {
                addPool(first, "", "parent");
                fields.put("full_sib_pairs", cohort.fullSibPairs());
                Optional.ofNullable(cohort.parentage()).ifPresent(parentage -> fields.put("selfed", selfed(parentage)));
            }
            case UNSEXED -> {
                fields.put("half_sib_pairs", first.pairs() - 2 * cohort.fullSibPairs());
                fields.put("full_sib_pairs", cohort.fullSibPairs());
                addAdults(first, "parent");
            }
        }
    }

    private void addPool(Sibships pool, String side, String parent) {
        // In a table, "known mothers" would pass for the number of different ones.
        String known = monoecious ? "links_to_a_parent" : "offspring_with_a_" + parent;
        fields.put(forPrograms ? "known_" + parent + "s" : known, pool.offspring());
        fields.put(side + "sib_pairs", pool.pairs());
        FamilySizes families = pool.families();
        if (families != null) {
            fields.put(side + "families", families.families());
            fields.put("largest_" + side + "family", families.largest());
            if (forPrograms) {
                Map<String, Integer> spectrum = new LinkedHashMap<>();
                for (int k = 0; k < families.distinctSizes(); k++) {
                    spectrum.put(String.valueOf(families.sizeAt(k)), families.countAt(k));
                }
                fields.put(side + "family_sizes", spectrum);
            }
        }
        addAdults(pool, parent);
    }

    private void addAdults(Sibships pool, String parent) {
        SampledParents adults = pool.adults();
        if (adults != null) {
            fields.put("sampled_" + parent + "s", adults.sampled());
            fields.put(parent + "_offspring_pairs", adults.pairs());
        }
    }

    private static long selfed(Parentage parentage) {
        return IntStream.range(0, parentage.offspring())
                .filter(i -> parentage.mother(i) != Parentage.UNKNOWN && parentage.mother(i) == parentage.father(i))
                .count();
    }
}
