/** The searches for a stand's best schedule. Start at {@link org.quenda.optimizer.Optimizer}. */
@NullMarked
package org.quenda.optimizer;

import org.jspecify.annotations.NullMarked;
