/**
 * Works out what a stands file would do to an estate, and stores nothing. Start at {@link
 * org.quenda.sheets.imports.StandImport}.
 */
@NullMarked
package org.quenda.sheets.imports;

import org.jspecify.annotations.NullMarked;
