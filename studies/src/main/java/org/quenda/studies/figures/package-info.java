/** The paper's figures and the management diagram, as numbers. */
@NullMarked
package org.quenda.studies.figures;

import org.jspecify.annotations.NullMarked;
