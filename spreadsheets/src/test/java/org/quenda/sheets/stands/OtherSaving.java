package org.quenda.sheets.stands;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The ways in which another program or another user would save the table of a CSV file. */
enum OtherSaving {
  SEMICOLONS_AND_DECIMAL_COMMAS,
  TABS_IN_UTF_16,
  QUOTED_WITH_HEADERS_IN_CAPITALS,
  WORKBOOK;

  /** A number with one reading. An id such as 007 is none, and nor is 1.180. */
  private static final String NUMBER = "-?(0|[1-9]\\d{0,9})([.,]\\d\\d?)?";

  /** Writes the table of a CSV text in this way. */
  Path save(String csv, Path file) throws IOException {
    List<List<String>> rows = parse(csv);
    switch (this) {
      case SEMICOLONS_AND_DECIMAL_COMMAS ->
          writeText(
              file,
              rows,
              ";",
              Charset.forName("windows-1252"),
              cell -> cell.matches(NUMBER) ? cell.replace('.', ',') : cell);
      case TABS_IN_UTF_16 -> writeText(file, rows, "\t", UTF_16, cell -> cell);
      case QUOTED_WITH_HEADERS_IN_CAPITALS -> {
        rows.set(0, rows.get(0).stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList());
        writeText(file, rows, ",", UTF_8, cell -> '"' + cell + '"');
      }
      case WORKBOOK -> writeWorkbook(file, rows);
    }
    return file;
  }

  private static List<List<String>> parse(String csv) {
    List<List<String>> rows = new ArrayList<>();
    CsvReader.builder()
        .fieldSeparator(csv.contains(";") ? ';' : ',')
        .allowExtraFields(true)
        .allowMissingFields(true)
        .ofCsvRecord(csv)
        .forEach(row -> rows.add(row.getFields()));
    return rows;
  }

  private static void writeText(
      Path file,
      List<List<String>> rows,
      String separator,
      Charset charset,
      UnaryOperator<String> form)
      throws IOException {
    Files.writeString(
        file,
        rows.stream()
            .map(row -> row.stream().map(form).collect(Collectors.joining(separator)))
            .collect(Collectors.joining("\r\n")),
        charset);
  }

  private static void writeWorkbook(Path file, List<List<String>> rows) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Stands");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          String cell = rows.get(row).get(column);
          if (cell.matches(NUMBER)) {
            sheet.value(row, column, Double.parseDouble(cell.replace(',', '.')));
          } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
          }
        }
      }
    }
  }
}
