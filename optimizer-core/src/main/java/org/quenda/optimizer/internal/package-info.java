/** Shared by the searches. It is no part of the public API, and may change. */
@NullMarked
package org.quenda.optimizer.internal;

import org.jspecify.annotations.NullMarked;
