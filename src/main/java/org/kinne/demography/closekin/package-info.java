/** Animals sampled over several years, the kin among them, and their tallies. */
@NullMarked
package org.kinne.demography.closekin;

import org.jspecify.annotations.NullMarked;
