package org.kinne.simulate.cohort;

import org.apache.commons.rng.UniformRandomProvider;

/** The inner loop of the Wright-Fisher model, which takes several exactly uniform picks from each random word. */
final class UniformPicks {
    /** The picks of one word use this many of its 63 bits, so that under 1 word in 64 is rejected. */
    private static final int BITS_USED = 57;

    private UniformPicks() {}

    /**
     * Adds {@code count} offspring to {@code sizes}, whose first {@code families} entries are in use, and returns the
     * number in use afterwards. Parents are exchangeable, so any parent not yet seen takes the next free entry.
     */
    static int tally(int count, long parents, int[] sizes, int families, UniformRandomProvider random) {
        int perWord = BITS_USED / (Long.SIZE - Long.numberOfLeadingZeros(parents));
        long outcomes = 1;
        for (int i = 0; i < perWord; i++) {
            outcomes *= parents;
        }
        long seen = families;
        for (int left = count; left > 0; left -= perWord) {
            // The word is a binary fraction, and its digits in base N are the picks.
            long fraction = unbiasedWord(outcomes, random);
            for (int i = Math.min(left, perWord); i > 0; i--) {
                long beyondSeen = Math.multiplyHigh(fraction, 2 * parents) - seen;
                fraction = (fraction * parents) & Long.MAX_VALUE;
                long isOld = beyondSeen >> 63;
                sizes[(int) (seen + (beyondSeen & isOld))]++;
                seen += 1 + isOld;
            }
        }
        return (int) seen;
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
}
