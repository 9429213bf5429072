package org.kinne.kinship;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;

/**
 * The sparse vector S, where S_j families have exactly j sampled members, and the sibling sets Y = M S, where Y_i sets
 * of i offspring share a parent and M[i][j] = C(j, i).
 */
public final class FamilySizes {
    /** Size and number of families, alternating, by ascending size. */
    private final int[] spectrum;

    private final int offspring;
    private final int families;
    private final long pairs;

    private FamilySizes(int[] spectrum) {
        this.spectrum = spectrum;
        long members = 0;
        int count = 0;
        long pairCount = 0;
        for (int i = 0; i < spectrum.length; i += 2) {
            long size = spectrum[i];
            members += size * spectrum[i + 1];
            count += spectrum[i + 1];
            pairCount += size * (size - 1) / 2 * spectrum[i + 1];
        }
        if (members > Integer.MAX_VALUE) {
            throw new BadInputException(
                    "The families hold " + members + " offspring; the limit is " + Integer.MAX_VALUE + ".");
        }
        this.offspring = (int) members;
        this.families = count;
        this.pairs = pairCount;
    }

    /** Takes each family's number of sampled offspring; zeros are ignored. */
    public static FamilySizes of(int... sizes) {
        return ofFirst(sizes, sizes.length);
    }

    /** Takes the first {@code length} entries of {@code sizes}, which is neither kept nor changed. */
    public static FamilySizes ofFirst(int[] sizes, int length) {
        // The bitwise or is below twice the largest size, and negative if any size is.
        int bound = 0;
        for (int i = 0; i < length; i++) {
            bound |= sizes[i];
        }
        if (bound < 0) {
            throw new IllegalArgumentException("A family size is negative");
        }
        if (bound > 16L * length + 1024) {
            Map<Integer, Integer> counts = new HashMap<>();
            Arrays.stream(sizes, 0, length).forEach(size -> counts.merge(size, 1, Integer::sum));
            return ofCounts(counts);
        }
        int[] counts = new int[bound + 1];
        for (int i = 0; i < length; i++) {
            counts[sizes[i]]++;
        }
        return ofCounts(counts);
    }

    /** Takes S itself: {@code counts[j]} families have j members. Index 0 is ignored. */
    public static FamilySizes ofCounts(int[] counts) {
        int distinct = 0;
        for (int size = 1; size < counts.length; size++) {
            if (counts[size] < 0) {
                throw new IllegalArgumentException("A number of families is negative");
            }
            distinct += Integer.signum(counts[size]);
        }
        int[] spectrum = new int[2 * distinct];
        for (int size = 1, at = 0; at < spectrum.length; size++) {
            if (counts[size] > 0) {
                spectrum[at++] = size;
                spectrum[at++] = counts[size];
            }
        }
        return new FamilySizes(spectrum);
    }

    /** Takes S as a map from family size to number of families. */
    public static FamilySizes ofCounts(Map<Integer, Integer> counts) {
        if (counts.entrySet().stream().anyMatch(entry -> entry.getKey() < 0 || entry.getValue() < 0)) {
            throw new IllegalArgumentException("A family size or count is negative: " + counts);
        }
        return new FamilySizes(new TreeMap<>(counts)
                .entrySet().stream()
                        .filter(entry -> entry.getKey() > 0 && entry.getValue() > 0)
                        .flatMapToInt(entry -> IntStream.of(entry.getKey(), entry.getValue()))
                        .toArray());
    }

    /** Inverts Y = M S by back-substitution. {@code sets} holds Y_1 = n, Y_2, and so on. */
    public static FamilySizes ofSets(List<BigInteger> sets) {
        BigInteger[] unexplained = sets.toArray(BigInteger[]::new);
        int[] counts = new int[unexplained.length + 1];
        for (int size = unexplained.length; size >= 1; size--) {
            BigInteger count = unexplained[size - 1];
            if (count.signum() < 0 || count.bitLength() >= Integer.SIZE) {
                throw new IllegalArgumentException(
                        "No sample has these sibling sets: S_" + size + " would be " + count);
            }
            counts[size] = count.intValue();
            if (counts[size] > 0) {
                addSets(unexplained, size, count.negate());
            }
        }
        return ofCounts(counts);
    }

    /** Returns Y_1 up to Y_largest, exactly. Their digits grow with the largest family. */
    public List<BigInteger> exactSets() {
        BigInteger[] sets = new BigInteger[largest()];
        Arrays.fill(sets, BigInteger.ZERO);
        for (int k = 0; k < distinctSizes(); k++) {
            addSets(sets, sizeAt(k), BigInteger.valueOf(countAt(k)));
        }
        return List.of(sets);
    }

    /** Adds count C(size, i) to each Y_i. */
    private static void addSets(BigInteger[] sets, int size, BigInteger count) {
        BigInteger term = count;
        for (int i = 1; i <= size; i++) {
            term = term.multiply(BigInteger.valueOf(size - i + 1L)).divide(BigInteger.valueOf(i));
            sets[i - 1] = sets[i - 1].add(term);
        }
    }

    /** Returns n. */
    public int offspring() {
        return offspring;
    }

    /** Returns K, the number of families. */
    public int families() {
        return families;
    }

    /** Returns S_size. */
    public int families(int size) {
        for (int k = 0; k < distinctSizes() && sizeAt(k) <= size; k++) {
            if (sizeAt(k) == size) {
                return countAt(k);
            }
        }
        return 0;
    }

    /** Returns Y_2. */
    public long pairs() {
        return pairs;
    }

    /** Returns the size of the largest family, or 0 when there is none. */
    public int largest() {
        return spectrum.length == 0 ? 0 : spectrum[spectrum.length - 2];
    }

    /** Returns how many different sizes occur; {@link #sizeAt} and {@link #countAt} index them in ascending order. */
    public int distinctSizes() {
        return spectrum.length / 2;
    }

    public int sizeAt(int index) {
        return spectrum[2 * index];
    }

    public int countAt(int index) {
        return spectrum[2 * index + 1];
    }

    /** Returns each family's size, largest first. */
    public int[] toArray() {
        int[] sizes = new int[families];
        for (int k = 0, end = families; k < distinctSizes(); end -= countAt(k++)) {
            Arrays.fill(sizes, end - countAt(k), end, sizeAt(k));
        }
        return sizes;
    }

    /** Returns Y_order, which is infinite where it overflows a double. */
    public double sets(int order) {
        double sum = 0;
        for (int k = distinctSizes() - 1; k >= 0 && sizeAt(k) >= order; k--) {
            sum += countAt(k) * BinomialCoefficientDouble.value(sizeAt(k), order);
        }
        return sum;
    }

    /** Returns ln Y_order, which never overflows and is minus infinity when there is no such set. */
    public double logSets(int order) {
        if (order > largest()) {
            return Double.NEGATIVE_INFINITY;
        }
        double scale = LogBinomialCoefficient.value(largest(), order);
        double sum = countAt(distinctSizes() - 1);
        for (int k = distinctSizes() - 2; k >= 0 && sizeAt(k) >= order; k--) {
            sum += countAt(k) * Math.exp(LogBinomialCoefficient.value(sizeAt(k), order) - scale);
        }
        return scale + Math.log(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FamilySizes that && Arrays.equals(spectrum, that.spectrum);
    }

    @Override
    public int hashCode() {
        // A small multiplier would collide often, as the entries are small and trade off against each other.
        int hash = 0;
        for (int entry : spectrum) {
            hash = (hash + entry) * 0x9e3779b1;
        }
        return hash;
    }

    @Override
    public String toString() {
        return IntStream.range(0, distinctSizes())
                .mapToObj(k -> "S_" + sizeAt(k) + "=" + countAt(k))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
