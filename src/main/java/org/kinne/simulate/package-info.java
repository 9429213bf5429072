/** Populations, the samples drawn from them and their truths. Nothing here knows an estimator. */
@NullMarked
package org.kinne.simulate;

import org.jspecify.annotations.NullMarked;
