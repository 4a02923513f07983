package org.quenda.simulator.tuned;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;

/**
 * Chooses the kernel for the next search. Vector code is very slow until the JIT has compiled it,
 * and on some JVMs it stays slow. So searches use the scalar kernel until a background thread has
 * exercised the vector one and measured it to be faster. The choice affects only speed, never an
 * answer.
 */
final class KernelChooser {
  /** A job of fewer searches than this is over before the warm-up would pay. */
  private static final int SEARCHES_BEFORE_WARM_UP = 10;

  private static final int MAX_ROUNDS = 2000;
  private static final int CUTS_A_ROUND = 100;
  private static final int WINS_NEEDED = 3;

  private static final AtomicLong searches = new AtomicLong();
  private static volatile boolean vectorsWin;

  private KernelChooser() {}

  static Kernel next() {
    if (searches.incrementAndGet() == SEARCHES_BEFORE_WARM_UP) {
      Thread thread =
          new Thread(() -> vector().ifPresent(KernelChooser::warmUp), "quenda-vector-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
    return vectorsWin ? vector().orElseThrow() : new ScalarKernel();
  }

  /**
   * Returns a vector kernel, unless the JVM lacks {@code jdk.incubator.vector} or the processor
   * lacks 256-bit vectors.
   */
  static Optional<Kernel> vector() {
    try {
      Class<?> type = Class.forName(KernelChooser.class.getPackageName() + ".VectorKernel");
      return Optional.of(type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  private static void warmUp(Kernel kernel) {
    TunedClasses vector = new TunedClasses(Species.DEFAULT, Grades.DEFAULT, kernel, false);
    TunedClasses scalar =
        new TunedClasses(Species.DEFAULT, Grades.DEFAULT, new ScalarKernel(), false);
    int wins = 0;
    for (int round = 0; round < MAX_ROUNDS && wins < WINS_NEEDED; round++) {
      wins = nanosForARound(vector) < nanosForARound(scalar) ? wins + 1 : 0;
      LockSupport.parkNanos(round * 20_000L);
    }
    vectorsWin = wins == WINS_NEEDED;
  }

  /**
   * Times a round of cuts. Most have small trees and so few classes, which keeps a round short
   * while the vector code is still slow.
   */
  private static long nanosForARound(TunedClasses classes) {
    Prices prices = new Prices(3, 2, 1);
    long start = System.nanoTime();
    for (int cut = 0; cut < CUTS_A_ROUND; cut++) {
      double diameter = cut % 10 == 0 ? 35 : 7;
      classes.layOut(0.96 * diameter, diameter);
      classes.buck(diameter / 2, 500, prices);
      classes.selectLeftBy(0.3);
    }
    return System.nanoTime() - start;
  }
}
