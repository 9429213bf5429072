/** The command line: wiring only. */
@NullMarked
package org.kinne.cli;

import org.jspecify.annotations.NullMarked;
