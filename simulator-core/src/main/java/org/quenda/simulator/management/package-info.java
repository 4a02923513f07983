/** The paper's management models, and the field rule that applies them to a stand. */
@NullMarked
package org.quenda.simulator.management;

import org.jspecify.annotations.NullMarked;
