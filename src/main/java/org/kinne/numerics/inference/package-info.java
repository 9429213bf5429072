/** Maximum likelihood, profile intervals and posteriors for any model with named, bounded parameters. */
@NullMarked
package org.kinne.numerics.inference;

import org.jspecify.annotations.NullMarked;
