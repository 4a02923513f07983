package org.quenda.simulator.tuned;

/** The height, volume and worth of one stem in each diameter class. */
final class Stems {
  final float[] height = new float[ClassTables.CLASSES];

  /** ln h<sup>e</sup>, for the exponent e of the species' height curve. */
  final float[] logHeight = new float[ClassTables.CLASSES];

  /** The stem's volume, in m³. */
  final float[] volume = new float[ClassTables.CLASSES];

  /** What the stem's logs sell for, in euros. */
  final float[] worth = new float[ClassTables.CLASSES];
}
