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

/** Stands before every route and page of this service. */
public class Gate {
  private static final String SERVICE = "org.quenda.results.";
  private static final String GROUP = "group";
  private static final int BODY_RECORDED = 2000;

  private final SignIn signIn;
  private final Access access;
  private final RoutingContext call;

  Gate(SignIn signIn, Access access, RoutingContext call) {
    this.signIn = signIn;
    this.access = access;
    this.call = call;
  }

  /** Gives a reply only to turn the call away. */
  @ServerRequestFilter
  public Optional<Response> enter(ContainerRequestContext request, ResourceInfo resource)
      throws IOException {
    Method route = resource.getResourceMethod();
    Role needed = roleFor(route);
    // In one JVM with the simulator service, that one's route comes past here too.
    if (needed == Role.NONE || !route.getDeclaringClass().getName().startsWith(SERVICE)) {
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
            "this needs the role " + Fields.nameOf(needed) + ". Ask whoever manages your account.");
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
    String forPage = response.getHeaderString("Quenda-Problem");
    access.end((forPage == null ? response.getStatus() : Integer.parseInt(forPage)) / 100 == 4);
  }

  private void check(Method route, Role needed, String name) {
    About about =
        Objects.requireNonNull(
            route.getDeclaringClass().getAnnotation(About.class),
            "The route does not say what it is about");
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
      // A script cannot follow the way to the provider, so its page is loaded again.
      return Response.noContent().header("HX-Refresh", "true").build();
    } else if (!request.getUriInfo().getPath().startsWith("/api/")) {
      throw new UnauthorizedException();
    }
    return Response.fromResponse(
            Problems.problem(
                Response.Status.UNAUTHORIZED,
                "Authorization",
                "must hold a bearer token for this server that has not expired"))
        .header("WWW-Authenticate", "Bearer")
        .build();
  }

  /** By the address, which a browser then remembers. */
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

  /** The call, and the start of its body unless that is a workbook. */
  private AuditRecord.Call describe(ContainerRequestContext request) throws IOException {
    InputStream body = request.getEntityStream();
    byte[] start = body.readNBytes(BODY_RECORDED);
    request.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
    String text = new String(start, UTF_8);
    return new AuditRecord.Call(
        request.getMethod() + " " + call.request().uri(),
        text.contains("\0") ? null : text,
        call.response().headers().get("X-Request-Id"));
  }
}
