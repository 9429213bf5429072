/** Text in and out of users' files. */
@NullMarked
package org.kinne.io;

import org.jspecify.annotations.NullMarked;
