/** Kinship files of many programs, recognised by content and turned into cohorts. */
@NullMarked
package org.kinne.io.kin;

import org.jspecify.annotations.NullMarked;
