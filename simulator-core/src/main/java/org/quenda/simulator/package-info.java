/**
 * The stand model of Pasalodos-Tato &amp; Pukkala (2007), "the paper", written to be checked
 * against {@code docs/model.md} by eye. Start at {@link org.quenda.simulator.Simulator}.
 *
 * <p>Trees, basal area, volume and money are per hectare. Money is in real euros. A comment that
 * starts with "Ours" marks a choice of Quenda's, where the paper is silent.
 */
@NullMarked
package org.quenda.simulator;

import org.jspecify.annotations.NullMarked;
