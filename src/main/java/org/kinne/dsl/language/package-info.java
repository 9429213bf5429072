/** Groovy as scripts get it: a scientist's arithmetic, errors in the script's own terms, and no shared state. */
@NullMarked
package org.kinne.dsl.language;

import org.jspecify.annotations.NullMarked;
