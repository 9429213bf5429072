/** Charts as SVG, drawn by Lets-Plot. It knows nothing of what they show. */
@NullMarked
package org.kinne.report.plot;

import org.jspecify.annotations.NullMarked;
