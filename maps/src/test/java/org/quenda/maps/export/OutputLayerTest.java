package org.quenda.maps.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.quenda.maps.Shape;

class OutputLayerTest {
  @TempDir Path folder;

  @Test
  void geoJsonRingsFollowTheRightHandRuleWhicheverWayTheyWereDrawn() throws Exception {
    Shape shape =
        shape(
            "MULTIPOLYGON (((0 0, 0 4, 4 4, 4 0, 0 0), (1 1, 2 1, 2 2, 1 1)),"
                + " ((5 0, 9 0, 9 4, 5 0), (7 1, 8 2, 8 1, 7 1)))");
    JsonNode features = geoJson(layer(List.of("id"), shape)).get("features");
    assertThat(features.at("/0/geometry/coordinates").toString().replace(".0", ""))
        .isEqualTo(
            "[[[[0,0],[4,0],[4,4],[0,4],[0,0]],[[1,1],[2,2],[2,1],[1,1]]],"
                + "[[[5,0],[9,0],[9,4],[5,0]],[[7,1],[8,2],[8,1],[7,1]]]]");
    assertThat(features.at("/1/geometry").isNull()).isTrue();
  }

  @Test
  void anyHeadingStaysTextAndKeepsItsOwnCells() throws Exception {
    List<String> headings =
        List.of(
            "FID",
            "geom",
            "geom_2",
            "Zona",
            "zona",
            "zona (2)",
            "a\" TEXT); DROP TABLE t; --",
            "?",
            "100%s",
            "a\0b",
            "a b");
    OutputLayer<Integer> layer = layer(headings, shape("POLYGON ((0 0, 1 0, 1 1, 0 0))"));
    Map<String, String> cells = firstRow(layer);
    assertThat(cells.keySet())
        .containsExactly(
            "fid_2",
            "geom_3",
            "FID",
            "geom",
            "geom_2",
            "Zona",
            "zona (3)",
            "zona (2)",
            "a\" TEXT); DROP TABLE t; --",
            "?",
            "100%s",
            "a b",
            "a b (2)");
    assertThat(List.copyOf(cells.values()).subList(2, cells.size())).isEqualTo(headings);
    assertThat(geoJson(layer).at("/features/0/properties"))
        .extracting(JsonNode::asText)
        .isEqualTo(headings);
  }

  @Test
  void aGeoPackageHoldsTheMostAttributesThatATableMayHave() throws Exception {
    List<String> headings =
        IntStream.range(0, AttributeTable.MOST_ATTRIBUTES).mapToObj(i -> "c" + i).toList();
    assertThat(firstRow(layer(headings, null))).hasSize(2000);
  }

  @Test
  void geoJsonThatAFaultCutsShortDoesNotPassForWhole() {
    Attribute<Integer> failing = Attribute.integer("n", row -> 1 / (1 - row));
    OutputLayer<Integer> layer =
        new OutputLayer<>(
            new AttributeTable<>("t", "", List.of(failing), () -> Stream.of(0, 1)),
            row -> null,
            List.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> layer.writeGeoJson(out)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> new ObjectMapper().readTree(out.toByteArray()))
        .hasMessageContaining("end-of-input");
  }

  /** Two rows, of which only the first has the shape. Each cell repeats its heading. */
  private static OutputLayer<Integer> layer(List<String> headings, @Nullable Shape shape) {
    return new OutputLayer<>(
        new AttributeTable<>(
            "t",
            "",
            headings.stream().map(name -> Attribute.<Integer>text(name, row -> name)).toList(),
            () -> Stream.of(0, 1)),
        row -> row == 0 ? shape : null,
        List.of());
  }

  private static Shape shape(String text) throws ParseException {
    return Shape.of(new WKTReader().read(text));
  }

  private static JsonNode geoJson(OutputLayer<?> layer) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    layer.writeGeoJson(out);
    return new ObjectMapper().readTree(out.toByteArray());
  }

  private Map<String, String> firstRow(OutputLayer<?> layer) throws IOException, SQLException {
    Path file = folder.resolve("layer.gpkg");
    try (OutputStream out = Files.newOutputStream(file)) {
      layer.writeGeoPackage(out);
    }
    Map<String, String> cells = new LinkedHashMap<>();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement query = database.createStatement();
        ResultSet row = query.executeQuery("SELECT * FROM t")) {
      assertThat(row.next()).isTrue();
      for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
        cells.put(row.getMetaData().getColumnName(i), row.getString(i));
      }
    }
    return cells;
  }
}
