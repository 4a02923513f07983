package org.quenda.simulator;

/** What felled trees yield: their whole stem volume, and the logs cut from it, in m³. */
record Timber(double stemVolume, Volumes logs) {
  /**
   * Cuts each stem from the butt upward. A log starts where the last accepted one ended, so a piece
   * that is too short goes to the next grade.
   */
  static Timber of(
      double[] treesByClass, StandState stand, double dominantDiameter, Grades grades) {
    Taper taper = stand.species().taper();
    HeightCurve curve = stand.species().heightCurve();
    double stems = 0;
    double[] logs = new double[grades.fromTheButt().size()];
    for (int j = 0; j < treesByClass.length; j++) {
      double diameter = DiameterClasses.diameter(j);
      double height = curve.height(diameter, stand.dominantHeight(), dominantDiameter);
      double volume = taper.volume(diameter, height);
      stems += treesByClass[j] * volume;
      double start = 0;
      double shareUsed = 0;
      for (int g = 0; g < logs.length; g++) {
        Grades.Logs grade = grades.fromTheButt().get(g);
        double end = taper.relativeHeightAt(grade.topDiameter(), height, volume);
        if ((end - start) * height >= grade.minLength()) {
          double share = taper.shareBelow(end);
          logs[g] += treesByClass[j] * volume * (share - shareUsed);
          start = end;
          shareUsed = share;
        }
      }
    }
    return new Timber(stems, new Volumes(logs[0], logs[1], logs[2]));
  }
}
