package org.quenda.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** {@code quenda serve}, running. */
record Server(Running process, Api api, String broker) implements AutoCloseable {
  static Server on(Path data) throws IOException {
    Running process = Running.quenda("serve", "--port", 0, "--data", data);
    Matcher ready = process.awaitMessage("Quenda is at (\\S+) \\(Kafka at (\\S+),");
    return new Server(process, new Api(ready.group(1)), ready.group(2));
  }

  @Override
  public void close() {
    process.close();
  }
}
