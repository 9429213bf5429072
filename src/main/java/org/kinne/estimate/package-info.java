/** Estimators: data in, estimates out; no files and no printing. */
@NullMarked
package org.kinne.estimate;

import org.jspecify.annotations.NullMarked;
