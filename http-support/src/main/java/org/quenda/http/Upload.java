package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.quenda.messages.IoCause;
import org.quenda.simulator.message.Message;

/**
 * A call's body in a temporary file, which closing deletes. The heap has room to read one large
 * file at a time, so uploads take turns. An upload is used and closed by one thread.
 */
public final class Upload implements Closeable {
  /** A file of this size takes little memory whatever it holds, unless it is packed. */
  private static final int SMALL_BYTES = 16 << 10;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);
  private static final ReentrantLock TURN = new ReentrantLock(true);

  private final Path file;
  private boolean needsTurn;
  private boolean hasTurn;

  private Upload(Path file) {
    this.file = file;
  }

  /** Saves a body to a temporary file, and refuses it with 413 as soon as it passes the limit. */
  public static Upload of(InputStream body, int megabytes) throws IOException {
    Upload upload;
    try {
      upload = new Upload(Files.createTempFile("quenda-upload", ""));
    } catch (IOException e) {
      throw notSaved(e);
    }
    try {
      upload.save(body, megabytes);
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
    return upload;
  }

  /** Returns the file once it is this upload's turn, which lasts until it is closed. */
  @SuppressWarnings("LockNotBeforeTry") // Closing unlocks it.
  public Path file() {
    try {
      if (needsTurn && !hasTurn) {
        hasTurn = TURN.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (needsTurn && !hasTurn) {
      throw new Refusal(
          Response.Status.SERVICE_UNAVAILABLE, "file", Message.of("http-upload-must-wait"));
    }
    return file;
  }

  /** Whether the file starts as a JSON object or list does. */
  public boolean isJson() throws IOException {
    return start().matches("(?s)[\\s\\uFEFF]*[{\\[].*");
  }

  @Override
  public void close() throws IOException {
    if (hasTurn) {
      hasTurn = false;
      TURN.unlock();
    }
    Files.deleteIfExists(file);
  }

  private void save(InputStream body, int megabytes) throws IOException {
    long size = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
        size += read;
        if (size > (long) megabytes << 20) {
          throw new Refusal(
              Response.Status.REQUEST_ENTITY_TOO_LARGE,
              "file",
              Message.of("http-upload-too-large", "megabytes", megabytes));
        }
        try {
          out.write(buffer, 0, read);
        } catch (IOException e) {
          throw notSaved(e);
        }
      }
    }
    needsTurn = size > SMALL_BYTES || start().startsWith("PK");
  }

  private String start() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(200), UTF_8);
    }
  }

  /** Passes on a failure for lack of room, which every route answers alike. */
  private static Refusal notSaved(IOException failure) throws IOException {
    if (FullDisk.caused(failure)) {
      throw failure;
    }
    return new Refusal(
        Response.Status.SERVICE_UNAVAILABLE,
        "file",
        Message.of("http-upload-not-saved", "cause", IoCause.of(failure)));
  }
}
