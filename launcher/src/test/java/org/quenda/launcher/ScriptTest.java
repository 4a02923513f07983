package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script "quenda", with a stand-in for java that prints its arguments. */
class ScriptTest {
  private static final String PRINT_ARGUMENTS = "printf '%s\\n' \"$@\"";

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void unpackARelease() throws IOException {
    Files.copy(Path.of("../quenda"), folder.resolve("quenda"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createFile(Files.createDirectory(folder.resolve("app")).resolve("quarkus-run.jar"));
    environment.put("JAVA_HOME", folder.resolve("my java").toString());
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, 8", "11.0.22, 11", "16, 16"})
  void anOldJavaIsRefusedByItsVersion(String version, int feature) throws Exception {
    program(
        "java", "echo 'Picked up an option' >&2; echo 'openjdk version \"" + version + "\"' >&2");
    assertRefused("needs Java 17 or later", "is Java " + feature + ".");
  }

  @Test
  void aMissingJavaAndTheStubOfMacOsAreRefused() throws Exception {
    assertRefused("cannot find " + folder.resolve("my java/bin/java"));
    program("java", "echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    assertRefused("does not run one", "Unable to locate");
  }

  @ParameterizedTest
  @CsvSource({"17.0.15, false", "25, true", "26-ea, true"})
  void aRuntimeIsStartedOnceWithOnlyTheOptionsThatItKnows(String version, boolean warnsOfUnsafe)
      throws Exception {
    runtime(version, "echo started >> \"$0.log\"; " + PRINT_ARGUMENTS);
    List<String> arguments = run().out().lines().toList();

    assertThat(arguments).endsWith("plan", "my stands.csv").doesNotContain("jdk.incubator.vector");
    assertThat(arguments.contains("--sun-misc-unsafe-memory-access=allow"))
        .isEqualTo(warnsOfUnsafe);
    assertThat(folder.resolve("my java/bin/java.log")).hasContent("started");
  }

  @Test
  void aCheckoutNeedsAJdk() throws Exception {
    runtime("17", PRINT_ARGUMENTS);
    Files.delete(folder.resolve("app/quarkus-run.jar"));
    assertRefused("needs a JDK", "only a runtime");
  }

  @Test
  void theUsersCacheStandsInForATemporaryFolderThatIsMissingOrRunsNoPrograms() throws Exception {
    runtime("17", PRINT_ARGUMENTS);
    Path spare = folder.resolve("cache/quenda/tmp");
    environment.put("TMPDIR", folder.resolve("missing").toString());
    assertThat(run().out().lines()).contains("-Djava.io.tmpdir=" + spare);

    environment.put("TMPDIR", folder.toString());
    environment.put("PATH", folder.resolve("my java/bin") + ":" + System.getenv("PATH"));
    program("findmnt", "echo rw,noexec");
    assertThat(run().out().lines())
        .contains("-Djava.io.tmpdir=" + folder, "-Dorg.sqlite.tmpdir=" + spare);
  }

  private void runtime(String version, String script) throws IOException {
    program("java", script);
    Files.writeString(
        folder.resolve("my java/release"),
        "JAVA_VERSION=\"" + version + "\"\nMODULES=\"java.base\"\n");
  }

  private void program(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("my java/bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private void assertRefused(String... words) throws Exception {
    Outcome outcome = run();
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).contains(words).contains("JAVA_HOME");
  }

  private Outcome run() throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(folder.resolve("quenda").toString(), "plan", "my stands.csv");
    command.environment().putAll(environment);
    try (Running process = new Running(command)) {
      return process.awaitEnd();
    }
  }
}
