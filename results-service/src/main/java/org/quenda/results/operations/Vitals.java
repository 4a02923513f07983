package org.quenda.results.operations;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.events.Json;
import org.quenda.results.feeds.Feed;

/**
 * What the database says of the whole installation.
 *
 * @param priceToPlans the longest that an estate took to follow a price, of the last hour
 * @param priceWaiting the age of the oldest price that an estate has not followed yet
 * @param feedAge the longest that a feed has had no success
 * @param feedAgeInPolls the most that is, over a feed's own interval; infinite for one that has
 *     only failed
 */
public record Vitals(
    Backlog backlog,
    long deadLetters,
    Duration priceToPlans,
    Duration priceWaiting,
    Duration feedAge,
    double feedAgeInPolls) {
  private record FeedAge(Duration age, double polls) {}

  public static Vitals of(Handle handle, Clock clock, long lag) {
    List<FeedAge> feeds =
        handle
            .select(
                "SELECT definition, success_at FROM feed WHERE success_at IS NOT NULL OR error_at IS NOT NULL")
            .map((row, context) -> feedAge(row, clock))
            .list();
    return new Vitals(
        Backlog.of(handle, lag),
        Backlog.count(handle, "SELECT COUNT(*) FROM dead_letter"),
        longest(
            handle,
            "SELECT priced_at, caught_up_at FROM estate WHERE caught_up_at > CURRENT_TIMESTAMP - INTERVAL '1' HOUR"),
        longest(
            handle,
            "SELECT priced_at, CURRENT_TIMESTAMP FROM estate e JOIN market m ON m.name = e.market WHERE priced_at IS NOT NULL AND caught_up_at IS NULL AND m.quote IS NOT NULL"),
        feeds.stream().map(FeedAge::age).max(Comparator.naturalOrder()).orElse(Duration.ZERO),
        feeds.stream().mapToDouble(FeedAge::polls).max().orElse(0));
  }

  private static FeedAge feedAge(ResultSet row, Clock clock) throws SQLException {
    long success = row.getLong("success_at");
    if (row.wasNull()) {
      return new FeedAge(Duration.ZERO, Double.POSITIVE_INFINITY);
    }
    Duration age = Duration.ofMillis(clock.millis() - success);
    return new FeedAge(
        age,
        (double) age.toMillis()
            / new Feed(Json.parse(row.getString("definition"))).interval().toMillis());
  }

  private static Duration longest(Handle handle, String fromAndTo) {
    return handle
        .select(fromAndTo)
        .map(
            (row, context) ->
                Duration.between(
                    row.getObject(1, OffsetDateTime.class), row.getObject(2, OffsetDateTime.class)))
        .reduce(Duration.ZERO, (longest, next) -> next.compareTo(longest) > 0 ? next : longest);
  }
}
