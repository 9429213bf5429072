/** Mark-recapture estimators and fits of distributions. */
@NullMarked
package org.kinne.estimate.classical;

import org.jspecify.annotations.NullMarked;
