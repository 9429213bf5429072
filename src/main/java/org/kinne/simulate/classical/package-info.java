/** Tagging experiments and samples of distributions. */
@NullMarked
package org.kinne.simulate.classical;

import org.jspecify.annotations.NullMarked;
