package org.quenda.results.deadletters;

import java.time.Instant;

/**
 * A stored message that could not be read.
 *
 * @param content the JSON that came on the dead letters' topic: where the message lay, why it could
 *     not be read, and its bytes
 */
record DeadLetter(long id, Instant storedAt, String content) {}
