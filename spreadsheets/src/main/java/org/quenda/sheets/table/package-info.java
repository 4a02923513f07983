/**
 * Finds and reads a table in a text, xlsx or ods file, whatever the table holds. Start at {@link
 * org.quenda.sheets.table.Table}.
 */
@NullMarked
package org.quenda.sheets.table;

import org.jspecify.annotations.NullMarked;
