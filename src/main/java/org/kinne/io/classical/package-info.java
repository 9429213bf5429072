/** Tables of recaptures, measurements and counts. */
@NullMarked
package org.kinne.io.classical;

import org.jspecify.annotations.NullMarked;
