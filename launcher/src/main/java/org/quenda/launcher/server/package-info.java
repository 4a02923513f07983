/** All three services in one JVM, with an embedded Kafka broker and database. */
@NullMarked
package org.quenda.launcher.server;

import org.jspecify.annotations.NullMarked;
