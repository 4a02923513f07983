/** What a schedule gains over other ways of managing its stand. */
@NullMarked
package org.quenda.optimizer.explain;

import org.jspecify.annotations.NullMarked;
