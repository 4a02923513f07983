/**
 * The least offer worth taking for a felling, when prices vary and the owner can wait for a good
 * year (ours, after Brazee and Mendelsohn 1988).
 */
@NullMarked
package org.quenda.simulator.reserve;

import org.jspecify.annotations.NullMarked;
