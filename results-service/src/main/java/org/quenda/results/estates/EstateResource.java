package org.quenda.results.estates;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.messages.Language;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Creates;
import org.quenda.results.access.Kind;
import org.quenda.results.language.AcceptedLanguage;
import org.quenda.sheets.reports.PlanFormat;

/** The routes for a whole estate. */
@Path("/api/v1/estates")
@About(Kind.ESTATE)
public class EstateResource {
  private final Estates estates;
  private final Plans plans;
  private final StandFinder finder;
  private final EstateTables tables;
  private final Access access;
  private final AcceptedLanguage acceptedLanguage;

  EstateResource(
      Estates estates,
      Plans plans,
      StandFinder finder,
      EstateTables tables,
      Access access,
      AcceptedLanguage acceptedLanguage) {
    this.acceptedLanguage = acceptedLanguage;
    this.estates = estates;
    this.plans = plans;
    this.finder = finder;
    this.tables = tables;
    this.access = access;
  }

  @GET
  public Response list(@BeanParam Listing listing) {
    return listing.reply(estates.visibleTo(access).map(EstateJson::toReply));
  }

  @PUT
  @Path("{name}")
  @Creates
  public Response set(
      @PathParam("name") String name, Request call, HttpHeaders headers, InputStream body)
      throws IOException {
    EstateSettings settings = SettingsJson.readGiven(Bodies.json(body));
    tables.requireMarkets(access, settings);
    estates.setFor(access, name, settings, Precondition.of(call, headers));
    return get(name);
  }

  /** The ETag is that of the settings alone. The totals move with prices, so this is never 304. */
  @GET
  @Path("{name}")
  public Response get(@PathParam("name") String name) {
    EstateSummary estate = estates.summary(name);
    return Versions.ofSettings(estate.settings()).reply(EstateJson.toReply(estate));
  }

  @GET
  @Path("{name}/overview")
  public Response overview(@PathParam("name") String name) {
    return Bodies.ok(EstateJson.toReply(estates.overview(name)));
  }

  @GET
  @Path("{name}/search")
  public Response search(@PathParam("name") String name, UriInfo uri) {
    StandSearch search = StandSearch.read(Params.of(uri));
    Plans.Found found = plans.search(name, search);
    ObjectNode json = Json.object().put("more", found.more());
    json.putArray("items").addAll(found.stands().stream().map(PlanJson::write).toList());
    return Bodies.ok(json.put("matches", finder.countMatches(name, search)));
  }

  /** Lists the owner's own columns and, if one is named, sums the stands by their text in it. */
  @GET
  @Path("{name}/groups")
  public Response groups(@PathParam("name") String name, UriInfo uri) {
    ObjectNode json = Json.object();
    finder.ownerColumns(name).forEach(json.putArray("columns")::add);
    String column = Params.of(uri).apply("column");
    ArrayNode items = json.putArray("items");
    if (column != null) {
      finder.groups(name, column).forEach(group -> items.add(EstateJson.tree(group)));
    }
    return Bodies.ok(json);
  }

  @PUT
  @Path("{name}/title")
  public Response setTitle(@PathParam("name") String name, InputStream body) throws IOException {
    estates.setTitle(name, Fields.of(Bodies.json(body)).only("title").text("title"));
    return get(name);
  }

  @DELETE
  @Path("{name}")
  public void remove(@PathParam("name") String name, Request call, HttpHeaders headers) {
    estates.remove(name, Precondition.of(call, headers));
  }

  /**
   * Lists the plans or, if a format is named, sends them as a file in the reader's language. A file
   * follows the filters and the sort of a search.
   */
  @GET
  @Path("{name}/plans")
  public Response plans(
      @PathParam("name") String name,
      @QueryParam("format") @Nullable String formatName,
      @QueryParam("language") @Nullable String languageCode,
      @QueryParam("bom") boolean withByteOrderMark,
      UriInfo uri,
      @BeanParam Listing listing) {
    PlanFormat format = Params.choice("format", formatName, PlanFormat.class);
    if (format == null) {
      return listing.reply(plans.all(name).map(PlanJson::write));
    }
    Language language = acceptedLanguage.fromParameterOrHeader(languageCode);
    if (format.holdsShapes()) {
      plans.requireShapes(name);
    }
    plans.requirePrices(name);
    StandSearch search =
        StandSearch.isAskedFor(Params.of(uri)) ? StandSearch.read(Params.of(uri)) : null;
    StreamingOutput file =
        out -> plans.export(name, search, format, language, withByteOrderMark, out);
    return Response.ok(file, format.mediaType())
        .header("Content-Language", language.code())
        .header("Vary", "Accept-Language")
        .header("Content-Disposition", Bodies.attachment(name + "-plans." + Fields.nameOf(format)))
        .build();
  }

  @GET
  @Path("{name}/changes")
  public Response changes(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.reply(plans.changes(name, null).map(PlanChangeJson::write));
  }
}
