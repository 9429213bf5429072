/** Performance measures with Monte Carlo errors, from tallies that merge exactly in any order. */
@NullMarked
package org.kinne.study.summary;

import org.jspecify.annotations.NullMarked;
