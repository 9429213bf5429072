/** Writes simulated samples as the files that the other commands read. */
@NullMarked
package org.kinne.io.samples;

import org.jspecify.annotations.NullMarked;
