/** Jackknife and bootstrap intervals for any statistic of a sample. */
@NullMarked
package org.kinne.estimate.resampling;

import org.jspecify.annotations.NullMarked;
