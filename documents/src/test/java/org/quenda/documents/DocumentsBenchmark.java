package org.quenda.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.simulator.flows.Horizon;

/** Times the documents of 20,000 made-up stands. Only {@code benchmarks/run documents} runs it. */
class DocumentsBenchmark {
  @ParameterizedTest
  @CsvSource({"PDF,10,2", "XLSX,10,2", "PDF,150,5", "XLSX,150,5"})
  void write(DocumentFormat format, int years, int periodYears) throws IOException {
    ManagementPlan plan = MadeUpPlans.of(20_000, new Horizon(years, periodYears));
    Duration before = cpu();
    format.write(plan, Language.GL, OutputStream.nullOutputStream());
    System.out.printf(
        "RESULT %s, %d years: %d ms of CPU, in a heap of %d MB%n",
        format, years, cpu().minus(before).toMillis(), Runtime.getRuntime().maxMemory() >> 20);
  }

  @ParameterizedTest
  @CsvSource({"PDF,10,2", "PDF,150,5", "GEOJSON,10,2", "GPKG,10,2"})
  void writeWithShapes(DocumentFormat format, int years, int periodYears) throws IOException {
    ManagementPlan plan = MadeUpPlans.of(20_000, new Horizon(years, periodYears));
    Map<String, Shape> shapes = MadeUpShapes.grid(20_000);
    Duration before = cpu();
    format.write(plan, shapes, Language.GL, OutputStream.nullOutputStream());
    System.out.printf(
        "RESULT %s with shapes, %d years: %d ms of CPU, in a heap of %d MB%n",
        format, years, cpu().minus(before).toMillis(), Runtime.getRuntime().maxMemory() >> 20);
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
