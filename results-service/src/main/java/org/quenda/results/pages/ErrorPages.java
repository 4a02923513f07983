package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;
import org.quenda.http.Problems;
import org.quenda.simulator.message.Message;

/** Turns a problem document into HTML in the reader's language, unless the caller is a program. */
public class ErrorPages {
  /** What a problem document holds beside its message. */
  record Problem(int status, @Nullable String field) {}

  private final PageRequest pageRequest;

  ErrorPages(PageRequest pageRequest) {
    this.pageRequest = pageRequest;
  }

  @ServerResponseFilter
  public void show(ContainerRequestContext request, ContainerResponseContext response) {
    boolean forPrograms = request.getUriInfo().getPath().matches("/?(api|simulator|q)/.*");
    if (forPrograms
        || !(response.getEntity() instanceof byte[] bytes)
        || !Problems.TYPE.equals(String.valueOf(response.getMediaType()))) {
      return;
    }
    String document = new String(bytes, UTF_8);
    Problem problem = JsonBinding.read(document, Problem.class);
    Message reason = JsonBinding.read(document, Message.class);
    response.setEntity(pageRequest.render(templateFor(problem, reason)));
    response.getHeaders().putSingle("Content-Type", PageRequest.HTML);
    if (pageRequest.isFromScript()) {
      // htmx shows a reply only if it succeeds, and browsers log a 4xx status as an error.
      response.setStatus(200);
      response.getHeaders().putSingle("Quenda-Problem", Integer.toString(problem.status()));
    }
  }

  private TemplateInstance templateFor(Problem problem, Message reason) {
    if (!pageRequest.isFromScript()) {
      return SharedTemplates.error(problem.status(), problem.field(), reason);
    }
    return problem.status() == Response.Status.PRECONDITION_FAILED.getStatusCode()
        ? SharedTemplates.conflict(reason)
        : SharedTemplates.problem(problem.field(), reason);
  }
}
