package org.quenda.simulator.tuned;

/** Some of a stand's trees, and their sums, all for each tree of the whole stand. */
final class Selection {
  final float[] trees = new float[ClassTables.CLASSES];
  float volume;
  float worth;
  float squaredDiameters;
}
