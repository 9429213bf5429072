/** Samples, options and results as scripts see them. */
@NullMarked
package org.kinne.dsl.data;

import org.jspecify.annotations.NullMarked;
