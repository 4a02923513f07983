package org.quenda.simulator.tuned;

import static java.lang.Math.log;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quenda.simulator.DiameterClasses;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Species;
import org.quenda.simulator.Taper;

/** What depends only on a species and a diameter class, worked out once from the plain model. */
final class ClassTables {
  /**
   * The number of 1 cm classes, which is ample for any stand within the model's mean diameter of
   * 200 cm.
   */
  static final int CLASSES = 512;

  private static final Map<Species, ClassTables> BY_SPECIES = new ConcurrentHashMap<>();

  /** The logarithm of the lower edge of each class, and of the upper edge of the last. */
  final float[] logEdge = new float[CLASSES + Kernel.LANES];

  final float[] squaredDiameter = new float[CLASSES];
  final float[] heightShape = new float[CLASSES];

  /** The volume of a stem, were it 1 m tall. */
  final float[] unitVolume = new float[CLASSES];

  /** The logs of each grade, from the butt upward. */
  final Logs[] grades;

  static ClassTables of(Species species) {
    return BY_SPECIES.computeIfAbsent(species, ClassTables::new);
  }

  private ClassTables(Species species) {
    logEdge[0] = -1000;
    for (int edge = 1; edge < logEdge.length; edge++) {
      logEdge[edge] = (float) log(edge);
    }
    for (int j = 0; j < CLASSES; j++) {
      double diameter = DiameterClasses.diameter(j);
      squaredDiameter[j] = (float) (diameter * diameter);
      heightShape[j] = (float) species.heightCurve().shape().applyAsDouble(diameter);
      unitVolume[j] = (float) species.taper().volume(diameter, 1);
    }
    grades =
        Arrays.stream(Grade.values()).map(grade -> new Logs(species, grade)).toArray(Logs[]::new);
  }

  /**
   * Where one grade's log ends on the stem of each class, and the share of the volume below that.
   * Both barely depend on the tree's height, so a straight line in {@link Stems#logHeight} follows
   * them.
   */
  static final class Logs {
    private static final double SHORT_TREE = 8;
    private static final double TALL_TREE = 28;

    final float[] end = new float[CLASSES];
    final float[] endSlope = new float[CLASSES];
    final float[] share = new float[CLASSES];
    final float[] shareSlope = new float[CLASSES];
    final float minLength;

    final Grade grade;

    private Logs(Species species, Grade grade) {
      Taper taper = species.taper();
      double from = species.heightCurve().exponent() * log(SHORT_TREE);
      double to = species.heightCurve().exponent() * log(TALL_TREE);

      for (int j = 0; j < CLASSES; j++) {
        double shortEnd = endOf(grade, taper, j, SHORT_TREE);
        double tallEnd = endOf(grade, taper, j, TALL_TREE);
        double slope = (tallEnd - shortEnd) / (to - from);
        endSlope[j] = (float) slope;
        end[j] = (float) (shortEnd - slope * from);
        slope = (taper.shareBelow(tallEnd) - taper.shareBelow(shortEnd)) / (to - from);
        shareSlope[j] = (float) slope;
        share[j] = (float) (taper.shareBelow(shortEnd) - slope * from);
      }
      minLength = (float) grade.minLength();
      this.grade = grade;
    }

    private static double endOf(Grade grade, Taper taper, int j, double height) {
      return taper.relativeHeightAt(
          grade.topDiameter(), height, taper.volume(DiameterClasses.diameter(j), height));
    }
  }
}
