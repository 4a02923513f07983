package org.quenda.launcher.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.quenda.launcher.OutputFile;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;
import org.quenda.studies.Factor;

/**
 * Writes a study's files. Those of an earlier study stay whole until all the new ones are written.
 */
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

  private static final String MODELS = "models.json";
  private static final String RUNS_AS_JSON = "runs.jsonl";
  private static final String RUNS_AS_CSV = "runs.csv";
  private static final String REPORT = "report.html";
  static final List<String> NAMES = List.of(MODELS, RUNS_AS_JSON, RUNS_AS_CSV, REPORT);

  private final List<OutputFile> files = new ArrayList<>();
  private final Path folder;
  private final Writer jsonLines;
  private final CsvWriter csv;
  private final int columns;

  StudyFiles(Path folder, JsonNode models) throws IOException {
    this.folder = folder;
    open(MODELS).write((models.toPrettyString() + "\n").getBytes(UTF_8));
    jsonLines = new OutputStreamWriter(open(RUNS_AS_JSON), UTF_8);
    csv = CsvWriter.builder().build(open(RUNS_AS_CSV));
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

  /** Returns the stream for the study's report. */
  OutputStream openReport() throws IOException {
    return open(REPORT);
  }

  /** Puts the files in the place of the old ones. */
  void commit() throws IOException {
    jsonLines.flush();
    csv.flush();
    for (OutputFile file : files) {
      file.stream().flush();
    }
    for (OutputFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (OutputFile file : files) {
      file.close();
    }
  }

  private OutputStream open(String name) throws IOException {
    OutputFile file = new OutputFile(folder.resolve(name));
    files.add(file);
    return file.stream();
  }
}
