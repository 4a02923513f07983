/**
 * What a file's rows do to the stands that an estate has, and how that is undone. Start at {@link
 * org.quenda.planning.imports.RowOutcome}.
 */
@NullMarked
package org.quenda.planning.imports;

import org.jspecify.annotations.NullMarked;
