package org.quenda.results.deadletters;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.results.access.Access;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;

/** The routes that list, replay and discard the messages that could not be read. */
@Path("/api/v1/dead-letters")
@Needs(Role.ADMIN)
public class DeadLetterResource {
  private final DeadLetters letters;
  private final Access access;

  DeadLetterResource(DeadLetters letters, Access access) {
    this.letters = letters;
    this.access = access;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.reply(letters.all().map(DeadLetterJson::write));
  }

  @POST
  @Path("{id}/replay")
  public Response replay(@PathParam("id") String id, InputStream body) throws IOException {
    access.recordChange("letter", Params.name("id", id), null);
    letters.replay(id, Bodies.bounded(body));
    return Response.accepted().build();
  }

  @DELETE
  @Path("{id}")
  public void discard(@PathParam("id") String id) {
    access.recordChange("letter", Params.name("id", id), null);
    letters.discard(id);
  }
}
