package org.quenda.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;

/** {@code quenda serve}, running. */
public record Server(Running process, Api api, String broker) implements AutoCloseable {
  public static Server on(Path data) throws IOException {
    return on(data, Map.of());
  }

  public static Server on(Path data, Map<String, String> environment) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder("../quenda", "serve", "--port", "0", "--data", data.toString());
    command.environment().putAll(environment);
    Running process = new Running(command);
    Matcher ready = process.awaitMessage("Quenda is at (\\S+) \\(Kafka at (\\S+),");
    return new Server(process, new Api(ready.group(1)), ready.group(2));
  }

  @Override
  public void close() {
    process.close();
  }
}
