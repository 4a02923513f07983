package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real process that a test started, with its output in files. */
public final class Running implements AutoCloseable {
  public static final Duration PATIENCE = Duration.ofMinutes(4);

  /** JVM options for a process that ends before the JIT's optimising compiler would pay. */
  public static final String QUICK_START = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private final Process process;
  private final Path out;
  private final Path err;

  public Running(ProcessBuilder command) throws IOException {
    out = Files.createTempFile(Path.of("target"), "process", ".out");
    err = Files.createTempFile(Path.of("target"), "process", ".err");
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  public static Running quenda(Object... arguments) throws IOException {
    return new Running(
        new ProcessBuilder(
            Stream.concat(Stream.of("../quenda"), Arrays.stream(arguments).map(Object::toString))
                .toList()));
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** All that it has written so far, to either stream. */
  public String output() throws IOException {
    return new String(Files.readAllBytes(out), UTF_8) + new String(Files.readAllBytes(err), UTF_8);
  }

  /** Waits for standard error to match. */
  public Matcher awaitMessage(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    await()
        .atMost(PATIENCE)
        .until(() -> pattern.matcher(Files.readString(err)).find() || !process.isAlive());
    Matcher matcher = pattern.matcher(Files.readString(err));
    assertThat(matcher.find()).as(Files.readString(err)).isTrue();
    return matcher;
  }

  public Outcome awaitEnd() throws IOException, InterruptedException {
    return awaitEnd(PATIENCE);
  }

  public Outcome awaitEnd(Duration patience) throws IOException, InterruptedException {
    assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)).as("it ends").isTrue();
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  public Outcome stop() throws IOException, InterruptedException {
    process.destroy();
    return awaitEnd();
  }

  /** As {@code kill -9}. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
