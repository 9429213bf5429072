/** Posterior sampling by adaptive Metropolis-Hastings, and the checks that say whether to believe it. */
@NullMarked
package org.kinne.numerics.mcmc;

import org.jspecify.annotations.NullMarked;
