package org.quenda.results.programmes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.DocumentFormat;
import org.quenda.events.Fields;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.http.Version;
import org.quenda.messages.Language;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.language.AcceptedLanguage;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** The routes of an estate's programme, its drafts and its approved versions. */
@Path("/api/v1/estates/{name}/programme")
@About(Kind.ESTATE)
public class ProgrammeResource {
  private static final int MOST_NUMBER = 999_999_999;

  private final Programmes programmes;
  private final Drafts drafts;
  private final Approvals approvals;
  private final FollowUps followUps;
  private final ProgrammeDocuments documents;
  private final AcceptedLanguage accepted;

  ProgrammeResource(
      Programmes programmes,
      Drafts drafts,
      Approvals approvals,
      FollowUps followUps,
      ProgrammeDocuments documents,
      AcceptedLanguage accepted) {
    this.programmes = programmes;
    this.drafts = drafts;
    this.approvals = approvals;
    this.followUps = followUps;
    this.documents = documents;
    this.accepted = accepted;
  }

  @PUT
  public Response ask(
      @PathParam("name") String name,
      @Context Request call,
      @Context HttpHeaders headers,
      InputStream body)
      throws IOException {
    ProgrammeOptions options = ProgrammeJson.readOptions(Bodies.json(body));
    return reply(
        Response.accepted(), name, programmes.ask(name, options, Precondition.of(call, headers)));
  }

  @GET
  public Response get(@PathParam("name") String name) {
    ProgrammeState state = programmes.state(name);
    if (state.work() == null && state.versions().isEmpty()) {
      throw Programmes.missing();
    }
    return reply(Response.ok(), name, state);
  }

  @DELETE
  public void remove(
      @PathParam("name") String name, @Context Request call, @Context HttpHeaders headers) {
    programmes.remove(name, Precondition.of(call, headers));
  }

  @POST
  @Path("cancel")
  public Response cancel(@PathParam("name") String name) {
    return reply(Response.ok(), name, programmes.cancel(name));
  }

  @GET
  @Path("drafts/{draft}")
  public Response draft(@PathParam("name") String name, @PathParam("draft") String draft) {
    int number = number("draft", draft);
    return Bodies.ok(RepliesJson.programme(number, drafts.get(name, number)));
  }

  @GET
  @Path("drafts/{draft}/stands")
  public Response stands(
      @PathParam("name") String name,
      @PathParam("draft") String draft,
      @BeanParam Listing listing) {
    int number = number("draft", draft);
    Paged<ProgrammeStand> stands =
        (after, limit) -> {
          long skipped = Params.after(after);
          List<ProgrammeStand> some = drafts.stands(name, number, skipped, limit);
          return IntStream.range(0, some.size())
              .mapToObj(i -> new Paged.Entry<>(String.valueOf(skipped + i + 1), some.get(i)))
              .toList();
        };
    return listing.reply(stands.map(RepliesJson::stand));
  }

  @GET
  @Path("drafts/{draft}/document")
  public Response draftDocument(
      @PathParam("name") String name,
      @PathParam("draft") String draft,
      @QueryParam("format") @Nullable String formatName,
      @QueryParam("language") @Nullable String code) {
    int number = number("draft", draft);
    DocumentFormat format = format(formatName);
    Language language = accepted.fromParameterOrHeader(code);
    return download(
        documents.ofDraft(name, number, format, language),
        name + "-draft-" + number,
        format,
        language);
  }

  @POST
  @Path("versions")
  public Response approve(@PathParam("name") String name, InputStream body) throws IOException {
    Fields given = Fields.of(Bodies.json(body)).only("draft", "date", "note");
    ProgrammeState.Approved approved =
        approvals.approve(
            name,
            given.whole("draft"),
            given.has("date") ? date(given.text("date")) : null,
            given.has("note") ? given.text("note") : "");
    return Bodies.with(
        Response.status(Response.Status.CREATED),
        RepliesJson.version(approved, drafts.get(name, approved.draft())));
  }

  @GET
  @Path("versions/{version}")
  public Response version(@PathParam("name") String name, @PathParam("version") String version) {
    ProgrammeState.Approved approved = approvals.get(name, number("version", version));
    return Bodies.ok(RepliesJson.version(approved, drafts.get(name, approved.draft())));
  }

  @POST
  @Path("versions/{version}/withdraw")
  public void withdraw(@PathParam("name") String name, @PathParam("version") String version) {
    approvals.withdraw(name, number("version", version));
  }

  @GET
  @Path("versions/{version}/document")
  public Response versionDocument(
      @PathParam("name") String name,
      @PathParam("version") String version,
      @QueryParam("format") @Nullable String formatName,
      @QueryParam("language") @Nullable String code)
      throws IOException {
    int number = number("version", version);
    DocumentFormat format = format(formatName);
    Language language = accepted.fromParameterOrHeader(code);
    return download(
        documents.ofVersion(name, number, format, language),
        name + "-plan-" + number,
        format,
        language);
  }

  @GET
  @Path("follow-up")
  public Response followUp(@PathParam("name") String name) {
    return Bodies.ok(
        followUps
            .of(name)
            .orElseThrow(() -> Refusal.notFound("name", Message.of("programme-not-approved"))));
  }

  private Response reply(Response.ResponseBuilder response, String name, ProgrammeState state) {
    ProgrammeState.Draft newest = state.newest();
    Version version = state.optionsVersion();
    return Bodies.with(
        response.tag(version == null ? null : version.tag()).header("Cache-Control", "no-cache"),
        RepliesJson.state(
            state, newest == null ? null : drafts.find(name, newest.number()).orElse(null)));
  }

  private static Response download(
      StreamingOutput document, String fileName, DocumentFormat format, Language language) {
    return Response.ok(document, format.mediaType())
        .header("Content-Language", language.code())
        .header("Vary", "Accept-Language")
        .header(
            "Content-Disposition",
            Bodies.attachment(fileName + "-" + language.code() + "." + format.extension()))
        .build();
  }

  private static DocumentFormat format(@Nullable String name) {
    return Objects.requireNonNullElse(
        Params.choice("format", name, DocumentFormat.class), DocumentFormat.PDF);
  }

  private static int number(String field, String text) {
    return Params.whole(field, text, 1, MOST_NUMBER);
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new InvalidInputException("date", Message.of("approval-date-unreadable"));
    }
  }
}
