/** Numerical tools with no biology in them. */
@NullMarked
package org.kinne.numerics;

import org.jspecify.annotations.NullMarked;
