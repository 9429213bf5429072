/** Close-kin models as users write them, in YAML or Groovy. */
@NullMarked
package org.kinne.config.ckmr;

import org.jspecify.annotations.NullMarked;
