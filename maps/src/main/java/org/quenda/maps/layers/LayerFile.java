package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A GIS file opened as layers of polygons. Its content says what it is, not its name. */
public final class LayerFile implements Closeable {
  private final List<Layer> layers;

  private LayerFile(List<Layer> layers) {
    this.layers = layers;
  }

  /**
   * Opens a file, and reads it once to check it.
   *
   * @return empty if it is no GIS file, such as a CSV file or a workbook
   * @throws InvalidInputException if it is damaged, is past a limit or has no polygon
   */
  public static Optional<LayerFile> open(Path file) throws IOException {
    Content content = () -> Files.newInputStream(file);
    if (!GeoJsonSource.recognizes(content)) {
      return Optional.empty();
    }
    if (Files.size(file) > Limits.BYTES) {
      throw Refusals.of(Message.of("file-too-large", "megabytes", Limits.BYTES >> 20));
    }
    Source source = new GeoJsonSource(content, "");
    Survey survey = Survey.of(source, new Limits());
    if (survey.samples().isEmpty()) {
      throw Refusals.of(Message.of("layer-no-geometry"));
    }
    return Optional.of(new LayerFile(List.of(new SurveyedLayer(source, survey))));
  }

  /** Returns the layers that hold polygons, of which there is at least one. */
  public List<Layer> layers() {
    return layers;
  }

  @Override
  public void close() throws IOException {}
}
