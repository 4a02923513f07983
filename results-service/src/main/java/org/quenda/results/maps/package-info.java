/** What the maps of the pages are drawn from: stands' outlines, and the operator's background. */
@NullMarked
package org.quenda.results.maps;

import org.jspecify.annotations.NullMarked;
