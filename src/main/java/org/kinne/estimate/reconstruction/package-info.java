/** Carries the uncertainty of a sibship reconstruction into the intervals of any estimator. */
@NullMarked
package org.kinne.estimate.reconstruction;

import org.jspecify.annotations.NullMarked;
