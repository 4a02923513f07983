package org.quenda.maps.layers;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quenda.maps.ZipLimits;
import org.quenda.simulator.message.Message;
import org.sqlite.SQLiteErrorCode;

/** A table of features in a GeoPackage. */
record GeoPackageTable(
    Path file, String name, String geometryColumn, Supplier<Optional<Projection>> reference)
    implements Source {
  private record Column(String name, String type) {
    /** Leaves out binary data, such as a photograph, and cuts a text just past the limit. */
    String selection() {
      String quoted = quoted(name);
      return "CASE typeof("
          + quoted
          + ") WHEN 'blob' THEN NULL WHEN 'text' THEN substr("
          + quoted
          + ", 1, "
          + (Limits.TEXT_OF_FEATURE + 1)
          + ") ELSE "
          + quoted
          + " END";
    }

    @Nullable Object value(@Nullable Object stored) {
      if (type.equals("BOOLEAN") && stored instanceof Number number) {
        return number.doubleValue() != 0;
      } else if (type.startsWith("DATE") && stored instanceof String text) {
        try {
          return LocalDate.parse(text.substring(0, Math.min(text.length(), "2000-01-01".length())));
        } catch (DateTimeParseException e) {
          return text;
        }
      }
      return stored instanceof Integer whole ? (Object) whole.longValue() : stored;
    }
  }

  @Override
  public String format() {
    return GeoPackage.FORMAT;
  }

  @Override
  public Optional<Projection> projection(List<Coordinate> samples) {
    return reference.get();
  }

  @Override
  public Cursor read(Set<String> columns, boolean outlines) throws IOException {
    try {
      Connection database = GeoPackage.connect(file);
      try {
        List<Column> attributes = attributes(database);
        String selection =
            Stream.concat(
                    Stream.of(outlines ? quoted(geometryColumn) : "NULL"),
                    attributes.stream().map(Column::selection))
                .collect(Collectors.joining(", "));
        // Closing the connection closes the statement too.
        ResultSet rows =
            database
                .createStatement()
                .executeQuery("SELECT " + selection + " FROM " + quoted(name) + " NOT INDEXED");
        return new Reading(database, rows, attributes, columns);
      } catch (SQLException | RuntimeException e) {
        database.close();
        throw e;
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Lists the columns but the geometry's. This pragma leaves out those that are generated. */
  private List<Column> attributes(Connection database) throws SQLException {
    List<Column> found = new ArrayList<>();
    try (PreparedStatement query =
        database.prepareStatement("SELECT name, upper(type) FROM pragma_table_info(?)")) {
      query.setString(1, name);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          found.add(new Column(rows.getString(1), rows.getString(2)));
        }
      }
    }
    if (!found.removeIf(column -> column.name().equalsIgnoreCase(geometryColumn))) {
      throw Refusals.damaged(format());
    }
    found.removeIf(column -> column.type().startsWith("BLOB"));
    return found;
  }

  private static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  private static IOException failure(SQLException e) {
    if (e.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
      throw Refusals.of(
          Message.of("layer-value-too-large", "megabytes", GeoPackage.LARGEST_VALUE >> 20));
    }
    return new IOException(e);
  }

  private static final class Reading implements Cursor {
    private final Connection database;
    private final ResultSet rows;
    private final List<Column> attributes;
    private final Set<String> columns;
    private long bytes;

    Reading(Connection database, ResultSet rows, List<Column> attributes, Set<String> columns) {
      this.database = database;
      this.rows = rows;
      this.attributes = attributes;
      this.columns = columns;
    }

    @Override
    public @Nullable RawFeature next() throws IOException {
      try {
        if (!rows.next()) {
          return null;
        }
        byte[] geometry = rows.getBytes(1);
        // A column's default is stored once, but can be read in every row.
        bytes += geometry == null ? 0 : geometry.length;
        if (bytes > ZipLimits.MAX_UNPACKED_BYTES) {
          throw Refusals.damaged(GeoPackage.FORMAT);
        }
        Attributes values = new Attributes(columns);
        for (int i = 0; i < attributes.size(); i++) {
          values.put(attributes.get(i).name(), attributes.get(i).value(rows.getObject(i + 2)));
        }
        return new RawFeature(
            values.values(), geometry == null ? new Outline() : GeoPackageGeometry.read(geometry));
      } catch (SQLException e) {
        throw failure(e);
      }
    }

    @Override
    public void close() throws IOException {
      try {
        database.close();
      } catch (SQLException e) {
        throw new IOException(e);
      }
    }
  }
}
