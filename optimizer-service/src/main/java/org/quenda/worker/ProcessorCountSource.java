package org.quenda.worker;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Offers the number of processors as a setting, so that the worker's threads can default to it. */
@StaticInitSafe
public final class ProcessorCountSource implements ConfigSource {
  private static final String SETTING = "quenda.cores";

  @Override
  public Set<String> getPropertyNames() {
    return Set.of();
  }

  @Override
  public @Nullable String getValue(String name) {
    return name.equals(SETTING)
        ? Integer.toString(Runtime.getRuntime().availableProcessors())
        : null;
  }

  @Override
  public String getName() {
    return SETTING;
  }
}
