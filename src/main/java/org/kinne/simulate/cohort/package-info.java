/** Populations that produce one cohort. */
@NullMarked
package org.kinne.simulate.cohort;

import org.jspecify.annotations.NullMarked;
