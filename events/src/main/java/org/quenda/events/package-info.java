/**
 * What travels over Kafka, HTTP and standard input and output. The JSON Schemas are in this
 * module's {@code api} folder.
 */
@NullMarked
package org.quenda.events;

import org.jspecify.annotations.NullMarked;
