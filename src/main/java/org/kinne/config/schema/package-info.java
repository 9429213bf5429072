/** The JSON Schema of studies, generated from the options that validate them. */
@NullMarked
package org.kinne.config.schema;

import org.jspecify.annotations.NullMarked;
