package org.quenda.benchmarks;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.table.Hints;

/**
 * Reading 10,000 and 100,000 stands, from CSV and from xlsx. {@code benchmarks/run} caps the heap.
 */
public final class ReadingBenchmark {
  private static final List<String> HEADER =
      List.of(
          "id",
          "age",
          "dominant_height",
          "trees_per_ha",
          "basal_area",
          "area_ha",
          "year",
          "species");

  private ReadingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    for (boolean workbook : new boolean[] {false, true}) {
      Path small = write(10_000, workbook);
      Path large = write(100_000, workbook);
      double first = seconds(large, 100_000);
      double few = min(seconds(small, 10_000), seconds(small, 10_000));
      double many = min(seconds(large, 100_000), seconds(large, 100_000));
      System.out.printf(
          "%s in a %d MB heap: 10,000 rows in %.0f ms, 100,000 in %.0f ms (%.0f ms the first time): %.1f times as long%n",
          workbook ? "xlsx" : "CSV",
          Runtime.getRuntime().maxMemory() >> 20,
          1000 * few,
          1000 * many,
          1000 * first,
          many / few);
    }
  }

  private static double seconds(Path file, int rows) throws IOException {
    long start = System.nanoTime();
    if (StandFile.read(file, Hints.NONE).stands().size() != rows) {
      throw new IOException("Not every row of " + file + " was read");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Path write(int rows, boolean workbook) throws IOException {
    Path file = Path.of("benchmarks/target/stands-" + rows + (workbook ? ".xlsx" : ".csv"));
    Stream<List<?>> lines =
        Stream.concat(
            Stream.of(HEADER),
            IntStream.range(0, rows)
                .mapToObj(
                    i ->
                        List.of(
                            "stand " + i,
                            20 + i % 50,
                            9 + i % 150 / 10.0,
                            500 + i % 1500,
                            20 + i % 300 / 10.0,
                            0.5 + i % 40,
                            2020,
                            "Scots pine")));
    if (!workbook) {
      return Files.write(
          file,
          lines
              .map(line -> line.stream().map(String::valueOf).collect(Collectors.joining(",")))
              .toList());
    }
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Quenda", "1.0")) {
      Worksheet sheet = book.newWorksheet("Stands");
      Iterator<List<?>> each = lines.iterator();
      for (int row = 0; each.hasNext(); row++) {
        List<?> line = each.next();
        for (int column = 0; column < line.size(); column++) {
          if (line.get(column) instanceof Number number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, line.get(column).toString());
          }
        }
      }
    }
    return file;
  }
}
