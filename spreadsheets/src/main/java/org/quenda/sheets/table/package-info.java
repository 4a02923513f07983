/**
 * Reads a table as people keep one, whatever it is a table of. Start at {@link
 * org.quenda.sheets.table.Table}.
 */
@NullMarked
package org.quenda.sheets.table;

import org.jspecify.annotations.NullMarked;
