package org.quenda.simulator.tuned;

/**
 * A part of a stand, such as what a thinning leaves: its trees in each class, and their sums. Every
 * figure is divided by the number of trees in the whole stand.
 */
final class SelectedTrees {
  final float[] trees = new float[ClassTables.CLASSES];
  float volume;
  float worth;
  float squaredDiameters;
}
