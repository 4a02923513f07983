package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.featuresOf;
import static org.quenda.maps.layers.TrialFiles.layerNames;
import static org.quenda.maps.layers.TrialFiles.ofLayer;
import static org.quenda.maps.layers.TrialFiles.refusal;
import static org.quenda.maps.layers.TrialFiles.shape;
import static org.quenda.maps.layers.TrialFiles.utf8;
import static org.quenda.maps.layers.TrialFiles.write;
import static org.quenda.maps.layers.TrialFiles.zip;
import static org.quenda.maps.layers.TrialShapefile.square;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapefileTest {
  private static final double[] HECTARE = square(0, 100, true);

  private final Map<String, byte[]> parts =
      new TrialShapefile().add("A", HECTARE).add("B", square(500, 200, true)).parts("s");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {5, 15, 25})
  void polygonsAreReadWithOrWithoutHeightsAndMeasuresAndDeletedRecordsAreLeftOut(int type)
      throws IOException {
    TrialShapefile file =
        new TrialShapefile(type, StandardCharsets.UTF_8)
            .add("deleted", square(0, 900, true))
            .add("A", HECTARE)
            .add("B");

    List<Feature> features = features(zip(folder, file.parts("s")));

    assertThat(features).extracting(TrialFiles::remark).containsExactly("", "feature-no-geometry");
    assertThat(features.get(0).attributes())
        .isEqualTo(Map.of("NAME", "A", "G", 1.515, "DAY", LocalDate.of(2024, 1, 31)));
    assertThat(shape(features.get(0)).hectares()).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void holesAndIslandsFindTheirShellsInAnyOrderAndEitherDirection(boolean clockwise)
      throws IOException {
    TrialShapefile file =
        new TrialShapefile()
            .add(
                "A",
                square(100, 300, !clockwise),
                square(1000, 100, clockwise),
                square(200, 100, clockwise),
                square(0, 500, clockwise));

    Feature feature = features(zip(folder, file.parts("s"))).get(0);

    assertThat(feature.remark()).isNull();
    assertThat(shape(feature).hectares()).isCloseTo(25 - 9 + 1 + 1, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', Piñeiro",
    "UTF-8, '', Nº 3",
    "windows-1252, '', Piñeiro",
    "windows-1252, '', Nº 3",
    "IBM850, OEM 850, Piñeiro",
    "windows-1250, 1250, Łąka",
    "ISO-8859-2, 88592, Łąka"
  })
  void accentsSurviveWithOrWithoutACodePage(String charset, String cpg, String name)
      throws IOException {
    Map<String, byte[]> file =
        new TrialShapefile(5, Charset.forName(charset)).add(name, HECTARE).parts("s");
    if (!cpg.isEmpty()) {
      file.put("s.cpg", utf8(cpg + "\r\n"));
    }

    assertThat(features(zip(folder, file)).get(0).attributes()).containsEntry("NAME", name);
  }

  @Test
  void layersOfPolygonsAreFoundInAnyFolderAndLetterCase() throws IOException {
    new TrialShapefile()
        .add("A", HECTARE)
        .parts("x")
        .forEach(
            (name, bytes) ->
                parts.put(
                    name.equals("x.shp") ? "gis\\Monte.SHP" : "gis/MONTE" + name.substring(1),
                    bytes));
    parts.putAll(new TrialShapefile(1, StandardCharsets.UTF_8).parts("plots"));
    parts.put("__MACOSX/._s.shp", new byte[9]);

    assertThat(layerNames(zip(folder, parts))).containsExactlyInAnyOrder("Monte", "s");
  }

  @Test
  void theIndexSaysWhichShapeIsWhose() throws IOException {
    ByteBuffer index = part("s.shx");
    long first = index.getLong(100);
    index.putLong(100, index.getLong(108)).putLong(108, first);

    assertThat(shape(features(zip(folder, parts)).get(0)).hectares()).isCloseTo(4, within(0.01));
  }

  @Test
  void aZipWithNoIndexOrProjectionIsReadButStatesNoProjection() throws IOException {
    parts.keySet().removeAll(Set.of("s.shx", "s.prj"));
    Path file = zip(folder, parts);

    assertThat(ofLayer(file, Layer::statesProjection)).isFalse();
    List<Feature> features = ofLayer(file, layer -> featuresOf(layer.inProjection(25829)));
    assertThat(features)
        .extracting(feature -> Math.round(shape(feature).hectares()))
        .containsExactly(1L, 4L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s.shp", "s.dbf"})
  void aPartAloneOrAZipWithoutItIsToldWhatToZip(String name) throws IOException {
    assertThat(refusal(write(folder, Objects.requireNonNull(parts.get(name)))))
        .contains("only one part of a shapefile");
    parts.remove(name);
    assertThat(refusal(zip(folder, parts))).contains("lacks " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "s.shp, 104, 7fffffff, damaged or incomplete .shp",
    "s.shx, 100, 7fffffff, damaged or incomplete .shp",
    "s.dbf, 4, ffffff7f, damaged or incomplete .dbf",
    "s.dbf, 4, 01000000, cannot be paired"
  })
  void aLengthThatLiesRefusesTheFile(String name, int offset, String hex, String cause)
      throws IOException {
    part(name).putInt(offset, Integer.parseUnsignedInt(hex, 16));

    assertThat(refusal(zip(folder, parts))).contains(cause);
  }

  @Test
  void aShapeThatLiesAboutItsPointsIsNamedAndTheRestAreRead() throws IOException {
    part("s.shp").putInt(148, 0xffffff7f);

    assertThat(features(zip(folder, parts)))
        .extracting(TrialFiles::remark)
        .containsExactly("feature-damaged", "");
  }

  @Test
  void aZipThatIsCutShortIsSaidToBeDamaged() throws IOException {
    byte[] whole = Files.readAllBytes(zip(folder, parts));

    assertThat(refusal(write(folder, Arrays.copyOf(whole, whole.length / 2))))
        .contains("damaged or incomplete zip");
  }

  @Test
  void aPathInAZipNeitherWritesNorReadsOutsideIt() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.write(outside.resolve("s.prj"), utf8(ProjectionTest.utm29()));
    for (String stem : List.of(outside + "/s", "../".repeat(20) + outside + "/s")) {
      Map<String, byte[]> file = new TrialShapefile().add("A", HECTARE).parts(stem);
      file.remove(stem + ".prj");
      try (LayerFile opened = LayerFile.open(zip(folder, file)).orElseThrow()) {
        assertThat(opened.layers().get(0).statesProjection()).isFalse();
        assertThat(outside.toFile().list()).containsExactly("s.prj");
      }
    }
  }

  private ByteBuffer part(String name) {
    return ByteBuffer.wrap(Objects.requireNonNull(parts.get(name)));
  }
}
