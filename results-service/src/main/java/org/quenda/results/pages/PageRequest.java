package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quenda.http.Bodies;
import org.quenda.messages.Language;
import org.quenda.results.access.Access;

/** One call for a page: in which language, with which fields, and the usual replies to it. */
@RequestScoped
public class PageRequest {
  private static final String LANGUAGE = "lang";
  private static final Duration REMEMBERED = Duration.ofDays(365);

  private final RoutingContext call;
  private final Access access;

  PageRequest(RoutingContext call, Access access) {
    this.call = call;
    this.access = access;
  }

  /** By the address, or else the last choice, or else the browser's own list. */
  public Words words() {
    Cookie remembered = call.request().getCookie(LANGUAGE);
    return Words.in(
        Language.of(call.request().getParam(LANGUAGE))
            .or(() -> Language.of(remembered == null ? null : remembered.getValue()))
            .or(
                () ->
                    call.parsedHeaders().acceptLanguage().stream()
                        .flatMap(accepted -> Language.of(accepted.tag()).stream())
                        .findFirst())
            .orElse(Language.EN));
  }

  /** The fields in the address. */
  public Form query() {
    return new Form(queryText(), words().notation());
  }

  /** The fields in the address and the body. */
  public Form form(InputStream body) throws IOException {
    return new Form(
        queryText() + "&" + new String(Bodies.bounded(body), UTF_8), words().notation());
  }

  /** The template's folder names the part of the site that it is in. */
  public Page page(String template) {
    Language.of(call.request().getParam(LANGUAGE))
        .ifPresent(
            chosen ->
                call.response()
                    .addCookie(
                        Cookie.cookie(LANGUAGE, chosen.code())
                            .setPath("/")
                            .setMaxAge(REMEMBERED.toSeconds())
                            .setSameSite(CookieSameSite.LAX)
                            .setHttpOnly(true)));
    return new Page(template, words())
        .with("part", template.replaceFirst("/.*", ""))
        .with("languages", List.of(Language.values()))
        .with("user", access.user())
        .with("group", access.group())
        .with("visit", this);
  }

  /**
   * This page's address with some fields replaced: a name, then its value, and so on. An empty
   * value drops it.
   */
  public String link(Object... changes) {
    Map<String, String> fields = query().under("");
    List.of(LANGUAGE, "seen").forEach(fields::remove);
    for (int i = 0; i < changes.length; i += 2) {
      fields.put(changes[i].toString(), changes[i + 1].toString());
    }
    return call.normalizedPath()
        + fields.entrySet().stream()
            .filter(field -> !field.getValue().isEmpty())
            .map(
                field ->
                    URLEncoder.encode(field.getKey(), UTF_8)
                        + "="
                        + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&", "?", ""))
            .replaceFirst("^\\?$", "");
  }

  /**
   * A page that keeps itself current sends back the mark of what it shows, and gets nothing if that
   * still holds.
   */
  public Response live(Object state, Supplier<Page> page) {
    String mark = UUID.nameUUIDFromBytes(state.toString().getBytes(UTF_8)).toString();
    return isFromScript() && mark.equals(query().get("seen"))
        ? Response.noContent().build()
        : page.get().with("seen", mark).ok();
  }

  /** Ends a form by opening another page. Each step of its path is encoded. */
  public Response open(String... path) {
    return openAddress(address(path));
  }

  public Response openAddress(String address) {
    return Response.ok().header("HX-Redirect", address).build();
  }

  public static String address(String... path) {
    return Arrays.stream(path)
        .map(step -> URLEncoder.encode(step, UTF_8))
        .collect(Collectors.joining("/", "/", ""));
  }

  /** Ends a form with a notice, and has the page look for what changed. */
  public Response done(String key, Object... values) {
    return done(page("done").with("text", words().say(key, values)));
  }

  public Response done(Page outcome) {
    return outcome.reply().header("HX-Trigger-After-Swap", "stored").build();
  }

  boolean isFromScript() {
    return call.request().getHeader("HX-Request") != null;
  }

  private String queryText() {
    return Objects.requireNonNullElse(call.request().query(), "");
  }
}
