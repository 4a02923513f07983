package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quenda.maps.layers.TrialFiles.SQUARE;
import static org.quenda.maps.layers.TrialFiles.SQUARE_HECTARES;
import static org.quenda.maps.layers.TrialFiles.collection;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.featuresOf;
import static org.quenda.maps.layers.TrialFiles.ofLayer;
import static org.quenda.maps.layers.TrialFiles.polygon;
import static org.quenda.maps.layers.TrialFiles.refusal;
import static org.quenda.maps.layers.TrialFiles.refusalOf;
import static org.quenda.maps.layers.TrialFiles.shape;
import static org.quenda.maps.layers.TrialFiles.utf8;
import static org.quenda.maps.layers.TrialFiles.write;
import static org.quenda.maps.layers.TrialFiles.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest {
  private static final String IN_METRES =
      collection(
          polygon(
              "[[617000,4763000],[617100,4763000],[617100,4763100],[617000,4763100],[617000,4763000]]"));

  @TempDir Path folder;

  @Test
  void aLoneFeatureIsReadWithItsIdAndTypedAttributesWhateverTheOrderOfItsMembers()
      throws IOException {
    Path file =
        write(
            folder,
            "\uFEFF"
                + """
        {"geometry": {"coordinates": [%s], "type": "Polygon"}, "id": "A-1",
         "properties": {"especie": " Piñeiro\\u0000 ", "age": 12, "g": 1.515, "own": true, "note": null, "list": [1]},
         "type": "Feature"}
        """
                    .formatted(SQUARE));

    Feature feature = features(file).get(0);

    assertThat(feature.attributes())
        .isEqualTo(Map.of("id", "A-1", "especie", "Piñeiro", "age", 12L, "g", 1.515, "own", true));
    assertThat(shape(feature).hectares()).isCloseTo(SQUARE_HECTARES, within(1e-3));
    assertThat(ofLayer(file, Layer::columns)).startsWith("especie", "age", "g");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void textInAnotherEncodingKeepsItsAccents(String encoding) throws IOException {
    String text = "{\"properties\":{\"año\":\"Muíño\"},\"geometry\":" + polygon(SQUARE) + "}";

    assertThat(features(write(folder, text.getBytes(encoding))).get(0).attributes())
        .containsEntry("año", "Muíño");
  }

  @Test
  void aPropertyNamedIdWinsOverTheFeaturesOwn() throws IOException {
    Path file =
        write(
            folder,
            "{\"id\":0,\"properties\":{\"id\":\"B\"},\"geometry\":" + polygon(SQUARE) + "}");

    assertThat(features(file).get(0).attributes()).containsEntry("id", "B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "urn:ogc:def:crs:EPSG::25829",
        "EPSG:25829",
        "http://www.opengis.net/def/crs/EPSG/0/25829"
      })
  void theOldCrsMemberStatesTheProjectionEvenAfterTheFeatures(String name) throws IOException {
    Path file =
        write(
            folder,
            IN_METRES.replaceFirst(
                "}$", ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + name + "\"}}}"));

    assertThat(shape(features(file).get(0)).bounds().getMinX()).isCloseTo(-7.564326, within(1e-6));
  }

  @Test
  void metresWithNoCrsHaveNoShapeUntilTheUserNamesAProjection() throws IOException {
    Path file = write(folder, IN_METRES);

    assertThat(ofLayer(file, Layer::statesProjection)).isFalse();
    assertThat(features(file).get(0).shape()).isNull();
    assertThat(ofLayer(file, Layer::likelyProjections)).startsWith(25829, 23029);
    assertThat(
            shape(ofLayer(file, layer -> featuresOf(layer.inProjection(25829))).get(0)).hectares())
        .isCloseTo(1, within(1e-3));
    assertThat(refusalOf(() -> ofLayer(file, layer -> layer.inProjection(4326))))
        .contains("are not degrees");
    assertThat(refusalOf(() -> ofLayer(file, layer -> layer.inProjection(99))))
        .contains("does not know, EPSG:99");
  }

  @Test
  void featuresOnLinesOfTheirOwnAreAllRead() throws IOException {
    String line = "{\"type\":\"Feature\",\"geometry\":" + polygon(SQUARE) + "}\n";

    assertThat(features(write(folder, line.repeat(3))))
        .extracting(Feature::number)
        .containsExactly(1, 2, 3);
  }

  @Test
  void aFileThatIsCutShortIsRefusedWithItsLine() throws IOException {
    assertThat(refusal(write(folder, "\n\n" + IN_METRES.substring(0, IN_METRES.length() - 2))))
        .startsWith("file: ")
        .contains("cut short at line 3");
  }

  @Test
  void aFileWithNoPolygonIsRefusedForWhatItHolds() throws IOException {
    assertThat(refusal(write(folder, collection()))).contains("no features");
    assertThat(refusal(write(folder, collection("null"))))
        .contains("none of its features has a geometry");
    assertThat(refusal(write(folder, collection("{\"type\":\"Point\",\"coordinates\":[1,2]}"))))
        .contains("has points");
    assertThat(
            refusal(
                write(
                    folder,
                    collection("{\"type\":\"LineString\",\"coordinates\":" + SQUARE + "}"))))
        .contains("has lines");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "id,age\nA,3\n",
        "{guid};age\n",
        "{\"stand\":{\"age\":3}}",
        "<html><p>kml</p></html>",
        "PK\3\4 broken"
      })
  void otherContentIsNoGisFile(String content) throws IOException {
    assertThat(LayerFile.open(write(folder, content))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[Content_Types].xml", "content.xml"})
  void aWorkbookIsNoGisFileWhateverElseItHolds(String part) throws IOException {
    assertThat(LayerFile.open(zip(folder, Map.of(part, utf8("<a/>"), "a.json", utf8(IN_METRES)))))
        .isEmpty();
  }
}
