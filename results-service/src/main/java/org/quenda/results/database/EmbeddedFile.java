package org.quenda.results.database;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quenda.http.FullDisk;

/**
 * Keeps H2's file open and small.
 *
 * <p>After a write that fails, H2 closes its store, and refuses every statement until the database
 * is opened anew. This class opens it anew: for reading only while the disk is full, and for
 * writing once there is room. As after a kill, the file then holds every commit that returned.
 */
final class EmbeddedFile {
  private static final Logger LOG = Logger.getLogger(EmbeddedFile.class);
  private static final int MOST_TRIES = 20;

  /** A smaller file is not worth compacting. */
  private static final long SMALL_BYTES = 16L << 20;

  private static final int LEAST_PERCENT_LIVE = 50;
  private static final int REWRITTEN_BYTES = 4 << 20;
  private static final int MOVED_BYTES = 16 << 20;

  /**
   * H2 leaves replaced pages alone until the system has surely written their successors, which it
   * takes to be 45 s. {@link #compact} forces them out, and so needs less.
   */
  private static final int RETENTION_MILLIS = 5000;

  private final JdbcDataSource source;
  private final String url;
  private final HikariDataSource pool;
  private volatile org.h2.engine.@Nullable Database engine;
  private volatile @Nullable Path folder;
  private long syncedVersion = -1;

  /** The pool takes its connections from the source. */
  EmbeddedFile(JdbcDataSource source, HikariDataSource pool) {
    this.source = source;
    this.pool = pool;
    url = source.getURL();
  }

  Connection connect() throws SQLException {
    for (int i = 0; i < MOST_TRIES; i++) {
      org.h2.engine.Database last = engine;
      if (last != null && !isFit(last)) {
        retire(last);
      }
      Connection connection = pool.getConnection();
      if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
          && !session.isClosed()) {
        org.h2.engine.Database found = session.getDatabase();
        if (folder == null && found.isPersistent()) {
          folder = Path.of(found.getDatabasePath()).getParent();
        }
        engine = found;
        if (isFit(found)) {
          return connection;
        }
      }
      pool.evictConnection(connection);
    }
    throw new SQLTransientConnectionException("The database's file does not stay open");
  }

  boolean isDiskFull() {
    Path known = folder;
    return known != null && FullDisk.holds(known);
  }

  /**
   * Does one short step of what H2's background thread would do, which {@code WRITE_DELAY=0} turns
   * off. It gathers the live pages of chunks that are mostly dead, and moves chunks into the gaps.
   */
  void compact() throws SQLException {
    try (Connection held = connect()) {
      MVStore store =
          ((SessionLocal) held.unwrap(JdbcConnection.class).getSession())
              .getDatabase()
              .getStore()
              .getMvStore();
      if (store.isReadOnly() || !(store.getFileStore() instanceof RandomAccessStore file)) {
        return;
      }
      long version = store.getCurrentVersion();
      if (version != syncedVersion) {
        store.sync();
        store.setRetentionTime(RETENTION_MILLIS);
        syncedVersion = version;
      }
      if (file.size() > SMALL_BYTES && !isDiskFull()) {
        if (store.compact(LEAST_PERCENT_LIVE, REWRITTEN_BYTES)) {
          store.commit();
        }
        file.compactMoveChunks(LEAST_PERCENT_LIVE, MOVED_BYTES, store);
      }
    }
  }

  private boolean isFit(org.h2.engine.Database candidate) {
    MVStore store = candidate.getStore().getMvStore();
    return !candidate.isClosing()
        && store.getPanicException() == null
        && !store.isClosed()
        && !(candidate.isReadOnly() && !source.getURL().equals(url) && !isDiskFull());
  }

  private synchronized void retire(org.h2.engine.Database unfit) {
    boolean full = isDiskFull();
    source.setURL(full ? url + ";ACCESS_MODE_DATA=r" : url);
    // A second shutdown would make H2 forget the database that has since taken this one's name.
    synchronized (unfit) {
      if (unfit.isClosing()) {
        return;
      }
      unfit.shutdownImmediately();
    }
    pool.getHikariPoolMXBean().softEvictConnections();
    LOG.warn(
        full
            ? "The disk of "
                + folder
                + " is full. The database can only be read until there is room."
            : "The database is opened anew for writing.");
  }
}
