/**
 * The search under the practice rules: the highest value within hard limits. Start at {@link
 * org.quenda.optimizer.practice.PracticeSearch}.
 */
@NullMarked
package org.quenda.optimizer.practice;

import org.jspecify.annotations.NullMarked;
