package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import io.vertx.core.MultiMap;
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
import org.jspecify.annotations.Nullable;
import org.quenda.http.Bodies;
import org.quenda.messages.Language;
import org.quenda.results.access.Access;
import org.quenda.results.access.Role;
import org.quenda.results.access.User;
import org.quenda.results.language.AcceptedLanguage;

/** One request for a page: its language, its fields, and the ways to reply to it. */
@RequestScoped
public class PageRequest {
  public static final String HTML = "text/html;charset=UTF-8";
  private static final String LANGUAGE = "lang";
  private static final String POLICY = "Content-Security-Policy";
  private static final String SEEN = "seen";
  private static final Duration REMEMBERED = Duration.ofDays(365);

  private final RoutingContext call;
  private final Access access;
  private final AcceptedLanguage acceptedLanguage;

  PageRequest(RoutingContext call, Access access, AcceptedLanguage acceptedLanguage) {
    this.call = call;
    this.access = access;
    this.acceptedLanguage = acceptedLanguage;
  }

  /**
   * Returns the words of the language in the query, or else in the cookie, or else in the browser's
   * list.
   */
  public Words words() {
    Cookie remembered = call.request().getCookie(LANGUAGE);
    return Words.in(
        Language.of(call.request().getParam(LANGUAGE))
            .or(() -> Language.of(remembered == null ? null : remembered.getValue()))
            .orElseGet(acceptedLanguage::fromHeader));
  }

  /** Returns the fields in the query. */
  public Form query() {
    return new Form(queryText(), words().notation());
  }

  /** Returns the fields in the query and the body. */
  public Form form(InputStream body) throws IOException {
    return new Form(
        queryText() + "&" + new String(Bodies.bounded(body), UTF_8), words().notation());
  }

  /** Replies with a page, or with the part of one that a script asked for. */
  public Response show(TemplateInstance template) {
    return reply(template).build();
  }

  /**
   * Replies with a page that keeps itself current, by including the template "watch". Such a page
   * asks again with the fingerprint of the state that it shows, and gets no content until the state
   * changes.
   *
   * @param state anything whose {@code toString} changes whenever the page would
   */
  public Response showLive(Object state, Supplier<TemplateInstance> template) {
    String fingerprint = UUID.nameUUIDFromBytes(state.toString().getBytes(UTF_8)).toString();
    return isFromScript() && fingerprint.equals(query().get(SEEN))
        ? Response.noContent().build()
        : show(template.get().setAttribute("fingerprint", fingerprint));
  }

  /**
   * Returns this page's address with some fields of its query replaced. The changes are a name,
   * then its value, and so on. An empty value drops the field.
   */
  public String link(Object... changes) {
    Map<String, String> fields = query().under("");
    List.of(LANGUAGE, SEEN).forEach(fields::remove);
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

  /** Ends a form by opening the page at a path, whose steps are URL-encoded here. */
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
    return done(SharedTemplates.done(words().say(key, values)));
  }

  /** Ends a form by showing its outcome under it, and has the page look for what changed. */
  public Response done(TemplateInstance outcome) {
    return reply(outcome).header("HX-Trigger-After-Swap", "stored").build();
  }

  /** Lets the page that answers this request show images from one more origin. */
  public void allowImagesFrom(String origin) {
    MultiMap headers = call.response().headers();
    headers.set(POLICY, headers.get(POLICY).replace("img-src ", "img-src " + origin + " "));
  }

  /** Returns who is signed in, or null where the server has no sign-in. */
  public @Nullable User user() {
    return access.user();
  }

  /** Whether to offer the buttons that change an estate. The routes make the check that counts. */
  public boolean offersChanges() {
    User user = user();
    return user == null || user.has(Role.PLANNER);
  }

  /** Returns the group that would own what the user creates, or null if they have yet to choose. */
  public @Nullable String group() {
    return access.group();
  }

  String render(TemplateInstance template) {
    rememberChosenLanguage();
    return words().render(template.setAttribute("request", this));
  }

  boolean isFromScript() {
    return call.request().getHeader("HX-Request") != null;
  }

  private Response.ResponseBuilder reply(TemplateInstance template) {
    return Response.ok(render(template), HTML).header("Cache-Control", "no-store");
  }

  private void rememberChosenLanguage() {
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
  }

  private String queryText() {
    return Objects.requireNonNullElse(call.request().query(), "");
  }
}
