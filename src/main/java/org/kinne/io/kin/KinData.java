package org.kinne.io.kin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.table.Remarks;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.Reconstruction;

/**
 * One group of a kinship file.
 *
 * @param offspring the number read, whether or not their parents are known
 * @param otherMissingRule the cohort under the other meaning of a missing parent, or null when none is missing
 * @param reconstructions the plausible cohorts, where the file holds several
 * @param reading sentences on what was read and left out
 */
public record KinData(
        String source,
        @Nullable String group,
        int offspring,
        Cohort cohort,
        @Nullable Cohort otherMissingRule,
        List<Reconstruction> reconstructions,
        List<String> reading,
        List<String> warnings) {
    public KinData {
        reconstructions = List.copyOf(reconstructions);
        reading = List.copyOf(reading);
        warnings = List.copyOf(warnings);
    }

    static KinData of(String source, Cohort cohort, Remarks remarks) {
        return new KinData(
                source, null, cohort.offspring(), cohort, null, List.of(), remarks.reading(), remarks.warnings());
    }

    /** Returns the file and the group, for messages. */
    public Location location() {
        return Location.of(group == null ? source : source + ", group " + group);
    }

    /** Returns these data as a sample from a cohort of known size. */
    public KinData withCohortSize(long size) {
        try {
            return new KinData(
                    source,
                    group,
                    offspring,
                    cohort.withCohortSize(size),
                    otherMissingRule,
                    reconstructions.stream()
                            .map(each -> new Reconstruction(each.cohort().withCohortSize(size), each.weight()))
                            .toList(),
                    reading,
                    warnings);
        } catch (BadInputException e) {
            throw e.orAt(location());
        }
    }

    KinData withReconstructions(List<Reconstruction> plausible) {
        return new KinData(source, group, offspring, cohort, otherMissingRule, plausible, reading, warnings);
    }
}
