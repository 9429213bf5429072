/** The Groovy DSL, which fills the same settings and interfaces as YAML and Java. */
@NullMarked
package org.kinne.dsl;

import org.jspecify.annotations.NullMarked;
