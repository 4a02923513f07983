package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.DocumentFormat;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.WrongCall;
import org.quenda.maps.Shape;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.simulator.message.Message;

/** The files to which {@code --report} has the management plan written, each in its format. */
record ReportFiles(Map<Path, DocumentFormat> formats) {

  /**
   * Takes each file's format from its name.
   *
   * @param out where the plans go, which no report may replace; or null
   */
  static ReportFiles of(List<Path> files, @Nullable Path out) {
    Map<Path, DocumentFormat> formats = new LinkedHashMap<>();
    for (Path file : files) {
      if (out != null
          && out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new WrongCall(Message.of("plan-report-is-no-new-file"));
      }
      String name = file.toString().toLowerCase(Locale.ROOT);
      formats.put(
          file,
          Stream.of(DocumentFormat.values())
              .filter(format -> name.endsWith("." + format.extension()))
              .findFirst()
              .orElseThrow(() -> new WrongCall(Message.of("plan-report-has-no-format"))));
    }
    return new ReportFiles(formats);
  }

  boolean hasLayer() {
    return formats.values().stream().anyMatch(DocumentFormat::isLayer);
  }

  /** Writes each file. A programme with no planned stand replaces no earlier document. */
  void write(ManagementPlan plan, Map<String, Shape> shapes, Console console) throws IOException {
    for (Map.Entry<Path, DocumentFormat> report : formats.entrySet()) {
      Path file = report.getKey();
      if (plan.programme().extent().planned() == 0
          && Files.isRegularFile(file)
          && Files.size(file) > 0) {
        throw new CommandFailure(Message.of("plan-old-file-kept", "file", file));
      }
      try (OutputFile output = new OutputFile(file)) {
        report.getValue().write(plan, shapes, console.language(), output.stream());
        output.commit();
      }
      console.say(Message.of("plan-wrote", "file", file));
    }
  }
}
