package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quenda.simulator.message.Message;

/** A call's body in a temporary file, which closing deletes. */
public record Upload(Path file) implements Closeable {
  /** Saves a body to a temporary file, and refuses it with 413 as soon as it passes the limit. */
  public static Upload of(InputStream body, int megabytes) throws IOException {
    Upload upload = new Upload(Files.createTempFile("quenda-upload", ""));
    try (OutputStream out = Files.newOutputStream(upload.file)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
        size += read;
        if (size > (long) megabytes << 20) {
          throw new Refusal(
              Response.Status.REQUEST_ENTITY_TOO_LARGE,
              "file",
              Message.of("http-upload-too-large", "megabytes", megabytes));
        }
        out.write(buffer, 0, read);
      }
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
    return upload;
  }

  /** Whether the file starts as a JSON object or list does. */
  public boolean isJson() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(200), UTF_8).matches("(?s)[\\s\\uFEFF]*[{\\[].*");
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
