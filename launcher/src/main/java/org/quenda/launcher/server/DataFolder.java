package org.quenda.launcher.server;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.simulator.message.Message;

/** Where the database and the broker keep their files. One process holds it at a time. */
public final class DataFolder implements Closeable {
  public static final Path DEFAULT = Path.of("quenda-data");

  private final Path path;
  private final boolean temporary;
  private final FileChannel lock;

  /** Opens and locks a folder. A null path gives a temporary one, which closing deletes. */
  public DataFolder(@Nullable Path given) throws IOException {
    temporary = given == null;
    path = given == null ? Files.createTempDirectory("quenda") : given.toAbsolutePath();
    if (path.toString().matches(".*[,;].*")) {
      throw new CommandFailure(Message.of("serve-folder-has-comma", "folder", path.toString()));
    }
    Files.createDirectories(path);
    // A second broker on the same files would exit in silence.
    lock =
        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new CommandFailure(Message.of("serve-folder-in-use", "folder", path.toString()));
    }
  }

  Path broker() {
    return path.resolve("kafka");
  }

  public Path database() {
    return path.resolve("quenda");
  }

  @Override
  public void close() throws IOException {
    lock.close();
    if (temporary) {
      Utils.delete(path.toFile());
    }
  }
}
