/** The one reader of tables, however they were saved: delimited text, gzip or xlsx. */
@NullMarked
package org.kinne.io.table;

import org.jspecify.annotations.NullMarked;
