/** The smallest sample that reaches a wanted precision, found by running a study at many sizes. */
@NullMarked
package org.kinne.study.design;

import org.jspecify.annotations.NullMarked;
