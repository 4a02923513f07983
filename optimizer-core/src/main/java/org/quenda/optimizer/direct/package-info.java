/** Direct search, which knows no forestry. */
@NullMarked
package org.quenda.optimizer.direct;

import org.jspecify.annotations.NullMarked;
