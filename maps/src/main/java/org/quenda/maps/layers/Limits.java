package org.quenda.maps.layers;

import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** How much a GIS file may hold. An instance counts what one file has held so far. */
final class Limits {
  static final long BYTES = 50L * 1024 * 1024;
  static final int LAYERS = 500;
  static final int FEATURES = 200_000;
  static final int VERTICES = 5_000_000;
  static final int VERTICES_OF_FEATURE = 500_000;
  static final int COLUMNS = 2_000;
  static final int CELLS = 20_000_000;
  static final int TEXT_OF_FEATURE = 1_000_000;
  static final int TEXT = 50_000_000;
  static final int DEPTH = 100;

  private long features;
  private long cells;
  private long vertices;
  private long text;

  /** Counts a feature against what the whole file may hold. */
  void count(RawFeature feature, int columns) {
    checkFeatures(++features);
    cells += columns;
    if (cells > CELLS) {
      throw Refusals.of(Message.of("layer-too-many-cells", "most", CELLS));
    }
    vertices += feature.outline().vertices();
    checkVertices(vertices);
    for (Object value : feature.attributes().values()) {
      text += value instanceof String string ? string.length() : 1;
    }
    if (text > TEXT) {
      throw Refusals.of(Message.of("layer-too-much-text", "most", TEXT));
    }
  }

  static void checkVertices(long count) {
    if (count > VERTICES) {
      throw Refusals.of(Message.of("layer-too-many-vertices", "most", VERTICES));
    }
  }

  static void checkFeatures(long count) {
    if (count > FEATURES) {
      throw Refusals.of(Message.of("layer-too-many-features", "most", FEATURES));
    }
  }

  static void checkLayers(int count) {
    if (count > LAYERS) {
      throw Refusals.of(Message.of("layer-too-many-layers", "most", LAYERS));
    }
  }

  static void checkColumns(int count) {
    if (count > COLUMNS) {
      throw Refusals.of(Message.of("layer-too-many-columns", "most", COLUMNS));
    }
  }

  static void checkText(long characters) {
    if (characters > TEXT_OF_FEATURE) {
      throw textTooLong();
    }
  }

  static InvalidInputException textTooLong() {
    return Refusals.of(Message.of("layer-text-too-long", "most", TEXT_OF_FEATURE));
  }

  static void checkDepth(int depth) {
    if (depth > DEPTH) {
      throw Refusals.of(Message.of("layer-too-deep", "most", DEPTH));
    }
  }
}
