package org.kinne.study.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Where blocks are computed. */
public interface Engine {
    /**
     * Computes the blocks and hands each result to {@code receiver} on the calling thread, in any order. It returns
     * early, dropping unfinished blocks, once {@code stopping} is true.
     */
    void run(Plan plan, List<Block> blocks, Consumer<BlockResult> receiver, BooleanSupplier stopping);
}
