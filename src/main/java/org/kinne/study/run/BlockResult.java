package org.kinne.study.run;

import java.io.Serializable;

/**
 * What a block produced, as bytes that can cross threads and machines.
 *
 * @param tally from {@link org.kinne.study.summary.CellTally#toBytes}
 * @param log from {@link ReplicateLog}; empty unless the block is logged
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once and never compared.
public record BlockResult(Block block, byte[] tally, byte[] log) implements Serializable {}
