/** From YAML and Groovy to validated records. */
@NullMarked
package org.kinne.config;

import org.jspecify.annotations.NullMarked;
