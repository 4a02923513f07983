package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A GIS file opened as layers of polygons. Its content says what it is, not its name. */
public final class LayerFile implements Closeable {
  private final List<Layer> layers;
  private final Closeable unpacked;

  private LayerFile(List<Layer> layers, Closeable unpacked) {
    this.layers = layers;
    this.unpacked = unpacked;
  }

  /**
   * Opens a file, and reads it once to check it. The file must stay until this is closed.
   *
   * @return empty if it is no GIS file, such as a CSV file or a workbook
   * @throws InvalidInputException if it is damaged, is past a limit or has no polygon
   */
  public static Optional<LayerFile> open(Path file) throws IOException {
    Optional<Format> format = Format.of(file);
    if (format.isEmpty()) {
      return Optional.empty();
    }
    Archive archive = new Archive();
    try {
      List<Source> sources;
      if (format.get() == Format.ZIP) {
        if (!Archive.holdsGisFiles(file)) {
          return Optional.empty();
        }
        checkSize(file);
        sources = archive.unpack(file);
        if (sources.isEmpty()) {
          archive.close();
          return Optional.empty();
        }
      } else {
        checkSize(file);
        sources = format.get().sources(file, "");
      }
      return Optional.of(new LayerFile(polygonLayers(sources), archive));
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  /** Returns the layers that hold polygons, of which there is at least one. */
  public List<Layer> layers() {
    return layers;
  }

  /** Deletes whatever was unpacked from a zip. */
  @Override
  public void close() throws IOException {
    unpacked.close();
  }

  private static void checkSize(Path file) throws IOException {
    if (Files.size(file) > Limits.BYTES) {
      throw Refusals.of(Message.of("file-too-large", "megabytes", Limits.BYTES >> 20));
    }
  }

  private static List<Layer> polygonLayers(List<Source> sources) {
    Limits limits = new Limits();
    List<Layer> layers = new ArrayList<>();
    Set<Outline.Other> others = EnumSet.noneOf(Outline.Other.class);
    int features = 0;
    for (Source source : sources) {
      Survey survey = Survey.of(source, limits);
      others.addAll(survey.others());
      features += survey.features();
      if (!survey.samples().isEmpty()) {
        layers.add(new SurveyedLayer(source, survey));
      }
    }
    if (layers.isEmpty()) {
      throw Refusals.of(whyNoPolygons(others, features));
    }
    return List.copyOf(layers);
  }

  private static Message whyNoPolygons(Set<Outline.Other> others, int features) {
    if (others.contains(Outline.Other.DAMAGE)) {
      return Message.of("layer-only-damaged");
    } else if (others.contains(Outline.Other.VIEW)) {
      return Message.of("layer-only-views");
    } else if (others.contains(Outline.Other.LINK)) {
      return Message.of("layer-only-links");
    } else if (others.contains(Outline.Other.LINES)) {
      return Message.of("layer-only-lines");
    } else if (others.contains(Outline.Other.POINTS)) {
      return Message.of("layer-only-points");
    }
    return features == 0 ? Message.of("layer-no-features") : Message.of("layer-no-geometry");
  }
}
