/** What can be named, from the registries: for the terminal and for the reference page. */
@NullMarked
package org.kinne.report.reference;

import org.jspecify.annotations.NullMarked;
