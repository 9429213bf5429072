/** What every layer shares: errors that point into a user's file, located settings, typed options and registries. */
@NullMarked
package org.kinne.core;

import org.jspecify.annotations.NullMarked;
