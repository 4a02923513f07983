package org.quenda.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The embedded broker's files, while no broker has them open. */
record BrokerFolder(Path path) {
  static final int NODE = 1;
  static final String CONTROLLER = "CONTROLLER";

  /** Formats under another name first, so that a kill cannot leave a folder half made. */
  void formatIfAbsent() throws Exception {
    if (Files.exists(path)) {
      return;
    }
    delete(draft());
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(NODE)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName(CONTROLLER)
        .setMetadataLogDirectory(draft().toString())
        .addDirectory(draft().toString())
        .setReleaseVersion(MetadataVersion.latestProduction())
        .run();
    Files.move(draft(), path);
  }

  /** Renames the folder first, so that a kill cannot leave it half deleted. */
  void discardIfLargerThan(long bytes) throws IOException {
    if (files(path).stream().mapToLong(File::length).sum() > bytes) {
      delete(draft());
      Files.move(path, draft());
      delete(draft());
    }
  }

  /** Has the next broker check its logs and rebuild their indexes, as it does after a kill. */
  void markUnclean() throws IOException {
    Files.deleteIfExists(path.resolve(".kafka_cleanshutdown"));
  }

  private Path draft() {
    return path.resolveSibling(path.getFileName() + ".new");
  }

  /** Kafka makes its snapshots read-only, and Windows deletes no such file. */
  private static void delete(Path folder) throws IOException {
    files(folder).forEach(file -> file.setWritable(true));
    Utils.delete(folder.toFile());
  }

  private static List<File> files(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.map(Path::toFile).toList();
    }
  }
}
