package org.quenda.operations;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Stops a service from starting if anyone on the network could use it, unless that is meant. */
@Singleton
class Exposure {
  void check(
      @Observes @Priority(0) StartupEvent event,
      @ConfigProperty(name = "quarkus.http.host") String host,
      @ConfigProperty(name = "quenda.unsafe-open-to-anyone") boolean meant,
      Instance<Protection> protections) {
    if (!Loopback.is(host) && !meant && protections.stream().noneMatch(Protection::isOn)) {
      throw new IllegalStateException(
          "This service would listen on "
              + host
              + " with no sign-in, so anyone who reaches it could use all of it. "
              + (protections.isUnsatisfied() ? "" : "Set QUENDA_OIDC_ISSUER for sign-in. ")
              + "To accept the risk, set QUENDA_UNSAFE_OPEN_TO_ANYONE=true.");
    }
  }
}
