package org.quenda.results.pages.markets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.feeds.Feed;
import org.quenda.results.feeds.Feeds;
import org.quenda.results.feeds.Reading;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.simulator.InvalidInputException;

/** The forms for a market's feeds. */
@Path("/markets/{name}/feeds")
@About(Kind.MARKET)
@Needs(Role.ADMIN)
public class FeedPages {
  private final PageRequest pageRequest;
  private final Feeds feeds;

  FeedPages(PageRequest pageRequest, Feeds feeds) {
    this.pageRequest = pageRequest;
    this.feeds = feeds;
  }

  @POST
  public Response add(@PathParam("name") String market, InputStream body) throws IOException {
    Form form = pageRequest.form(body);
    feeds.set(market, form.name("feed"), feed(form));
    return pageRequest.done("done_feed");
  }

  @POST
  @Path("preview")
  public Response preview(@PathParam("name") String market, InputStream body) throws IOException {
    Reading reading = feeds.preview(market, feed(pageRequest.form(body)));
    return pageRequest
        .page("markets/feed-preview")
        .with("reading", reading)
        .with("last", reading.prices().get(reading.prices().size() - 1))
        .with(
            "chart",
            MarketPages.spotChart(
                pageRequest.words(), pageRequest.words().say("chart_preview"), reading.prices()))
        .ok();
  }

  @POST
  @Path("poll")
  public Response poll(@PathParam("name") String market) {
    feeds.pollNow(market, pageRequest.query().text("feed"));
    return pageRequest.done("done_poll");
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String market) {
    feeds.remove(market, pageRequest.query().text("feed"));
    return pageRequest.done("done_feedRemoved");
  }

  private static Feed feed(Form form) {
    boolean index = !"prices".equals(form.get("mode"));
    String source = form.text("source");
    ObjectNode json =
        index
            ? form.withTexts(form.numbers("basePrices", "pollMinutes"), "basePeriod")
            : form.numbers("factor", "pollMinutes");
    json.put(Feed.presets().has(source) ? "preset" : "kind", source);
    form.withTexts(json, "mode", "url", "dateOrder");
    for (String choice : List.of("select", "series.I", "series.II", "series.III")) {
      Pattern.compile("\\s*;\\s*")
          .splitAsStream(Objects.requireNonNullElse(form.get(choice), ""))
          .filter(pair -> !pair.isEmpty())
          .forEach(
              pair -> {
                String[] parts = pair.split("\\s*=\\s*", 2);
                if (parts.length < 2) {
                  throw new InvalidInputException(choice, "must be like geo=ES; unit=I21");
                }
                json.withObject("/" + choice.replace('.', '/')).put(parts[0], parts[1]);
              });
    }
    return new Feed(json);
  }
}
