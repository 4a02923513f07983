/**
 * What a stand yields, costs and holds year by year, through its felling and the next rotations.
 */
@NullMarked
package org.quenda.simulator.flows;

import org.jspecify.annotations.NullMarked;
