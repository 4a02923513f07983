package org.quenda.sheets.stands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Question;

/** GIS layers as stands files, and as the shapes of a spreadsheet's stands. */
class LayersTest {
  private static final String PINES = "'age':40,'dominant_height':18,'trees_per_ha':900";

  /** The area of a square of 0.001° by 0.001° at 43° north: 81.54 m by 111.09 m. */
  private static final double SQUARE_HA = 0.9058;

  @TempDir Path folder;

  @Test
  void aStandWithNoAreaTakesItsPolygonsAndOneThatDiffersGetsANote() throws IOException {
    StandFile file =
        read(
            square(0, "'id':'none'," + PINES),
            square(2, "'id':'near','area_ha':0.99," + PINES),
            square(4, "'id':'far','area_ha':1.0," + PINES));

    assertThat(file.shapes()).containsOnlyKeys("none", "near", "far");
    assertThat(areas(file).get(0)).isCloseTo(SQUARE_HA, within(2e-4));
    assertThat(areas(file).subList(1, 3)).containsExactly(0.99, 1.0);
    assertThat(file.notes())
        .filteredOn(note -> note.contains("10%"))
        .singleElement()
        .asString()
        .contains("far (1 ha; shape 0.906 ha)")
        .doesNotContain("near");
  }

  @Test
  void headersThatAShapefileCutAreKnownAndAGisOwnColumnsAreNot() throws IOException {
    StandFile file =
        read(
            square(
                0,
                "'OBJECTID':1,'Shape_Area':9058,'tessellate':1,'rodal':7.0,'age':40,'dominant_h':18,"
                    + "'trees_per_':900,'slope_perc':35,'last_thinn':30,'owner':'Ana'"));

    StandRow stand = file.stands().get(0);
    assertThat(stand.id()).isEqualTo("7");
    assertThat(stand.row()).isOne();
    assertThat(stand.columns()).containsOnlyKeys("owner");
    assertThat(file.columnsUsed())
        .containsEntry("trees_per_ha", "trees_per_")
        .containsEntry("slope_percent", "slope_perc")
        .containsEntry("last_thinning_age", "last_thinn")
        .doesNotContainKey("area_ha");
  }

  @Test
  void yearsUnderACutPlantingDateAreNoDensity() throws IOException {
    StandFile file = read(square(0, "'id':'a','planting_d':1987,'dominant_h':18,'trees_per_':900"));

    assertThat(file.columnsUsed())
        .containsEntry("planting_year", "planting_d")
        .doesNotContainKey("planting_density");
  }

  @Test
  void featuresWithOneIdAreOneStandWhicheverWayTheyGiveItsArea() throws IOException {
    StandFile file =
        read(
            square(0, "'id':'none'," + PINES),
            square(2, "'id':'none'," + PINES),
            square(4, "'id':'whole','area_ha':1.8," + PINES),
            square(6, "'id':'whole','area_ha':1.8," + PINES),
            square(8, "'id':'each','area_ha':0.9," + PINES),
            square(10, "'id':'each','area_ha':0.9," + PINES),
            square(12, "'id':'uneven','area_ha':0.8," + PINES),
            square(14, "'id':'uneven','area_ha':1.0," + PINES),
            square(16, "'id':'twice','area_ha':0.9," + PINES),
            square(16, "'id':'twice','area_ha':0.9," + PINES));

    assertThat(file.badRows()).isEmpty();
    assertThat(areas(file).get(0)).isCloseTo(2 * SQUARE_HA, within(4e-4));
    assertThat(areas(file).subList(1, 5)).containsExactly(1.8, 1.8, 1.8, 0.9);
    assertThat(file.shapes().get("whole").geometry().getNumGeometries()).isEqualTo(2);
  }

  @Test
  void featuresWithOneIdAndOtherTreesAreBadRowsUnderTheirNumbers() throws IOException {
    StandFile file =
        read(
            square(0, "'id':'a'," + PINES),
            square(2, "'id':'b'," + PINES),
            square(4, "'id':'b'," + PINES.replace("900", "500")));

    assertThat(file.stands()).extracting(StandRow::id).containsExactly("a");
    assertThat(file.badRows()).extracting(BadRow::row).containsExactly(2, 3);
  }

  @Test
  void noFeatureIsTakenForATotal() throws IOException {
    StandFile file =
        read(
            square(0, "'id':'a','area_ha':1,'age':30,'dominant_height':14,'trees_per_ha':1000"),
            square(2, "'id':'b','area_ha':1,'age':50,'dominant_height':22,'trees_per_ha':800"),
            square(4, "'id':'c','area_ha':2," + PINES),
            square(6, "'id':'Media','area_ha':1," + PINES));

    assertThat(file.stands()).extracting(StandRow::id).containsExactly("a", "b", "c", "Media");
  }

  @Test
  void thePolygonsShowThatAnAreaIsInSquareMetres() throws IOException {
    assertThat(areas(read(square(0, "'id':'a','area':9000," + PINES)))).containsExactly(0.9);
  }

  @Test
  void aFeatureWithNoPolygonOrNoAttributesIsNamedAndStopsNothing() throws IOException {
    StandFile file =
        read(
            "{'type':'Feature','geometry':null,'properties':{'id':'a','area_ha':2," + PINES + "}}",
            square(0, ""),
            square(2, "'id':'b'," + PINES));

    assertThat(file.stands()).hasSize(2);
    assertThat(file.shapes()).containsOnlyKeys("b");
    assertThat(file.notes())
        .anyMatch(note -> note.startsWith("Feature 1 (a): "))
        .contains("1 feature has no id, and is left out: 2.");
  }

  @Test
  void noProjectionIsAssumedAndAnyCodeAnswersTheQuestion() throws IOException {
    String metres =
        "{'type':'Feature','properties':{'id':'a',%s},'geometry':{'type':'Polygon','coordinates':"
            + "[[[620000,4760000],[620200,4760000],[620200,4760100],[620000,4760100],[620000,4760000]]]}}";
    Path layer = layer(metres.formatted(PINES));

    StandFile open = StandFile.read(layer, Hints.NONE);
    assertThat(open.allStands()).isEmpty();
    assertThat(open.badRows()).extracting(BadRow::column).containsExactly("area_ha");
    assertThat(open.notes())
        .anyMatch(note -> note.contains("--answer projection=25829 (ETRS89 / UTM 29N)"));

    StandFile placed = StandFile.read(layer, answering("projection", "EPSG:32629"));
    assertThat(areas(placed).get(0)).isCloseTo(2, within(0.002));
    assertThatThrownBy(() -> StandFile.read(layer, answering("projection", "UTM")))
        .hasMessageContaining("not an EPSG code");

    Hints wrongOnAPage = answering("projection", "4326").via(Channel.PAGE);
    assertThat(StandSheet.read(layer, StandColumns.LAYOUT, wrongOnAPage, null).questions())
        .singleElement()
        .matches(Question::isOpen);
  }

  @Test
  void shapesJoinASpreadsheetByTheColumnThatMatchesMostButNeverByACounter() throws IOException {
    Path layer =
        layer(
            square(0, "'fid':1,'age':1,'code':'2'"),
            square(2, "'fid':2,'age':2,'code':'1'"),
            square(4, "'fid':3,'age':3,'code':'9'"));

    StandFile file = join(Hints.NONE, new ShapeFile(layer, null), "1,", "2,5", "3,");

    assertThat(file.shapes()).containsOnlyKeys("1", "2");
    assertThat(file.shapes().get("2").bounds().getMinX()).isCloseTo(-7.5, within(1e-9));
    assertThat(areas(file).get(0)).isCloseTo(SQUARE_HA, within(2e-4));
    assertThat(areas(file).subList(1, 3)).containsExactly(5.0, null);
    assertThat(file.notes())
        .contains("1 id in the layer is no stand’s: 9.", "1 stand is not in the layer: 3.")
        .anyMatch(note -> note.contains("by the column code"));
    assertThat(join(Hints.NONE, new ShapeFile(layer, "FID"), "1,", "2,", "3,").shapes()).hasSize(3);
    assertThatThrownBy(() -> join(Hints.NONE, new ShapeFile(layer, "rodal"), "1,"))
        .hasMessageContaining("It has: fid, age, code");
  }

  @Test
  void idsThatAreOnlyAlikeJoinOnceTheUserSaysSo() throws IOException {
    ShapeFile layer =
        new ShapeFile(
            layer(
                square(0, "'id':'7.0'"),
                square(2, "'id':'alto'"),
                square(4, "'id':'b'"),
                square(6, "'id':'1.1'"),
                square(8, "'id':'5'")),
            null);
    String[] stands = {"007,", "Alto,", "b,", "1.10,", "05,", "005,"};

    assertThat(join(Hints.NONE, layer, stands).shapes()).containsOnlyKeys("b");
    assertThat(join(answering("like-stored-ids", "same"), layer, stands).shapes())
        .containsOnlyKeys("007", "Alto", "b");
  }

  private static Hints answering(String key, String value) {
    return Hints.NONE.answering(Map.of(key, value));
  }

  private static List<Double> areas(StandFile file) {
    return file.allStands().stream().map(StandRow::areaHa).toList();
  }

  private StandFile join(Hints hints, ShapeFile shapes, String... idsAndAreas) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,area_ha,age,dominant_height,trees_per_ha"));
    Stream.of(idsAndAreas).forEach(start -> lines.add(start + ",40,18,900"));
    Path stands = Files.write(folder.resolve("stands.csv"), lines);
    return StandFile.read(stands, hints, null, 2026, List.of(), CoverTables.NONE, shapes);
  }

  private StandFile read(String... features) throws IOException {
    return StandFile.read(layer(features), Hints.NONE);
  }

  private Path layer(String... features) throws IOException {
    String json = "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    return Files.writeString(folder.resolve("layer.geojson"), json.replace('\'', '"'));
  }

  /** Returns a square feature that lies some of its own widths to the east. */
  private static String square(int place, String properties) {
    double west = -7.5 + place * 0.001;
    return ("{'type':'Feature','properties':{%3$s},'geometry':{'type':'Polygon','coordinates':"
            + "[[[%1$s,43],[%2$s,43],[%2$s,43.001],[%1$s,43.001],[%1$s,43]]]}}")
        .formatted(west, west + 0.001, properties);
  }
}
