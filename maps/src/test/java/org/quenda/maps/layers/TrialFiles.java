package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.quenda.maps.Shape;
import org.quenda.simulator.InvalidInputException;

/** Writes small files, and reads them back. */
final class TrialFiles {
  /** A hundredth of a degree each way, near Lugo, as GeoJSON writes a ring. */
  static final String SQUARE =
      "[[-7.56,43.01],[-7.55,43.01],[-7.55,43.02],[-7.56,43.02],[-7.56,43.01]]";

  /** The square's area on the ellipsoid, by GDAL. */
  static final double SQUARE_HECTARES = 90.5643;

  private TrialFiles() {}

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The file's name never says what it holds. */
  static Path write(Path folder, byte[] content) throws IOException {
    return Files.write(Files.createTempFile(folder, "upload", ".tmp"), content);
  }

  static Path write(Path folder, String text) throws IOException {
    return write(folder, utf8(text));
  }

  static Path zip(Path folder, Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return write(folder, bytes.toByteArray());
  }

  /** Returns GeoJSON with a feature for each geometry. */
  static String collection(String... geometries) {
    return Arrays.stream(geometries)
        .map(geometry -> "{\"type\":\"Feature\",\"geometry\":" + geometry + "}")
        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }

  static String polygon(String rings) {
    return "{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}";
  }

  static <T> T ofLayer(Path file, Function<Layer, T> reading) throws IOException {
    try (LayerFile opened = LayerFile.open(file).orElseThrow()) {
      return reading.apply(opened.layers().get(0));
    }
  }

  static List<String> layerNames(Path file) throws IOException {
    try (LayerFile opened = LayerFile.open(file).orElseThrow()) {
      return opened.layers().stream().map(Layer::name).toList();
    }
  }

  static List<Feature> features(Path file) throws IOException {
    return ofLayer(file, TrialFiles::featuresOf);
  }

  static List<Feature> featuresOf(Layer layer) {
    try (Stream<Feature> features = layer.features()) {
      return features.toList();
    }
  }

  static Shape shape(Feature feature) {
    return Objects.requireNonNull(feature.shape());
  }

  /** Returns the code of a feature's remark, which is empty if it has none. */
  static String remark(Feature feature) {
    return feature.remark() == null ? "" : feature.remark().code();
  }

  /** Returns why a file cannot be read, as the user sees it in English. */
  static String refusal(Path file) {
    return refusalOf(() -> features(file));
  }

  static String refusalOf(ThrowingCallable reading) {
    return Objects.requireNonNull(
            catchThrowableOfType(InvalidInputException.class, reading), "It was not refused")
        .getMessage();
  }
}
