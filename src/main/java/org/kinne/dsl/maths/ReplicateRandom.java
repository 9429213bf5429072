package org.kinne.dsl.maths;

import java.util.Random;
import org.kinne.core.BadInputException;
import org.kinne.dsl.language.Call;

/** A script's {@code random}: the stream of whichever call is in progress, as the class that Groovy's shuffles take. */
public final class ReplicateRandom extends Random {
    private static final long serialVersionUID = 1L;

    public static final ReplicateRandom INSTANCE = new ReplicateRandom();

    private final boolean ready;

    private ReplicateRandom() {
        super(0);
        ready = true;
    }

    @Override
    protected int next(int bits) {
        return Call.current().stream().nextInt() >>> (Integer.SIZE - bits);
    }

    /** The inherited method keeps a spare draw, which would leak from one replicate into another. */
    @Override
    public synchronized double nextGaussian() {
        return Distributions.normal(0, 1).draw().doubleValue();
    }

    /** Random's constructor calls this. */
    @Override
    public synchronized void setSeed(long seed) {
        if (ready) {
            throw new BadInputException("A replicate's stream cannot be reseeded. Set the study's seed.");
        }
    }
}
