/** The {@code quenda} command. */
@NullMarked
package org.quenda.launcher;

import org.jspecify.annotations.NullMarked;
