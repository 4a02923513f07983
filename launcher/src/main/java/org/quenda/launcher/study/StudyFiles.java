package org.quenda.launcher.study;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;
import org.quenda.studies.Factor;

/** Writes a study's {@code models.json}, {@code runs.jsonl} and {@code runs.csv}. */
final class StudyFiles implements Closeable {
  private static final List<Factor> FACTORS =
      Arrays.stream(Factor.values()).filter(factor -> factor != Factor.THINNINGS).toList();
  private static final List<String> OUTCOMES =
      List.of("error", "thinnings", "rotation", "value", "penalty", "objective", "warnings");
  private static final List<String> OF_EACH_THINNING =
      List.of(
          "Age",
          "SystematicPercent",
          "LowPercent",
          "BasalAreaBefore",
          "BasalAreaAfter",
          "IntensityPercent");

  private final Writer jsonLines;
  private final CsvWriter csv;
  private final int columns;

  StudyFiles(Path folder, JsonNode models) throws IOException {
    Files.writeString(folder.resolve("models.json"), models.toPrettyString() + "\n");
    jsonLines = Files.newBufferedWriter(folder.resolve("runs.jsonl"));
    csv = CsvWriter.builder().build(folder.resolve("runs.csv"));
    List<String> header = new ArrayList<>(List.of("id"));
    FACTORS.forEach(factor -> header.add(factor.id()));
    header.addAll(OUTCOMES);
    for (int number = 1; number <= Rules.MAX_THINNINGS; number++) {
      for (String name : OF_EACH_THINNING) {
        header.add("thinning" + number + name);
      }
    }
    columns = header.size();
    csv.writeRecord(header);
  }

  void add(String line, StudyRun run) throws IOException {
    jsonLines.write(line + "\n");
    List<Object> row = new ArrayList<>(List.of(run.id()));
    FACTORS.forEach(factor -> row.add(run.level(factor)));
    row.add(run.error() == null ? "" : run.error().english());
    if (run.result() != null) {
      Simulation simulation = run.result().simulation();
      String warnings =
          run.result().warnings().stream()
              .map(Warning::code)
              .distinct()
              .collect(Collectors.joining(" "));
      Collections.addAll(
          row,
          simulation.thinnings().size(),
          simulation.felling().age(),
          simulation.value(),
          simulation.penalty(),
          run.objective(simulation),
          warnings);
      for (int i = 0; i < simulation.thinnings().size(); i++) {
        Thinning thinning = simulation.schedule().thinnings().get(i);
        Cut cut = simulation.thinnings().get(i);
        Collections.addAll(
            row,
            cut.age(),
            thinning.systematicPercent(),
            thinning.lowPercent(),
            cut.basalAreaBefore(),
            cut.basalAreaAfter(),
            cut.intensityPercent());
      }
    }
    row.addAll(Collections.nCopies(columns - row.size(), ""));
    csv.writeRecord(row.stream().map(String::valueOf).toList());
  }

  @Override
  public void close() throws IOException {
    try (jsonLines) {
      csv.close();
    }
  }
}
