package org.quenda.simulator.tuned;

/** The stem of each diameter class. */
final class Stems {
  final float[] height = new float[ClassTables.CLASSES];

  /** ln h<sup>e</sup>, for the exponent e of the species' height curve. */
  final float[] logHeight = new float[ClassTables.CLASSES];

  /** In m³. */
  final float[] volume = new float[ClassTables.CLASSES];

  /** What its logs fetch. */
  final float[] worth = new float[ClassTables.CLASSES];
}
