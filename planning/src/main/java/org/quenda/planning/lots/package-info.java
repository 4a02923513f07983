/**
 * Lots: cuts that are sold together this year, the least offer for them, and the verdict on one.
 */
@NullMarked
package org.quenda.planning.lots;

import org.jspecify.annotations.NullMarked;
