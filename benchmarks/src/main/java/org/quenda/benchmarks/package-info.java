/** The measurements behind {@code docs/performance.md}. Run them with {@code benchmarks/run}. */
@NullMarked
package org.quenda.benchmarks;

import org.jspecify.annotations.NullMarked;
