package org.quenda.results.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Turns Quarkus's OpenID Connect on where an issuer is set, and off elsewhere. Where a file of
 * certificates is set too, the calls to the provider trust those.
 */
public final class SignInSwitch implements ConfigSourceFactory {
  static final String ON = "quarkus.oidc.tenant-enabled";
  private static final int ABOVE_THE_DEFAULTS = 110;

  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    boolean on = isSet(context.getValue("quenda.oidc.issuer"));
    Map<String, String> settings = new HashMap<>(Map.of(ON, Boolean.toString(on)));
    if (on && isSet(context.getValue("quenda.oidc.ca-file"))) {
      settings.put("quarkus.oidc.tls.tls-configuration-name", "provider");
      settings.put("quarkus.tls.provider.trust-store.pem.certs[0]", "${quenda.oidc.ca-file}");
    }
    return List.of(new PropertiesConfigSource(settings, "sign-in", ABOVE_THE_DEFAULTS));
  }

  private static boolean isSet(@Nullable ConfigValue setting) {
    return setting != null && setting.getValue() != null && !setting.getValue().isBlank();
  }
}
