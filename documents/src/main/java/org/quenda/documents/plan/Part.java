package org.quenda.documents.plan;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.message.Message;

/** The running sums of some stands, such as those of one species. Volumes are in m³. */
final class Part {
  final Message name;
  int stands;
  double area;
  double plannedArea;

  /** The standing logs of the stands with a plan; null if none has one, as is the increment. */
  @Nullable Double stock;

  @Nullable Double increment;

  /** What the file says of the stands with no plan; null if it says nothing. */
  @Nullable Double volumeInFile;

  Part(Message name) {
    this.name = name;
  }

  void add(ProgrammeStand stand) {
    double hectares = stand.hectares();
    stands++;
    area += hectares;
    ProgrammeStand.Course course = stand.course();
    if (course != null) {
      plannedArea += hectares;
      stock = plus(stock, course.stock().get(0) * hectares);
      increment = plus(increment, course.increment() * hectares);
    } else if (stand.volumeInFile() != null) {
      volumeInFile = plus(volumeInFile, stand.volumeInFile() * hectares);
    }
  }

  private static double plus(@Nullable Double sum, double more) {
    return sum == null ? more : sum + more;
  }
}
