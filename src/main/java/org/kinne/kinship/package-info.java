/** Who is whose sibling or parent in one sampled cohort, as immutable data. */
@NullMarked
package org.kinne.kinship;

import org.jspecify.annotations.NullMarked;
