/** Self-contained HTML pages for studies, estimates and designs. */
@NullMarked
package org.kinne.report.html;

import org.jspecify.annotations.NullMarked;
