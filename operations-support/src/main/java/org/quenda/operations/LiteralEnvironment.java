package org.quenda.operations;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/**
 * Has every environment variable arrive exactly as it was given. SmallRye Config would read a
 * dollar sign in a password as an escape, or as a reference to another setting. So each is escaped
 * here, just before the interceptor at priority LIBRARY + 300 expands the value.
 */
@Priority(Priorities.LIBRARY + 299)
public final class LiteralEnvironment implements ConfigSourceInterceptor {
  private static final long serialVersionUID = 1;

  @Override
  public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
    ConfigValue found = context.proceed(name);
    if (found == null
        || found.getValue() == null
        || !String.valueOf(found.getSourceName()).startsWith(EnvConfigSource.NAME)
        || !Expressions.isEnabled()) {
      return found;
    }
    return found.withValue(found.getValue().replace("$", "\\$"));
  }
}
