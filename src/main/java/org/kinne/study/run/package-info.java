/** Running a study: blocks of replicates, each a pure function of the study and its indices. */
@NullMarked
package org.kinne.study.run;

import org.jspecify.annotations.NullMarked;
