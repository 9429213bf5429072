/** Life tables, and the samples, pairs and counts of a close-kin study, as files. */
@NullMarked
package org.kinne.io.ckmr;

import org.jspecify.annotations.NullMarked;
