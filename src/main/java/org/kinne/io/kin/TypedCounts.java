package org.kinne.io.kin;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.kinship.Breeding;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.kinship.SampledParents;
import org.kinne.kinship.Sibships;

/** Reads kinship that is typed on the command line: family sizes, or counts of pairs. */
public final class TypedCounts {
    private static final Location COUNTS = Location.of("--counts");
    private static final Location SIZES = Location.of("--family-sizes");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
    private static final Pattern EQUALS = Pattern.compile("\\s*=\\s*");
    private static final int MOST = 1_000_000_000;

    private static final List<String> ONE_SEX = List.of("offspring", "sib-pairs", "mothers", "mother-offspring-pairs");
    private static final List<String> UNSEXED =
            List.of("offspring", "half-sib-pairs", "full-sib-pairs", "adults", "parent-offspring-pairs");

    private final Node.Mapping counts;
    private final int offspring;

    private TypedCounts(Node.Mapping counts) {
        this.counts = counts;
        this.offspring = (int) count("offspring", 1, MOST);
    }

    /** Reads sizes such as {@code 5,3,1,1}. */
    public static KinData familySizes(String text) {
        Option<Long> size = Option.whole("a family size", "", 0, MOST);
        int[] sizes = items(text)
                .mapToInt(item -> size.parse(new Node.Scalar(item, SIZES)).intValue())
                .toArray();
        FamilySizes families = FamilySizes.of(sizes);
        if (families.offspring() == 0) {
            throw new BadInputException(SIZES, "There are no offspring. Give sizes such as 5,3,1,1.");
        }
        Remarks remarks = new Remarks();
        remarks.note(families.families() + " families hold " + families.offspring() + " offspring.");
        if (families.families(1) == 0 && families.families(2) > 0) {
            remarks.warn("No family has one member. Offspring without siblings must be listed as 1, or Ne is too low.");
        }
        return KinData.of(SIZES.source(), Cohort.of(families), remarks);
    }

    /** Reads counts such as {@code offspring=100,sib-pairs=12}. */
    public static KinData pairCounts(String text) {
        List<Node.Entry> entries = items(EQUALS.matcher(text).replaceAll("="))
                .map(TypedCounts::entry)
                .toList();
        Node.Mapping counts = new Node.Mapping(entries, COUNTS);
        counts.allowOnly(
                Stream.concat(ONE_SEX.stream(), UNSEXED.stream()).distinct().toList(), "the counts");
        boolean unsexed = counts.find("half-sib-pairs")
                .or(() -> counts.find("full-sib-pairs"))
                .isPresent();
        counts.allowOnly(unsexed ? UNSEXED : ONE_SEX, unsexed ? "counts with half-sib-pairs" : "counts with sib-pairs");
        TypedCounts typed = new TypedCounts(counts);
        return KinData.of(COUNTS.source(), unsexed ? typed.unsexed() : typed.oneSex(), new Remarks());
    }

    private static Stream<String> items(String text) {
        return SEPARATOR.splitAsStream(text).filter(item -> !item.isEmpty());
    }

    private static Node.Entry entry(String item) {
        String[] parts = item.split("=", 2);
        if (parts.length < 2) {
            throw new BadInputException(
                    COUNTS, "'" + item + "' is not KEY=NUMBER. Write counts as offspring=1000,sib-pairs=12.");
        }
        return new Node.Entry(parts[0], COUNTS, new Node.Scalar(parts[1], COUNTS));
    }

    private Cohort oneSex() {
        long pairs = count("sib-pairs", 0, Long.MAX_VALUE);
        checkSiblings("sib-pairs=" + pairs, pairs);
        return withAdults(
                Cohort.of(Breeding.ONE_SEX, Sibships.ofPairs(offspring, pairs)), "mothers", ONE_SEX.get(3), 1);
    }

    private Cohort unsexed() {
        long half = count("half-sib-pairs", 0, Long.MAX_VALUE / 2);
        long full = count("full-sib-pairs", 0, Long.MAX_VALUE / 2);
        checkSiblings("half-sib-pairs=" + half + " plus full-sib-pairs=" + full, half + full);
        return withAdults(Cohort.ofUnsexedPairs(offspring, half, full), "adults", UNSEXED.get(4), 2);
    }

    private void checkSiblings(String what, long pairs) {
        if (pairs > Sibships.pairsAmong(offspring)) {
            throw new BadInputException(
                    COUNTS,
                    what + " is more than the " + Sibships.pairsAmong(offspring) + " comparisons among " + offspring
                            + " offspring. Count each pair once.");
        }
    }

    private Cohort withAdults(Cohort cohort, String adultsKey, String pairsKey, int parentsEach) {
        if (counts.find(adultsKey).isEmpty() && counts.find(pairsKey).isEmpty()) {
            return cohort;
        }
        int adults = (int) count(adultsKey, 0, MOST);
        long pairs = count(pairsKey, 0, Long.MAX_VALUE);
        long possible = (long) offspring * Math.min(adults, parentsEach);
        if (pairs > possible) {
            throw new BadInputException(
                    COUNTS,
                    pairsKey + "=" + pairs + " is more than the " + possible + " that the comparisons of " + offspring
                            + " offspring with " + adults + " " + adultsKey + " can give. Check the counts.");
        }
        return cohort.withAdults(0, new SampledParents(adults, pairs, OptionalInt.empty()));
    }

    private long count(String key, long least, long most) {
        return Option.whole(key, "", least, most).parse(counts.require(key, "the counts"));
    }
}
