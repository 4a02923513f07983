/** Shared by Quenda's own modules. It is no part of the public API, and may change. */
@NullMarked
package org.quenda.simulator.internal;

import org.jspecify.annotations.NullMarked;
