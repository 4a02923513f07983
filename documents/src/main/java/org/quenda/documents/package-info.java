/** Writes an estate's management plan. Start at {@link org.quenda.documents.DocumentFormat}. */
@NullMarked
package org.quenda.documents;

import org.jspecify.annotations.NullMarked;
