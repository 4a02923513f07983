package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.layerNames;
import static org.quenda.maps.layers.TrialFiles.ofLayer;
import static org.quenda.maps.layers.TrialFiles.refusal;
import static org.quenda.maps.layers.TrialFiles.shape;
import static org.quenda.maps.layers.TrialFiles.write;
import static org.quenda.maps.layers.TrialFiles.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoPackageTest {
  private static final String HEADER = "47500000" + "00000000";
  private static final String HECTARE = polygonWkb(3, 0);
  private static final String ENDLESS =
      "WITH RECURSIVE r(x) AS (SELECT 1 UNION ALL SELECT x FROM r) SELECT max(x) AS geom FROM r";

  @TempDir Path folder;

  @Test
  void onlyTablesThatExistAndHoldPolygonsAreLayers() throws Exception {
    Path file =
        geoPackage(
            table("plots", "POINT", 25829),
            table("st\"ands", "POLYGON", 25829, HECTARE),
            table("any", "GEOMETRY", 25829, HECTARE),
            table("gone", "POLYGON", 25829) + "DROP TABLE gone;");

    assertThat(layerNames(file)).containsExactly("st\"ands", "any");
    assertThat(layerNames(zip(folder, Map.of("a/b.GPKG", Files.readAllBytes(file))))).hasSize(2);
  }

  @Test
  void attributesKeepTheirTypesAndTheFileIsLeftAsItWas() throws Exception {
    Path file =
        geoPackage(
            table("s", "POLYGON", 25829, HECTARE),
            """
        ALTER TABLE s ADD name TEXT; ALTER TABLE s ADD day DATE; ALTER TABLE s ADD own BOOLEAN;
        ALTER TABLE s ADD g REAL; ALTER TABLE s ADD photo BLOB;
        UPDATE s SET name = 'Muíño', day = '2024-01-31', own = 1, g = 1.515, photo = x'00';
        PRAGMA journal_mode = WAL;
        """);
    Path moved = Files.move(file, folder.resolve("a b%20#c"));
    byte[] before = Files.readAllBytes(moved);

    assertThat(features(moved).get(0).attributes())
        .isEqualTo(
            Map.of(
                "fid",
                1L,
                "name",
                "Muíño",
                "day",
                LocalDate.of(2024, 1, 31),
                "own",
                true,
                "g",
                1.515));
    assertThat(moved).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void heightsMeasuresAndCurvesGiveTheSameGround() throws Exception {
    double radius = Math.sqrt(10_000 / Math.PI);
    String circle = wkb(10, 1) + wkb(8, 3) + points(0, -radius, 0, radius, 0, -radius, 0);
    double wider = radius * Math.sqrt(2);
    String halfDisc =
        wkb(12, 1)
            + wkb(10, 1)
            + wkb(9, 2)
            + wkb(8, 3)
            + points(0, -wider, 0, 0, wider, wider, 0)
            + wkb(2, 2)
            + points(0, wider, 0, -wider, 0);
    Path file =
        geoPackage(
            table(
                "s",
                "GEOMETRY",
                25829,
                polygonWkb(1003, 1),
                polygonWkb(2003, 1),
                wkb(3006, 1) + polygonWkb(3003, 2),
                circle,
                halfDisc));

    assertThat(features(file))
        .hasSize(5)
        .allSatisfy(
            feature -> {
              assertThat(feature.remark()).isNull();
              assertThat(shape(feature).hectares()).isCloseTo(1, within(1e-3));
            });
  }

  @Test
  void nullEmptyAndLyingGeometriesAreNamedAndTheRestAreRead() throws Exception {
    Path file =
        geoPackage(
            table(
                "s",
                "POLYGON",
                25829,
                HECTARE,
                wkb(3, 0),
                wkb(3, 1) + "7fffffff",
                wkb(6, Integer.MAX_VALUE),
                HECTARE),
            "UPDATE s SET geom = NULL WHERE fid = 1;");

    assertThat(features(file))
        .extracting(TrialFiles::remark)
        .containsExactly(
            "feature-no-geometry", "feature-no-geometry", "feature-damaged", "feature-damaged", "");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1})
  void anUndefinedReferenceSystemIsNoProjection(int id) throws Exception {
    assertThat(ofLayer(geoPackage(table("s", "POLYGON", id, HECTARE)), Layer::statesProjection))
        .isFalse();
  }

  @Test
  void aReferenceSystemWithNoCodeIsReadFromItsText() throws Exception {
    Path file =
        geoPackage(
            table("s", "POLYGON", 7, HECTARE),
            "INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'NONE', 7, '"
                + ProjectionTest.utm29()
                + "');");

    assertThat(shape(features(file).get(0)).bounds().getMinX()).isCloseTo(-7.564326, within(1e-6));
  }

  @Test
  void viewsAndGeneratedColumnsAreNeverRun() throws Exception {
    String stands = table("s", "POLYGON", 25829, HECTARE);

    assertThat(refusal(geoPackage(stands, "DROP TABLE s; CREATE VIEW s AS " + ENDLESS + ";")))
        .contains("views are not read");
    assertThat(
            refusal(
                geoPackage(
                    stands,
                    "DROP TABLE gpkg_geometry_columns; CREATE VIEW gpkg_geometry_columns AS "
                        + ENDLESS
                        + ";")))
        .contains("damaged");
    assertThat(ofLayer(geoPackage(stands, "ALTER TABLE s ADD made AS (fid + 1);"), Layer::columns))
        .containsExactly("fid");
  }

  @Test
  void aFileThatCannotGivePolygonsIsRefusedByCause() throws Exception {
    assertThat(refusal(geoPackage())).contains("no features");
    assertThat(refusal(geoPackage("DROP TABLE gpkg_contents;"))).contains("not a GeoPackage");
    assertThat(refusal(geoPackage(table("plots", "POINT", 25829)))).contains("has points");
    assertThat(refusal(geoPackage(table("s", "GEOMETRY", 25829, wkb(7, 1).repeat(200) + HECTARE))))
        .contains("nested deeper");
    assertThat(refusal(write(folder, "SQLite format 3\0" + "x".repeat(2000))))
        .contains("damaged or incomplete GeoPackage");
  }

  private Path geoPackage(String... statements) throws IOException, SQLException {
    Path file = write(folder, "");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement script = database.createStatement()) {
      script.executeUpdate(
          """
          PRAGMA synchronous = OFF;
          CREATE TABLE gpkg_contents (table_name);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES (25829, 'epsg', 25829, ''), (0, 'EPSG', 4326, '');
          """
              + String.join("", statements));
    }
    return file;
  }

  private static String table(String name, String type, int system, String... geometries) {
    String quoted = '"' + name.replace("\"", "\"\"") + '"';
    return "CREATE TABLE "
        + quoted
        + " (fid INTEGER PRIMARY KEY, geom);"
        + "INSERT INTO gpkg_geometry_columns VALUES ('%s', 'geom', '%s', %d);"
            .formatted(name, type, system)
        + Arrays.stream(geometries)
            .map(wkb -> "INSERT INTO " + quoted + " (geom) VALUES (x'" + HEADER + wkb + "');")
            .collect(Collectors.joining());
  }

  /** Returns the start of a geometry in hexadecimal: its byte order, its type and its count. */
  private static String wkb(int type, int count) {
    return "00%08x%08x".formatted(type, count);
  }

  private static String polygonWkb(int type, int extraNumbers) {
    return wkb(type, 1) + "00000005" + points(extraNumbers, 0, 0, 100, 0, 100, 100, 0, 100, 0, 0);
  }

  private static String points(int extraNumbers, double... metres) {
    StringBuilder hex = new StringBuilder();
    for (int i = 0; i < metres.length; i += 2) {
      hex.append(
          HexFormat.of()
              .formatHex(
                  ByteBuffer.allocate(16 + 8 * extraNumbers)
                      .putDouble(617_000 + metres[i])
                      .putDouble(4_763_000 + metres[i + 1])
                      .array()));
    }
    return hex.toString();
  }
}
