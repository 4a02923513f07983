package org.quenda.launcher.backtest;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** Replays a price history over some stands, from several start dates. */
public final class Backtest {
  /** The most days of decision, summed over all cases. Each takes some milliseconds. */
  private static final int MOST_DECISIONS = 50_000;

  /**
   * A stand's cases, one for each start date.
   *
   * @param failure why it has none; or null
   */
  public record StandCases(List<Case> cases, @Nullable InvalidInputException failure) {}

  private final PriceReplay replay;
  private final List<List<PriceDay>> daysByStart;

  /** Prepares the start dates, or refuses to if that many stands would be too much work. */
  public Backtest(PriceReplay replay, int mostStarts, int stands) {
    this.replay = replay;
    List<LocalDate> starts = replay.starts(mostStarts);
    long decisions =
        stands * starts.stream().mapToLong(start -> replay.datesFrom(start).size()).sum();
    if (decisions > MOST_DECISIONS) {
      throw new InvalidInputException(
          "stands",
          Message.of(
              "backtest-too-much-work",
              "stands",
              stands,
              "starts",
              starts.size(),
              "decisions",
              decisions,
              "most",
              MOST_DECISIONS));
    }
    daysByStart = starts.stream().map(replay::daysFrom).toList();
  }

  /** Whether a request is for trees that may be felled. No other has a decision to test. */
  public static boolean appliesTo(Request request) {
    return !request.stand().isBare() && request.restrictions().use() == Use.PRODUCTIVE;
  }

  /**
   * Puts a stand, as the request gives it, at each start date. The request's own prices are not
   * used.
   */
  public StandCases run(String stand, Request request) {
    try {
      return new StandCases(
          daysByStart.stream().map(days -> Case.of(stand, request, days)).toList(), null);
    } catch (InvalidInputException e) {
      return new StandCases(List.of(), e);
    }
  }

  PriceReplay replay() {
    return replay;
  }

  List<List<PriceDay>> daysByStart() {
    return daysByStart;
  }

  /**
   * Returns roughly how many independent trials the history holds. The mean of prices that revert
   * gains one independent observation every 2 / ln 2 half-lives, which is about three.
   */
  int independentTrials() {
    List<PriceDay> days = daysByStart.get(0);
    double years = PriceReplay.months(days.get(0).date(), replay.last()) / 12.0;
    double halfLife = days.get(days.size() - 1).spot().halfLifeYears();
    return (int) Math.max(1, Math.min(daysByStart.size(), years * Math.log(2) / (2 * halfLife)));
  }
}
