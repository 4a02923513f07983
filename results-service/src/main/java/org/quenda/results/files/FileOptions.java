package org.quenda.results.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Upload;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.SheetFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;

/** The query parameters that say of a spreadsheet what cannot be told from it. */
public class FileOptions {
  public static final int BAD_ROWS_LISTED = 1000;

  @QueryParam("sheet")
  @Nullable String sheet;

  /** Each as NAME=HEADER. */
  @QueryParam("column")
  List<String> columns = List.of();

  @QueryParam("decimal")
  @Nullable String decimal;

  public static Upload upload(InputStream body) throws IOException {
    return Upload.of(body, (int) (SheetFile.MAX_BYTES >> 20));
  }

  /** By its name in a request; null for null. */
  public static @Nullable Species species(@Nullable String id) {
    return id == null
        ? null
        : Fields.of(Json.object().put("species", id))
            .choice("species", Species.ALL, Species::id, Species.DEFAULT);
  }

  public Hints hints() {
    Map<String, String> headers = new LinkedHashMap<>();
    for (String column : columns) {
      int equals = column.indexOf('=');
      if (equals < 0) {
        throw new InvalidInputException("column", "must be NAME=HEADER");
      }
      headers.put(column.substring(0, equals), column.substring(equals + 1));
    }
    return Hints.of(sheet, headers, decimal);
  }

  /**
   * The reply to a file: what was done with its good rows, how it was read, and its bad rows. If
   * all are bad, it throws.
   */
  public static Response reply(
      ObjectNode done,
      int goodRows,
      Map<String, String> columns,
      List<String> notes,
      List<BadRow> badRows) {
    if (goodRows == 0 && !badRows.isEmpty()) {
      BadRow first = badRows.get(0);
      throw new InvalidInputException(
          first.column(),
          first.message()
              + (badRows.size() == 1 ? " (row " : " (no row is good; this is row ")
              + first.row()
              + ")");
    }
    columns.forEach(done.putObject("columns")::put);
    notes.forEach(done.putArray("notes")::add);
    done.put("badRows", badRows.size())
        .putArray("errors")
        .addAll(badRows.stream().limit(BAD_ROWS_LISTED).map(BadRow::toJson).toList());
    return Bodies.ok(done);
  }
}
