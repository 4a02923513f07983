package org.quenda.simulator.tuned;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quenda.simulator.DiameterClasses;
import org.quenda.simulator.Species;

/** A species' biomass by diameter class and height, interpolated to within 1e-4. */
final class BiomassTable {
  private static final double LOG_LOWEST = log(0.5);
  private static final int STEPS_PER_LOG_UNIT = 64;
  private static final int STEPS = 6 * STEPS_PER_LOG_UNIT;
  private static final Map<Species, BiomassTable> BY_SPECIES = new ConcurrentHashMap<>();

  private final float[] kilograms = new float[ClassTables.CLASSES * (STEPS + 1)];
  private final float scale;

  static BiomassTable of(Species species) {
    return BY_SPECIES.computeIfAbsent(species, BiomassTable::new);
  }

  private BiomassTable(Species species) {
    scale = (float) (STEPS_PER_LOG_UNIT / species.heightCurve().exponent());
    for (int step = 0; step <= STEPS; step++) {
      double height = exp(LOG_LOWEST + (double) step / STEPS_PER_LOG_UNIT);
      for (int j = 0; j < ClassTables.CLASSES; j++) {
        kilograms[j * (STEPS + 1) + step] =
            (float) species.biomass(DiameterClasses.diameter(j), height);
      }
    }
  }

  /** Writes the biomass of one tree of each class, in kg, into {@code to}. */
  void lookUp(Stems stems, float[] to, int count) {
    for (int j = 0; j < count; j++) {
      float position = stems.logHeight[j] * scale - (float) (LOG_LOWEST * STEPS_PER_LOG_UNIT);
      int step = max(0, min(STEPS - 1, (int) position));
      int at = j * (STEPS + 1) + step;
      to[j] = kilograms[at] + (position - step) * (kilograms[at + 1] - kilograms[at]);
    }
  }
}
