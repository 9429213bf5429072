/** Populations with overlapping generations. */
@NullMarked
package org.kinne.simulate.age;

import org.jspecify.annotations.NullMarked;
