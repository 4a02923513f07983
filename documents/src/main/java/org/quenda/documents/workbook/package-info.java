/** Writes a document's content as a workbook. It knows nothing of forests. */
@NullMarked
package org.quenda.documents.workbook;

import org.jspecify.annotations.NullMarked;
