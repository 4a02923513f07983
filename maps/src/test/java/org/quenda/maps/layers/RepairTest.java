package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quenda.maps.layers.TrialFiles.SQUARE;
import static org.quenda.maps.layers.TrialFiles.SQUARE_HECTARES;
import static org.quenda.maps.layers.TrialFiles.collection;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.polygon;
import static org.quenda.maps.layers.TrialFiles.remark;
import static org.quenda.maps.layers.TrialFiles.shape;
import static org.quenda.maps.layers.TrialFiles.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
  @TempDir Path folder;

  /** The rings are in hundredths of a degree from the square's corner, and the area in squares. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [[0 0,1 1,1 0,0 1,0 0]]                                           | 0.5  | feature-repaired-crossing
      [[0 0,1 0,1 1,0 1]]                                               | 1    | feature-repaired-open
      [[0 0,1 0,1 1,0 1,0 0]],[[0.5 0,1.5 0,1.5 1,0.5 1,0.5 0]]         | 1.5  | feature-repaired-crossing
      [[0 0,1 0,1 1,0 1,0 0]],[[0 0,1 0,1 1,0 1,0 0]]                   | 1    | feature-repaired-crossing
      [[0 0,1 0,1 1,0 1,0 0]],[[0.2 0.2,0.4 0.2,0.4 0.4,0.2 0.2]]       | 1    | feature-repaired-nested
      [[0 0,1 0,1 1,0 1,0 0],[2 0,3 0,3 1,2 1,2 0]]                     | 2    | feature-repaired-hole
      [[0 0,1 0,1 1,0 1,0 0]],[[2 0,3 0,2 0]]                           | 1    | feature-repaired-sliver
      [[0 0,1 0,1 0,1 1,0 1,0 0]]                                       | 1    | ''
      [[0 0,1 0,1 1,0 1,0 0],[0.2 0.2,0.7 0.2,0.7 0.7,0.2 0.7,0.2 0.2]] | 0.75 | ''
      """)
  void aPolygonComesOutValidAndSaysIfItWasRepaired(String polygons, double squares, String remark)
      throws IOException {
    String degrees =
        Pattern.compile("([\\d.]+) ([\\d.]+)")
            .matcher(polygons)
            .replaceAll(
                at ->
                    "["
                        + (-7.56 + Double.parseDouble(at.group(1)) / 100)
                        + ","
                        + (43.01 + Double.parseDouble(at.group(2)) / 100)
                        + "]");

    Feature feature =
        features(
                write(
                    folder,
                    collection("{\"type\":\"MultiPolygon\",\"coordinates\":[" + degrees + "]}")))
            .get(0);

    assertThat(remark(feature)).isEqualTo(remark);
    assertThat(shape(feature).geometry().isValid()).isTrue();
    assertThat(shape(feature).hectares())
        .isCloseTo(squares * SQUARE_HECTARES, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      null                                                               | feature-no-geometry
      {"type":"Polygon","coordinates":[]}                                | feature-no-geometry
      {"type":"Point","coordinates":[-7,43]}                             | feature-is-point
      {"type":"LineString","coordinates":[[-7,43],[-7,44]]}              | feature-is-line
      {"type":"Polygon","coordinates":[[[0,0],[1,1],[2,2],[0,0]]]}       | feature-no-area
      {"type":"Polygon","coordinates":[[[0,0],[1,"x"],[2,0],[0,0]]]}     | feature-damaged
      {"type":"Polygon","coordinates":[[[0,0],[1,1e999],[2,0],[0,0]]]}   | feature-damaged
      {"type":"Polygon","coordinates":[[[0,0],[6e5,1],[2,5e6],[0,0]]]}   | feature-out-of-place
      "POLYGON EMPTY"                                                    | feature-damaged
      """)
  void aFeatureWithNoUsablePolygonIsNamedAndTheRestAreRead(String geometry, String remark)
      throws IOException {
    List<Feature> features =
        features(write(folder, collection(polygon(SQUARE), geometry, polygon(SQUARE))));

    assertThat(features).extracting(TrialFiles::remark).containsExactly("", remark, "");
    assertThat(features)
        .extracting(feature -> feature.shape() != null)
        .containsExactly(true, false, true);
  }

  @Test
  void aScribbleWithMillionsOfCrossingsIsNamedAndNotRepaired() throws IOException {
    Random random = new Random(1);
    String scribble =
        Stream.generate(() -> "[" + random.nextDouble() + "," + random.nextDouble() + "]")
            .limit(10_000)
            .collect(Collectors.joining(",", "[", "]"));

    assertThat(features(write(folder, collection(polygon(scribble), polygon(SQUARE)))))
        .extracting(TrialFiles::remark)
        .containsExactly("feature-too-tangled", "");
  }
}
