/** Estimators from counts of sibling sets and parent-offspring pairs. */
@NullMarked
package org.kinne.estimate.moment;

import org.jspecify.annotations.NullMarked;
