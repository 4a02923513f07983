/** Who is signed in, what they may see and change, and the record of what they changed. */
@NullMarked
package org.quenda.results.access;

import org.jspecify.annotations.NullMarked;
