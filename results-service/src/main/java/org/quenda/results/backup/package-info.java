/** Everything that is stored, to and from one file, for either database. */
@NullMarked
package org.quenda.results.backup;

import org.jspecify.annotations.NullMarked;
