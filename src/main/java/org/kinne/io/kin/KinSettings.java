package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.io.table.TableSettings;
import org.kinne.kinship.Breeding;

/**
 * What the user said about kinship files. Whatever is null is told from the file, or is asked for where it is needed.
 *
 * @param by the columns that split a file into groups
 * @param adults the table of sampled candidate parents
 * @param given the names of the options that were given, so that none is ignored in silence
 */
public record KinSettings(
        TableSettings table,
        @Nullable KinFormat format,
        List<String> by,
        @Nullable Path adults,
        Columns columns,
        Parents parents,
        Calls calls,
        Pairs pairs,
        Set<String> given) {
    /** Diploid, or with haploid males. */
    public enum Ploidy {
        DIPLOID,
        HAPLODIPLOID
    }

    /** Whether mothers and fathers are two sexes, or one pool as in a monoecious species. */
    public enum Pooling {
        SEPARATE,
        POOLED
    }

    /** Whether a missing parent was not determined, or has no other offspring in the sample. */
    public enum MissingParent {
        SKIP,
        UNIQUE
    }

    /** The least confidence of an assignment by CERVUS that is used. */
    public enum Confidence {
        ANY,
        RELAXED,
        STRICT
    }

    /** Whether every member of a clone counts, or the clone counts once. */
    public enum Clones {
        ALL,
        ONCE
    }

    /** How archived reconstructions are weighted. */
    public enum Weights {
        LIKELIHOOD,
        EQUAL
    }

    /** The columns that the user chose. */
    public record Columns(
            @Nullable String id,
            @Nullable String mother,
            @Nullable String father,
            @Nullable String parent) {}

    /**
     * What the parents in a file mean.
     *
     * @param missingCodes further spellings of a missing parent
     * @param realIds IDs that are parents although they look like a missing one
     */
    public record Parents(
            Ploidy ploidy,
            @Nullable Pooling pooling,
            MissingParent missing,
            List<String> missingCodes,
            List<String> realIds) {
        /** Returns the breeding of a cohort with two parents, given whether the file shows them to be one pool. */
        Breeding breeding(boolean looksPooled) {
            boolean pooled = pooling == null ? looksPooled : pooling == Pooling.POOLED;
            if (pooled && ploidy == Ploidy.HAPLODIPLOID) {
                throw new BadInputException("Haplodiploids have two sexes, but these parents form one pool. Leave out"
                        + " --ploidy haplodiploid, or give --parents separate.");
            }
            if (pooled) {
                return Breeding.MONOECIOUS;
            }
            return ploidy == Ploidy.HAPLODIPLOID ? Breeding.HAPLODIPLOID : Breeding.DIPLOID;
        }
    }

    /**
     * Which of a program's calls are used, and how.
     *
     * @param lifeHistory a table by ID that holds the columns of {@code --by}
     */
    public record Calls(
            @Nullable Double minProbability,
            Confidence confidence,
            Clones clones,
            Weights weights,
            @Nullable Path lifeHistory) {}

    /**
     * What a list of pairs leaves unsaid.
     *
     * @param halfSibs a second list, of half-sib pairs
     * @param closeLinks whether siblings of siblings are made siblings
     */
    public record Pairs(
            @Nullable Integer sampleSize,
            @Nullable Relationship relationship,
            @Nullable Path halfSibs,
            boolean closeLinks) {}
}
