package org.kinne.numerics;

import java.nio.ByteBuffer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.kinne.core.Checksums;

/** A numbered family of independent random streams, fixed by a seed and by words that say what they are for. */
public final class RandomStreams {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final long[] key = new long[4];

    public RandomStreams(long seed, String... purpose) {
        ByteBuffer.wrap(Checksums.digest(seed + "\0" + String.join("\0", purpose)))
                .asLongBuffer()
                .get(key);
    }

    /** Returns stream number {@code index} at its start. */
    public UniformRandomProvider stream(long index) {
        long step = index * GOLDEN_RATIO;
        return new XoShiRo256PlusPlus(mix(key[0] + step), mix(key[1] + step), mix(key[2] + step), mix(key[3] + step));
    }

    /** SplitMix64's finaliser, which Commons RNG keeps private. */
    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
