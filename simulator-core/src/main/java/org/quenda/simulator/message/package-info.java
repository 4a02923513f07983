/** What Quenda says to people, as data: a code and its arguments, worded only where it is shown. */
@NullMarked
package org.quenda.simulator.message;

import org.jspecify.annotations.NullMarked;
