package org.quenda.maps.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.quenda.maps.Shape;
import org.sqlite.SQLiteConfig;

/** Writes a layer and its related tables as a GeoPackage 1.3 (OGC 12-128r17). */
final class GeoPackageWriter {
  private static final int WGS_84 = 4326;

  /** The letters GPKG. */
  private static final int APPLICATION_ID = 0x47504B47;

  private static final int VERSION = 10300;

  /** Big-endian, with an envelope of x and y. */
  private static final byte GEOMETRY_FLAGS = 0b0010;

  private static final int GEOMETRY_HEADER_BYTES = 40;

  private static final String WGS_84_DEFINITION =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
          + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

  /** The standard sets every name, type and default of these tables. */
  private static final List<String> CATALOGUE =
      List.of(
          """
          CREATE TABLE gpkg_spatial_ref_sys (
            srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
            organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
            definition TEXT NOT NULL, description TEXT)\
          """,
          """
          CREATE TABLE gpkg_contents (
            table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
            identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id))\
          """,
          """
          CREATE TABLE gpkg_geometry_columns (
            table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))\
          """);

  private final Connection database;

  private GeoPackageWriter(Connection database) {
    this.database = database;
  }

  static void write(OutputLayer<?> layer, OutputStream out) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setApplicationId(APPLICATION_ID);
    config.setUserVersion(VERSION);
    // A file that is not finished is thrown away, so it needs no guard against a crash.
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    Path file = Files.createTempFile("quenda-layer", ".gpkg");
    try {
      try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri())) {
        database.setAutoCommit(false);
        new GeoPackageWriter(database).fill(layer);
        database.commit();
      }
      Files.copy(file, out);
      out.flush();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private void fill(OutputLayer<?> layer) throws SQLException {
    for (String table : CATALOGUE) {
      create(table);
    }
    String system = "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
    execute(system, "WGS 84", WGS_84, "EPSG", WGS_84, WGS_84_DEFINITION);
    execute(system, "Undefined Cartesian", -1, "NONE", -1, "undefined");
    execute(system, "Undefined geographic", 0, "NONE", 0, "undefined");
    addFeatures(layer);
    for (AttributeTable<?> table : layer.related()) {
      addAttributes(table);
    }
  }

  private <T> void addFeatures(OutputLayer<T> layer) throws SQLException {
    AttributeTable<T> table = layer.table();
    String geometry = table.freeName("geom");
    Envelope bounds = new Envelope();
    List<Column<T>> columns = columnsOf(table);
    columns.add(
        0,
        new Column<>(
            geometry,
            "MULTIPOLYGON",
            row -> {
              Shape shape = layer.shapeOf().apply(row);
              if (shape == null) {
                return null;
              }
              bounds.expandToInclude(shape.bounds());
              return blob(shape);
            }));
    addTable(table, "features", columns);
    execute(
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, 'MULTIPOLYGON', ?, 0, 0)",
        table.name(),
        geometry,
        WGS_84);
    execute("UPDATE gpkg_contents SET srs_id = ? WHERE table_name = ?", WGS_84, table.name());
    if (!bounds.isNull()) {
      execute(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
          bounds.getMinX(),
          bounds.getMinY(),
          bounds.getMaxX(),
          bounds.getMaxY(),
          table.name());
    }
  }

  private <T> void addAttributes(AttributeTable<T> table) throws SQLException {
    addTable(table, "attributes", columnsOf(table));
  }

  private record Column<T>(String name, String type, Function<T, @Nullable Object> cell) {}

  private static <T> List<Column<T>> columnsOf(AttributeTable<T> table) {
    return table.attributes().stream()
        .map(each -> new Column<T>(each.name(), each.type().name(), each::cell))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private <T> void addTable(AttributeTable<T> table, String kind, List<Column<T>> columns)
      throws SQLException {
    execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description) VALUES (?, ?, ?, ?)",
        table.name(),
        kind,
        table.name(),
        table.description());
    create(
        "CREATE TABLE %s (%s INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, %s)"
            .formatted(
                quoted(table.name()),
                quoted(table.freeName("fid")),
                columns.stream()
                    .map(column -> quoted(column.name()) + " " + column.type())
                    .collect(Collectors.joining(", "))));
    String sql =
        "INSERT INTO "
            + quoted(table.name())
            + " VALUES (NULL"
            + ", ?".repeat(columns.size())
            + ")";
    try (PreparedStatement insert = database.prepareStatement(sql);
        Stream<T> rows = table.rows().get()) {
      for (Iterator<T> each = rows.iterator(); each.hasNext(); ) {
        T row = each.next();
        for (int i = 0; i < columns.size(); i++) {
          insert.setObject(i + 1, columns.get(i).cell().apply(row));
        }
        insert.executeUpdate();
      }
    }
  }

  private static byte[] blob(Shape shape) {
    byte[] wkb = shape.wkb();
    Envelope bounds = shape.bounds();
    return ByteBuffer.allocate(GEOMETRY_HEADER_BYTES + wkb.length)
        .put(new byte[] {'G', 'P', 0, GEOMETRY_FLAGS})
        .putInt(WGS_84)
        .putDouble(bounds.getMinX())
        .putDouble(bounds.getMaxX())
        .putDouble(bounds.getMinY())
        .putDouble(bounds.getMaxY())
        .put(wkb)
        .array();
  }

  /** A name cannot be bound as a parameter. Within these quotes, SQL takes all of it for text. */
  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private void create(String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  private void execute(String sql, Object... arguments) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setObject(i + 1, arguments[i]);
      }
      statement.executeUpdate();
    }
  }
}
