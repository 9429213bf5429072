/** Which estimator of a study does best where, judged on the same samples. */
@NullMarked
package org.kinne.report.ranking;

import org.jspecify.annotations.NullMarked;
