/** Sets a document's content on A4 pages. It knows nothing of forests. */
@NullMarked
package org.quenda.documents.pdf;

import org.jspecify.annotations.NullMarked;
