package org.quenda.results.estates;

import jakarta.ws.rs.container.ContainerRequestContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps a call about an estate from meeting the old year before the {@link Calendar} has run. */
public class NewYearFilter {
  private final EstateUpkeep upkeep;

  NewYearFilter(EstateUpkeep upkeep) {
    this.upkeep = upkeep;
  }

  @ServerRequestFilter
  public void enter(ContainerRequestContext request) {
    if (request.getUriInfo().getPath().contains("/estates/")) {
      upkeep.keepUpIfTheYearHasTurned();
    }
  }
}
