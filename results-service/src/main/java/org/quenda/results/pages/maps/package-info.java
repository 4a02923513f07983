/** The map on an estate's page, and the sketches of where a stand or a lot lies. */
@NullMarked
package org.quenda.results.pages.maps;

import org.jspecify.annotations.NullMarked;
