/** Estimates as a terminal table, JSON and CSV. */
@NullMarked
package org.kinne.report.results;

import org.jspecify.annotations.NullMarked;
