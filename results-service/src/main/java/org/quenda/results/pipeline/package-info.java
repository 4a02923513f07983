/**
 * The way from the database to the workers and back. A request waits in the {@link
 * org.quenda.results.pipeline.Outbox} until the {@link org.quenda.results.pipeline.Inbox} hands its
 * result, once, to the {@link org.quenda.results.pipeline.Requester} that asked.
 */
@NullMarked
package org.quenda.results.pipeline;

import org.jspecify.annotations.NullMarked;
