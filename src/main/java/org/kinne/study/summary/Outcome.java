package org.kinne.study.summary;

import org.jspecify.annotations.Nullable;
import org.kinne.estimate.Findings;

/**
 * What one method made of one sample.
 *
 * @param method its position in the study
 * @param failure the message of the error that it threw, in which case the findings are empty
 */
public record Outcome(
        int method, Findings findings, @Nullable String failure) {}
