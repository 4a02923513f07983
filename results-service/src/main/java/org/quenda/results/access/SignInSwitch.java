package org.quenda.results.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns Quarkus's OpenID Connect on where an issuer is set, and off elsewhere. */
public final class SignInSwitch implements ConfigSourceFactory {
  static final String ON = "quarkus.oidc.tenant-enabled";
  private static final int ABOVE_THE_DEFAULTS = 110;

  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    ConfigValue issuer = context.getValue("quenda.oidc.issuer");
    boolean set = issuer != null && issuer.getValue() != null && !issuer.getValue().isBlank();
    return List.of(
        new PropertiesConfigSource(
            Map.of(ON, Boolean.toString(set)), "sign-in", ABOVE_THE_DEFAULTS));
  }
}
