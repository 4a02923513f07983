package org.quenda.launcher;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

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
      stream = buffered(Files.newOutputStream(file), file);
      return;
    }
    draft = target.resolveSibling(".quenda-" + UUID.randomUUID() + ".part");
    // Ctrl-C ends the program without closing this.
    draft.toFile().deleteOnExit();
    stream = buffered(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), file);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  /** Refuses a file that could not be written, so that a command can do so before any work. */
  public static void requireWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new CommandFailure(Faults.of(file.toString(), Message.of("io-folder-for-file")));
    }
    if (Files.exists(file)) {
      requireAccess(file);
    }
    if (!isPipeOrDevice(file)) {
      Path folder = Objects.requireNonNull(followed(file).getParent());
      requireAccess(folder);
      if (!Files.isDirectory(folder)) {
        throw new NotDirectoryException(folder.toString());
      }
    }
  }

  /** Unlike {@link Files#isWritable}, this throws the system's own cause. */
  private static void requireAccess(Path path) throws IOException {
    path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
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

  /** A failed write, as to a full disk, names no file of itself. */
  private static OutputStream buffered(OutputStream direct, Path name) {
    return new BufferedOutputStream(
        new FilterOutputStream(direct) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
              direct.write(bytes, offset, length);
            } catch (IOException e) {
              IOException named = new FileSystemException(name.toString());
              named.initCause(e);
              throw named;
            }
          }
        });
  }

  private static boolean isPipeOrDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** A link stays a link: the file that it leads to is the one that is replaced. */
  private static Path followed(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
  }
}
