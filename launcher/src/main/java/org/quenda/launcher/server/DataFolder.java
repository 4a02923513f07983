package org.quenda.launcher.server;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.OutputFile;
import org.quenda.simulator.message.Message;

/** Where the database and the broker keep their files. One process holds it at a time. */
public final class DataFolder implements Closeable {
  public static final Path DEFAULT = Path.of("quenda-data");

  private static final String LOCK = "lock";
  private static final String BROKER = "kafka";
  private static final String DATABASE = "quenda";

  /** The endings that H2 gives a database's files. */
  private static final List<String> DATABASE_ENDINGS = List.of(".mv.db", ".trace.db", ".lock.db");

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
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new CommandFailure(Message.of("serve-folder-in-use", "folder", path.toString()));
    }
  }

  /**
   * Whether a file is, by its name or through a link, one of a data folder's own, or is named like
   * the database of another.
   *
   * @param file whose folder exists
   */
  public static boolean owns(Path folder, Path file) throws IOException {
    for (String ending : DATABASE_ENDINGS) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(ending)
          || OutputFile.isSame(file, folder.resolve(DATABASE + ending))) {
        return true;
      }
    }
    Path broker = folder.resolve(BROKER);
    Path place = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
    return OutputFile.isSame(file, folder.resolve(LOCK))
        || (Files.exists(broker) && place.startsWith(broker.toRealPath()));
  }

  Path path() {
    return path;
  }

  Path broker() {
    return path.resolve(BROKER);
  }

  public Path database() {
    return path.resolve(DATABASE);
  }

  @Override
  public void close() throws IOException {
    lock.close();
    if (temporary) {
      Utils.delete(path.toFile());
    }
  }
}
