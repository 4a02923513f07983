package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.launcher.Api;
import org.quenda.launcher.Running;

/**
 * The release archive in a read-only folder with a space and an accent in its name. An ordinary
 * user runs it through a link, in the locale C and with no temporary folder.
 */
class ArchiveIT {
  @TempDir static Path temporary;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Tools.folders();
    home = Files.createDirectory(temporary.resolve("my home"));
    try (Stream<Path> built = Files.list(Path.of("../launcher/target"))) {
      // The shell spells the accent, since this JVM may itself be in the locale C.
      Tools.run(
          "sh",
          "-c",
          """
          folder="$2/$(printf 'mi monta\\303\\261a')"
          unzip -q "$1" -d "$folder" && chmod -R a-w "$folder" && cd "$3" &&
          ln -s "$folder"/quenda-*/quenda quenda && ln -s "$folder"/quenda-* release
          """,
          "unpack",
          built.filter(file -> file.toString().endsWith(".zip")).findFirst().orElseThrow(),
          temporary,
          home);
    }
    Tools.handOver(temporary);
  }

  @AfterAll
  static void remove() throws Exception {
    Tools.run("sh", "-c", "chmod -R u+w \"$0\" && rm -rf \"$0\"/*", temporary);
  }

  @Test
  void itHoldsTheManualTheExamplesAndTheLicences() {
    assertThat(
            List.of(
                "quenda.cmd",
                "README.md",
                "docs/install.md",
                "examples/prices.csv",
                "events/api/openapi.yaml",
                "app/search-first.json"))
        .allSatisfy(file -> assertThat(home.resolve("release").resolve(file)).isNotEmptyFile());
    assertThat(home.resolve("release/THIRD-PARTY.txt"))
        .content()
        .contains("org.postgresql:postgresql")
        .doesNotContain("Unknown license", "junit");
  }

  @Test
  void itPlansFromAGeoPackageAndPrintsAPdf() throws Exception {
    Files.write(
        home.resolve("stands.csv"),
        Files.readAllLines(home.resolve("release/examples/estate.csv")).subList(0, 3));
    List<String> economics = List.of("--rate", "3", "--prices", "90/50/18");

    Tools.run(
        quenda(),
        "plan",
        "stands.csv",
        economics,
        "--shapes",
        "release/examples/estate.geojson",
        "--out",
        "the stands.gpkg");
    Tools.run(
        quenda(),
        "plan",
        "the stands.gpkg",
        economics,
        "--years",
        10,
        "--period",
        5,
        "--report",
        "the plan.pdf");

    assertThat(Files.readAllBytes(home.resolve("the plan.pdf"))).startsWith('%', 'P', 'D', 'F');
  }

  @Test
  void itServesWithNoWarningAndCopiesItsData() throws Exception {
    try (Running server =
        new Running(Tools.command(quenda(), "serve", "--port", 0, "--data", "the data"))) {
      Api api = new Api(server.awaitMessage("Quenda is at (\\S+) ").group(1));
      api.call("POST", "/example", "");
      api.awaitUntil("estates/example", estate -> estate.get("current").asInt() > 0);
      assertThat(api.call("GET", "/estates/example", "").body()).contains("Lomba Grande");
      assertThat(server.output()).doesNotContain("WARN", "ERROR");
      server.stop();
    }
    Tools.run(quenda(), "export", "a backup.zip", "--data", "the data");
    Tools.run(quenda(), "import", "a backup.zip", "--data", "a copy");

    assertThat(home.resolve("a copy")).isNotEmptyDirectory();
  }

  private static List<String> quenda() {
    return Stream.concat(
            Tools.unprivileged().stream(),
            Stream.of(
                "env",
                "-i",
                "-C",
                home.toString(),
                "PATH=/usr/bin:/bin",
                "HOME=" + home,
                "JAVA_HOME=" + System.getProperty("java.home"),
                "TMPDIR=" + temporary.resolve("missing"),
                "QUENDA_JAVA_OPTS=" + Running.QUICK_START,
                "./quenda"))
        .toList();
  }
}
