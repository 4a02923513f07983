package org.quenda.results.pipeline;

import org.jdbi.v3.core.Handle;

/** The one row that a replica locks to release batch work. It also holds Kafka's topic ids. */
final class ReleaseLockStore {
  private final Handle handle;

  ReleaseLockStore(Handle handle) {
    this.handle = handle;
  }

  /** Waits for the lock, and holds it until the transaction ends. */
  void lock() {
    handle.select("SELECT id FROM release_lock FOR UPDATE").mapTo(Integer.class).one();
  }

  /** Stores the ids of Kafka's topics, and returns whether they differ from those stored before. */
  boolean replaceTopicIds(String ids) {
    return handle.execute("UPDATE release_lock SET topic_ids = ? WHERE topic_ids <> ?", ids, ids)
        > 0;
  }
}
