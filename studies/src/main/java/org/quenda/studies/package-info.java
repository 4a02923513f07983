/** A study: many optimisations over a grid of conditions, and what is learnt from them. */
@NullMarked
package org.quenda.studies;

import org.jspecify.annotations.NullMarked;
