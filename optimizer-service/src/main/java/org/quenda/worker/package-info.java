/** The optimizer service: requests from Kafka in, results to Kafka out, and no state of its own. */
@NullMarked
package org.quenda.worker;

import org.jspecify.annotations.NullMarked;
