package org.quenda.results.access;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.common.OidcEndpoint;
import io.quarkus.oidc.common.OidcResponseFilter;
import io.quarkus.security.AuthenticationRedirectException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import io.vertx.mutiny.core.buffer.Buffer;
import jakarta.inject.Singleton;

/**
 * Signs a user out of this server alone, if the provider has no address for signing out. Quarkus
 * would refuse to start with such a provider. So it is given a stand-in for that address, and once
 * it has ended the session, its redirect to the stand-in is replaced.
 */
@Singleton
@Unremovable
@OidcEndpoint(OidcEndpoint.Type.DISCOVERY)
class LocalSignOut implements OidcResponseFilter, OidcRedirectFilter {
  private static final String ENDPOINT = "end_session_endpoint";
  private static final String STAND_IN = "urn:quenda:local-sign-out";

  /** Without the prompt, the provider's own session would sign the user straight back in. */
  private static final String ASK_WHO_IS_NEXT = "/?prompt=login";

  @Override
  public Uni<Void> filter(OidcResponseFilterContext discovery) {
    if (discovery.statusCode() == 200) {
      JsonObject provider = discovery.responseBody().toJsonObject();
      if (provider.getValue(ENDPOINT) == null) {
        discovery.responseBody(Buffer.buffer(provider.put(ENDPOINT, STAND_IN).encode()));
      }
    }
    return Uni.createFrom().voidItem();
  }

  @Override
  public void filter(OidcRedirectContext redirect) {
    if (redirect.redirectUri().startsWith(STAND_IN)) {
      throw new AuthenticationRedirectException(ASK_WHO_IS_NEXT);
    }
  }
}
