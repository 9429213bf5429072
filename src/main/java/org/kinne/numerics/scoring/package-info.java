/** Maximum likelihood for many parameters by Fisher scoring, where the information may be singular. */
@NullMarked
package org.kinne.numerics.scoring;

import org.jspecify.annotations.NullMarked;
