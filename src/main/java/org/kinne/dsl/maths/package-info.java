/** The functions and distributions that scripts use without an import. */
@NullMarked
package org.kinne.dsl.maths;

import org.jspecify.annotations.NullMarked;
