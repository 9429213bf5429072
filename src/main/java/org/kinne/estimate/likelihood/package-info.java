/** Estimators from the likelihood of the sibling sets. */
@NullMarked
package org.kinne.estimate.likelihood;

import org.jspecify.annotations.NullMarked;
