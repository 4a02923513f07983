/** What a document says, in no language and no format. */
@NullMarked
package org.quenda.documents.content;

import org.jspecify.annotations.NullMarked;
