package org.quenda.simulator;

/** The logs that a stand's trees would yield if they were felled, in m³/ha. */
public final class StandingLogs {
  private StandingLogs() {}

  /** Returns the logs of a stand that is within {@link StandState#MAX_DIAMETER}. */
  public static double of(StandState state, Grades grades) {
    DiameterClasses classes = new DiameterClasses(state);
    return Timber.of(classes.before(), state, classes.dominantDiameter(), grades).logs().total();
  }

  /** Returns the logs in the diameter classes that a thinning leaves of a stand at its age. */
  public static double leftBy(Thinning thinning, StandState state, Grades grades) {
    DiameterClasses classes = new DiameterClasses(state);
    return Timber.of(classes.leftBy(thinning), state, classes.dominantDiameter(), grades)
        .logs()
        .total();
  }
}
