package org.quenda.planning.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clear-felled openings of a programme that limits their size.
 *
 * @param years fellings of touching stands count as one opening if at most so many years apart
 * @param largest null if the programme fells nothing
 * @param tooLargeCount how many exceed the limit
 * @param tooLarge those that do, the largest first, up to {@link #MOST_NAMED}
 * @param heldBack the stands that alone exceed the limit, and so are not felled, although their own
 *     optima are
 * @param withoutShape the felled stands that have no shape, and so were each counted alone
 * @param afterwards the largest opening above the limit that the schedules would make in the first
 *     years after the horizon, where no limit holds; or null
 */
public record Openings(
    int years,
    @Nullable Opening largest,
    int tooLargeCount,
    List<Opening> tooLarge,
    Stands heldBack,
    Stands withoutShape,
    @Nullable Opening afterwards) {
  public static final int MOST_NAMED = 20;

  /** Some stands: how many they are, and the ids of the first {@link #MOST_NAMED}. */
  public record Stands(int count, List<String> ids) {
    public static Stands of(List<String> all) {
      return new Stands(all.size(), all.stream().limit(MOST_NAMED).toList());
    }
  }

  /** Stands that count as one opening, with the calendar years of their first and last felling. */
  public record Opening(double hectares, int firstYear, int lastYear, Stands stands) {}
}
