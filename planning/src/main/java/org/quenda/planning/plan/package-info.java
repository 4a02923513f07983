/** A stand's plan in calendar years, the terms that it is made on, and totals over many plans. */
@NullMarked
package org.quenda.planning.plan;

import org.jspecify.annotations.NullMarked;
