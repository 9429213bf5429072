/** The age-structured close-kin model. */
@NullMarked
package org.kinne.estimate.ckmr;

import org.jspecify.annotations.NullMarked;
