/** Reads a file of stands. Start at {@link org.quenda.sheets.stands.StandFile}. */
@NullMarked
package org.quenda.sheets.stands;

import org.jspecify.annotations.NullMarked;
