package org.quenda.results.language;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.messages.Language;

/** The language that the caller asks for. */
@RequestScoped
public class AcceptedLanguage {
  private final RoutingContext call;

  AcceptedLanguage(RoutingContext call) {
    this.call = call;
  }

  /** Returns the language that Accept-Language ranks highest among Quenda's, or else English. */
  public Language fromHeader() {
    return call.parsedHeaders().acceptLanguage().stream()
        .filter(accepted -> accepted.weight() > 0)
        .flatMap(accepted -> Language.of(accepted.tag()).stream())
        .findFirst()
        .orElse(Language.EN);
  }

  /**
   * Returns the language that a route's {@code language} parameter names, or the header's if the
   * parameter is absent. An unknown code in the parameter is refused.
   */
  public Language fromParameterOrHeader(@Nullable String code) {
    return Objects.requireNonNullElseGet(
        Params.choice("language", code, Language.class), this::fromHeader);
  }
}
