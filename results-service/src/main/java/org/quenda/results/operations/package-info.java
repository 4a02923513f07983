/** Metrics, the backlog, the watch on Kafka, and the removal of old data. */
@NullMarked
package org.quenda.results.operations;

import org.jspecify.annotations.NullMarked;
