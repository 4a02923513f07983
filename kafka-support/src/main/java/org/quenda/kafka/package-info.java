/** What the Kafka services share: topic creation and dead letters. */
@NullMarked
package org.quenda.kafka;

import org.jspecify.annotations.NullMarked;
