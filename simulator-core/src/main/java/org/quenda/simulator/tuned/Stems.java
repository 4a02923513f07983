package org.quenda.simulator.tuned;

import java.util.Arrays;

/** The stem of each diameter class, while it is being cut into logs. */
final class Stems {
  final float[] height = new float[ClassTables.CLASSES];

  /** ln h<sup>e</sup>, for the exponent e of the species' height curve. */
  final float[] logHeight = new float[ClassTables.CLASSES];

  /** The relative height at which the last log ended. */
  final float[] start = new float[ClassTables.CLASSES];

  /** The share of the volume that lies below that. */
  final float[] shareUsed = new float[ClassTables.CLASSES];

  /** What the logs so far fetch, per m³ of the whole stem. */
  final float[] worth = new float[ClassTables.CLASSES];

  void uncut(int count) {
    Arrays.fill(start, 0, count, 0);
    Arrays.fill(shareUsed, 0, count, 0);
    Arrays.fill(worth, 0, count, 0);
  }
}
