/** Life tables, tagging experiments and observations, as immutable data. */
@NullMarked
package org.kinne.demography;

import org.jspecify.annotations.NullMarked;
