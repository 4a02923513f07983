/** The simulator service: what if I cut like this? */
@NullMarked
package org.quenda.simulation;

import org.jspecify.annotations.NullMarked;
