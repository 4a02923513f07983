package org.quenda.results.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.quenda.events.Fields;
import org.quenda.operations.Protection;

/** Reads the user from a token that Quarkus has verified. */
@Singleton
class SignIn implements Protection {
  private final boolean on;
  private final String rolesClaim;
  private final String groupsClaim;
  private final CurrentIdentityAssociation identities;

  SignIn(
      @ConfigProperty(name = SignInSwitch.ON) boolean on,
      @ConfigProperty(name = "quenda.oidc.roles-claim") String rolesClaim,
      @ConfigProperty(name = "quenda.oidc.groups-claim") String groupsClaim,
      CurrentIdentityAssociation identities) {
    this.on = on;
    this.rolesClaim = rolesClaim;
    this.groupsClaim = groupsClaim;
    this.identities = identities;
  }

  @Override
  public boolean isOn() {
    return on;
  }

  /** Returns the caller, or nothing if the call has no valid token or session. */
  Optional<User> caller() {
    SecurityIdentity identity;
    try {
      identity = identities.getDeferredIdentity().await().indefinitely();
    } catch (AuthenticationFailedException e) {
      return Optional.empty();
    }
    if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
      return Optional.empty();
    }
    ClaimsJson claims = new ClaimsJson(token.getRawToken());
    List<String> roles = claims.texts(rolesClaim);
    return Optional.of(
        new User(
            claims.subjectOr(token.getName()),
            token.getName(),
            Arrays.stream(Role.values())
                .filter(role -> roles.contains(Fields.nameOf(role)))
                .max(Comparator.naturalOrder())
                .orElse(Role.NONE),
            claims.texts(groupsClaim)));
  }
}
