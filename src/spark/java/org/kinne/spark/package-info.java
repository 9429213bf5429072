/** Studies on Apache Spark. */
@NullMarked
package org.kinne.spark;

import org.jspecify.annotations.NullMarked;
