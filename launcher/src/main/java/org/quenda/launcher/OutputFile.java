package org.quenda.launcher;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file that a command writes. It is written as a draft beside the old one, which stays whole
 * until {@link #commit}. A pipe or a device, such as /dev/stdout, is written directly.
 */
public final class OutputFile implements Closeable {
  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream stream;

  public OutputFile(Path file) throws IOException {
    requireWritable(file);
    target = followed(file);
    if (isPipeOrDevice(file)) {
      draft = null;
      stream = new BufferedOutputStream(Files.newOutputStream(file));
      return;
    }
    draft = target.resolveSibling(".quenda-" + UUID.randomUUID() + ".part");
    // Ctrl-C ends the program without closing this.
    draft.toFile().deleteOnExit();
    stream = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  /** Refuses a file that could not be written, so that a command can do so before any work. */
  public static void requireWritable(Path file) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path folder = Objects.requireNonNull(followed(file).getParent());
    if (!isPipeOrDevice(file) && !Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
  }

  /** Whether two paths lead to one file that exists, by whatever links. */
  public static boolean isSame(Path first, Path second) throws IOException {
    return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
  }

  public OutputStream stream() {
    return stream;
  }

  /** Whether what is written is kept as a file, and does not go straight to another program. */
  public boolean isKept() {
    return draft != null;
  }

  /** Puts what was written in the old file's place. */
  public void commit() throws IOException {
    stream.close();
    if (draft != null) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards what was written, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static boolean isPipeOrDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** A link stays a link: the file that it leads to is the one that is replaced. */
  private static Path followed(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
  }
}
