package org.quenda.simulator.tuned;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Chooses the kernel for the next search. */
final class Kernels {
  /**
   * Vector code crawls until the JIT has compiled it, which costs about as much as this many
   * searches. So a short job never starts on it.
   */
  private static final int SCALAR_SEARCHES = 50;

  private static final AtomicLong searches = new AtomicLong();

  private Kernels() {}

  static Kernel next() {
    return searches.incrementAndGet() > SCALAR_SEARCHES && Vectors.AVAILABLE
        ? vector().orElseThrow()
        : new ScalarKernel();
  }

  /** Empty where the JVM lacks {@code jdk.incubator.vector}, or the processor wide vectors. */
  static Optional<Kernel> vector() {
    try {
      Class<?> type = Class.forName(Kernels.class.getPackageName() + ".VectorKernel");
      return Optional.of(type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  /** Apart, so that nothing is loaded before it is wanted. */
  private static final class Vectors {
    static final boolean AVAILABLE = vector().isPresent();
  }
}
