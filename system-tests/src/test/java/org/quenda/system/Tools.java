package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.launcher.Outcome;
import org.quenda.launcher.Running;

/**
 * The programs in the folders that QUENDA_TEST_TOOLS lists. Without that, a test that needs one is
 * skipped.
 */
final class Tools {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private Tools() {}

  static String folders() {
    String folders = System.getenv("QUENDA_TEST_TOOLS");
    assumeTrue(folders != null, "QUENDA_TEST_TOOLS is not set");
    return folders;
  }

  static String find(String name) {
    return Arrays.stream(folders().split(":"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("QUENDA_TEST_TOOLS has no " + name))
        .toString();
  }

  /** A list among the words stands for its items. */
  static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(
        Arrays.stream(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList());
  }

  static Outcome attempt(Object... words) throws Exception {
    try (Running process = new Running(command(words))) {
      return process.awaitEnd();
    }
  }

  /** The output of a command that must succeed. */
  static String run(Object... words) throws Exception {
    Outcome outcome = attempt(words);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  /** What to put before a command so that it does not run as root. */
  static List<String> unprivileged() {
    return ROOT
        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
        : List.of();
  }

  /** Lets an {@link #unprivileged} command use a folder and all in it. */
  static void handOver(Path folder) throws Exception {
    if (ROOT) {
      run("chown", "-R", "65534:65534", folder);
    }
  }

  static void awaitPort(int port, Running process) throws IOException {
    await()
        .atMost(Running.PATIENCE)
        .ignoreExceptions()
        .until(
            () -> {
              if (process.handle().isAlive()) {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
              }
              return true;
            });
    assertThat(process.handle().isAlive()).as(process.output()).isTrue();
  }
}
