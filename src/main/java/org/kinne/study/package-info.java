/** A study as validated records. */
@NullMarked
package org.kinne.study;

import org.jspecify.annotations.NullMarked;
