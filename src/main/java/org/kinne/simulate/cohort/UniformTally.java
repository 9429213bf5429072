package org.kinne.simulate.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.kinship.FamilySizes;

/**
 * The Wright-Fisher model, made fast. Parents are exchangeable, so they are kept in descending order of family size:
 * the only state is how many have at least 1, 2, 3... offspring. A draw costs time in the size of the family it joins.
 */
final class UniformTally implements Tally {
    /** The picks of one random word use this many of its 63 bits, so that under 1 word in 64 is rejected. */
    private static final int BITS_USED = 57;

    private final long parents;
    private final long cohortSize;
    private final int perWord;
    /** Entry j counts the parents with at least j offspring. The last entry is always 0. */
    private int[] atLeast;

    UniformTally(long parents, long cohortSize) {
        this.parents = parents;
        this.cohortSize = cohortSize;
        perWord = BITS_USED / (Long.SIZE - Long.numberOfLeadingZeros(parents));
        atLeast = new int[perWord + 8];
    }

    @Override
    public void draw(int count, UniformRandomProvider random) {

        long outcomes = 1;
        for (int i = 0; i < perWord; i++) {
            outcomes *= parents;
        }
        for (int left = count; left > 0; left -= perWord) {
            // No pick of this word can then run off the end.
            if (atLeast[atLeast.length - perWord - 1] > 0) {
                atLeast = Arrays.copyOf(atLeast, 2 * atLeast.length);
            }
            pick(unbiasedWord(outcomes, random), Math.min(left, perWord));
        }
    }

    /** The word is a binary fraction, and its digits in base N are the picks. With no call, the loop stays in registers. */
    private void pick(long word, int picks) {
        int[] counts = atLeast;
        long one = counts[1];
        long two = counts[2];
        long three = counts[3];
        long fraction = word;
        for (long left = picks; left != 0; left--) {
            long rank = Math.multiplyHigh(fraction, 2 * parents);
            fraction = (fraction * parents) & Long.MAX_VALUE;
            if (rank < three) {
                int size = 4;
                while (rank < counts[size]) {
                    size++;
                }
                counts[size]++;
            } else {
                // Sign bits, because the processor could not predict these branches.
                long hasOne = (rank - one) >>> 63;
                long hasTwo = (rank - two) >>> 63;
                one += 1 - hasOne;
                two += hasOne - hasTwo;
                three += hasTwo;
            }
        }
        counts[1] = (int) one;
        counts[2] = (int) two;
        counts[3] = (int) three;
    }

    /** Lemire's rejection, after which every one of the {@code outcomes} is given by equally many 63-bit words. */
    private static long unbiasedWord(long outcomes, UniformRandomProvider random) {
        while (true) {
            long word = random.nextLong() >>> 1;
            long remainder = (word * outcomes) & Long.MAX_VALUE;
            if (remainder >= outcomes || remainder >= (Long.MAX_VALUE % outcomes + 1) % outcomes) {
                return word;
            }
        }
    }

    @Override
    public FamilySizes familySizes() {
        int largest = 0;
        while (atLeast[largest + 1] > 0) {
            largest++;
        }
        int[] exactly = new int[largest + 1];
        for (int size = 1; size < exactly.length; size++) {
            exactly[size] = atLeast[size] - atLeast[size + 1];
        }
        return FamilySizes.ofCounts(exactly);
    }

    @Override
    public long cohortSize() {
        return cohortSize;
    }

    @Override
    public double drawSibChance(UniformRandomProvider random) {
        return 1 / (double) parents;
    }
}
