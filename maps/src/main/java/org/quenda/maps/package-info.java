/** The shapes of stands, and how they are laid out on a map. No rule of forestry lives here. */
@NullMarked
package org.quenda.maps;

import org.jspecify.annotations.NullMarked;
