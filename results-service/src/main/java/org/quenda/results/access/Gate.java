package org.quenda.results.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Method;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.http.Problems;
import org.quenda.http.Refusal;
import org.quenda.simulator.message.Message;

/**
 * Checks the caller's role, and their right to the name in the path, before every route and page of
 * this service.
 */
public class Gate {
  private static final String OWN_PACKAGE = "org.quenda.results.";
  private static final String GROUP = "group";
  private static final int BODY_BYTES_RECORDED = 2000;

  private final SignIn signIn;
  private final Access access;
  private final RoutingContext call;

  Gate(SignIn signIn, Access access, RoutingContext call) {
    this.signIn = signIn;
    this.access = access;
    this.call = call;
  }

  /** Returns a reply if the caller has to sign in, and throws if they may not make the call. */
  @ServerRequestFilter
  public Optional<Response> enter(ContainerRequestContext request, ResourceInfo resource)
      throws IOException {
    Method route = resource.getResourceMethod();
    Role needed = roleFor(route);
    // When all services share a JVM, this filter also sees the simulator service's route.
    if (needed == Role.NONE || !route.getDeclaringClass().getName().startsWith(OWN_PACKAGE)) {
      return Optional.empty();
    }
    if (signIn.isOn()) {
      User user = signIn.caller().orElse(null);
      if (user == null) {
        return Optional.of(askToSignIn(request));
      }
      access.begin(
          user,
          chosenGroup(user),
          needed == Role.VIEWER ? AuditRecord.Call.UNDESCRIBED : describe(request));
      if (!user.has(needed)) {
        throw new Refusal(
            Response.Status.FORBIDDEN,
            "role",
            Message.of("access-needs-role", "role", Fields.nameOf(needed)));
      }
    }
    String name = request.getUriInfo().getPathParameters().getFirst("name");
    if (name != null) {
      check(route, needed, name);
    }
    return Optional.empty();
  }

  /** A call that failed on the server may have changed something, so its record stays. */
  @ServerResponseFilter
  public void leave(ContainerResponseContext response) {
    // A form's problem is sent with status 200, and with its real status in this header.
    String forPage = response.getHeaderString("Quenda-Problem");
    access.end((forPage == null ? response.getStatus() : Integer.parseInt(forPage)) / 100 == 4);
  }

  private void check(Method route, Role needed, String name) {
    About about =
        Objects.requireNonNull(
            route.getDeclaringClass().getAnnotation(About.class),
            "A route with a name in its path needs @About on its class");
    if (route.isAnnotationPresent(Creates.class)) {
      access.create(about.value(), name);
    } else if (needed != Role.VIEWER) {
      access.change(about.value(), name);
    } else if (about.membersOnly()) {
      access.requireShared(about.value(), name);
    } else {
      access.see(about.value(), name);
    }
  }

  private static Role roleFor(Method route) {
    return Stream.of(
            route.getAnnotation(Needs.class), route.getDeclaringClass().getAnnotation(Needs.class))
        .filter(Objects::nonNull)
        .map(Needs::value)
        .findFirst()
        .orElse(route.isAnnotationPresent(GET.class) ? Role.VIEWER : Role.PLANNER);
  }

  private static Response askToSignIn(ContainerRequestContext request) {
    if (request.getHeaderString("HX-Request") != null) {
      // A script cannot follow a redirect to the provider, so htmx is told to reload its page.
      return Response.noContent().header("HX-Refresh", "true").build();
    } else if (!request.getUriInfo().getPath().startsWith("/api/")) {
      throw new UnauthorizedException();
    }
    return Response.fromResponse(
            Problems.problem(
                Response.Status.UNAUTHORIZED, "Authorization", Message.of("access-needs-token")))
        .header("WWW-Authenticate", "Bearer")
        .build();
  }

  /** Returns the group that the query's {@code group} names, which a cookie then remembers. */
  private @Nullable String chosenGroup(User user) {
    String given = call.request().getParam(GROUP);
    if (given != null) {
      call.response()
          .addCookie(
              Cookie.cookie(GROUP, URLEncoder.encode(given, UTF_8))
                  .setPath("/")
                  .setSameSite(CookieSameSite.LAX)
                  .setHttpOnly(true));
      return given;
    }
    Cookie remembered = call.request().getCookie(GROUP);
    return user.groups().stream()
        .filter(
            group ->
                remembered != null && URLEncoder.encode(group, UTF_8).equals(remembered.getValue()))
        .findFirst()
        .orElse(null);
  }

  /** Describes a call for the audit, with the start of its body unless that is binary. */
  private AuditRecord.Call describe(ContainerRequestContext request) throws IOException {
    InputStream body = request.getEntityStream();
    byte[] start = body.readNBytes(BODY_BYTES_RECORDED);
    request.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
    String text = new String(start, UTF_8);
    return new AuditRecord.Call(
        request.getMethod() + " " + call.request().uri(),
        text.contains("\0") ? null : text,
        call.response().headers().get("X-Request-Id"));
  }
}
