/**
 * How wrong a cut's revenue and a stand's value may be (ours). A range should hold four outcomes in
 * five. It covers the measurement and the growth model, and leaves out prices and fire.
 */
@NullMarked
package org.quenda.simulator.ranges;

import org.jspecify.annotations.NullMarked;
