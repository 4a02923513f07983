package org.quenda.results.pages;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.quenda.events.Json;
import org.quenda.http.Problems;

/** Shows a person the problem document that a program would get. */
public class ErrorPages {
  private final PageRequest pageRequest;

  ErrorPages(PageRequest pageRequest) {
    this.pageRequest = pageRequest;
  }

  @ServerResponseFilter
  public void show(ContainerRequestContext request, ContainerResponseContext response) {
    boolean forPrograms = request.getUriInfo().getPath().matches("/?(api|simulator|q)/.*");
    if (forPrograms
        || !(response.getEntity() instanceof byte[] document)
        || !Problems.TYPE.equals(String.valueOf(response.getMediaType()))) {
      return;
    }
    JsonNode problem = Json.parse(document);
    String field = problem.path("field").asText();
    String detail = problem.path("detail").asText();
    response.setEntity(
        pageRequest
            .page(pageRequest.isFromScript() ? "problem" : "error")
            .with("field", field)
            .with("reason", field.isEmpty() ? detail : detail.substring(field.length() + 2))
            .with("status", response.getStatus())
            .html());
    response.getHeaders().putSingle("Content-Type", "text/html;charset=UTF-8");
    if (pageRequest.isFromScript()) {
      // A slip in a form is no failure of the page, which a browser would log.
      response.setStatus(200);
      response.getHeaders().putSingle("Quenda-Problem", problem.path("status").asText());
    }
  }
}
