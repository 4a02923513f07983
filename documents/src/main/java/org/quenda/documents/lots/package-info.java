/** The sheet that describes a lot to its buyers. */
@NullMarked
package org.quenda.documents.lots;

import org.jspecify.annotations.NullMarked;
