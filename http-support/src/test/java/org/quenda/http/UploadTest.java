package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class UploadTest {
  private static final String LARGE = "x".repeat(20_000);

  @Test
  void aLargeOrPackedFileWaitsWhileAnotherIsReadAndASmallOneDoesNot() throws Exception {
    for (String second : List.of(LARGE, "PK")) {
      FutureTask<Long> waiting = reading(second);
      try (Upload first = upload(LARGE)) {
        assertThat(first.file()).exists();
        FutureTask<Long> small = reading("{}");
        new Thread(small).start();
        assertThat(small.get()).isEqualTo(2);

        Thread reader = new Thread(waiting);
        reader.start();
        while (reader.isAlive() && reader.getState() != Thread.State.TIMED_WAITING) {
          reader.join(10);
        }
        assertThat(waiting).isNotDone();
      }
      assertThat(waiting.get()).isEqualTo(second.length());
    }
  }

  private static FutureTask<Long> reading(String body) {
    return new FutureTask<>(
        () -> {
          try (Upload upload = upload(body)) {
            return Files.size(upload.file());
          }
        });
  }

  private static Upload upload(String body) throws IOException {
    return Upload.of(new ByteArrayInputStream(body.getBytes(UTF_8)), 1);
  }
}
