package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  @Test
  void theArchiveRunsTheStudyForAnOrdinaryUserInAPathWithASpace(@TempDir Path temporary)
      throws Exception {
    Tools.folders();
    Path folder = Files.createDirectory(temporary.resolve("my forest"));
    try (Stream<Path> built = Files.list(Path.of("../launcher/target"))) {
      Tools.run(
          "unzip",
          "-q",
          built.filter(file -> file.toString().endsWith(".zip")).findFirst().orElseThrow(),
          "-d",
          folder);
    }
    Tools.handOver(temporary);

    String report =
        Tools.run(
            Tools.unprivileged(),
            "env",
            "-C",
            folder,
            "sh",
            "-c",
            """
        quenda=$(echo "$PWD"/quenda-*/quenda)
        "$quenda" study --out "the results" --data "the data" && "$quenda" export "a backup.zip" --data "the data" && "$quenda" import "a backup.zip" --data "a copy"
        """);

    assertThat(report).contains("2,160 runs done, 0 failed");
    assertThat(Files.readAllLines(folder.resolve("the results/runs.jsonl"))).hasSize(2160);
  }
}
