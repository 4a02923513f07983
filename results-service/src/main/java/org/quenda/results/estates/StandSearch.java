package org.quenda.results.estates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.sheets.plans.NextAction;
import org.quenda.sheets.plans.Plan;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.Cut;

/**
 * Which of an estate's stands to list, and in what order. A filter may be null.
 *
 * @param text part of the id, in any case
 * @param year one in which the stand is planted or cut
 */
public record StandSearch(
    @Nullable String text,
    @Nullable Show show,
    @Nullable Integer year,
    Sort sort,
    boolean descending,
    int offset,
    int limit) {
  private static final int NOTHING_TO_DO = 9999;

  /** By the next action, or by what needs attention. */
  public enum Show {
    THIN,
    FELL,
    PLANT,
    LEAVE_BARE,
    TO_CHECK,
    UNPLANNED
  }

  /** What stands can be sorted by. */
  public enum Sort {
    NEXT("next_year"),
    ID("id"),
    AREA("area"),
    AGE("age"),
    VALUE("worth"),
    GAIN("gain");

    private final String column;

    Sort(String column) {
      this.column = column;
    }
  }

  /** From query parameters, of which an absent one is null. */
  public static StandSearch read(Function<String, @Nullable String> parameter) {
    String text = parameter.apply("q");
    String year = parameter.apply("year");
    String sort = Objects.requireNonNullElse(parameter.apply("sort"), "next");
    return new StandSearch(
        text == null ? null : StandRow.tidy(text),
        Params.choice("show", parameter.apply("show"), Show.class),
        year == null ? null : Params.whole("year", year, 1900, 2999),
        Objects.requireNonNull(Params.choice("sort", sort.replaceFirst("^-", ""), Sort.class)),
        sort.startsWith("-"),
        Params.whole(
            "offset", Objects.requireNonNullElse(parameter.apply("offset"), "0"), 0, 200_000),
        Params.whole("limit", Objects.requireNonNullElse(parameter.apply("limit"), "25"), 1, 1000));
  }

  /** The ids on its page, and one more if there is another page. */
  List<String> ids(Handle handle, Estate estate) {
    StringBuilder sql = new StringBuilder("SELECT id FROM stand WHERE estate_id = ?");
    List<Object> values = new ArrayList<>(List.of(estate.id()));
    if (text != null) {
      sql.append(" AND POSITION(LOWER(CAST(? AS VARCHAR)) IN LOWER(id)) > 0");
      values.add(text);
    }
    if (year != null) {
      sql.append(" AND work_years LIKE ?");
      values.add("% " + year + " %");
    }
    if (show != null) {
      sql.append(
          switch (show) {
            case TO_CHECK -> " AND doubtful";
            case UNPLANNED -> " AND planned > 0 AND worth IS NULL";
            default -> " AND next_action = '" + show + "'";
          });
    }
    // H2 reads the index in order only if the order names it from its first column, and a condition
    // its second.
    sql.append(
        sort == Sort.NEXT && !descending
            ? " AND next_year >= 0 ORDER BY estate_id, next_year, place"
            : " ORDER BY " + sort.column + (descending ? " DESC" : "") + " NULLS LAST, place");
    Collections.addAll(values, limit + 1, offset);
    return handle.select(sql + " LIMIT ? OFFSET ?", values.toArray()).mapTo(String.class).list();
  }

  /** Stores what a stand is found by, with the revision that its plan answers. */
  static void index(
      Handle transaction, Estate estate, String id, long planned, @Nullable Plan plan) {

    transaction.execute(
        """
        UPDATE stand SET planned = ?, worth = CAST(? AS DOUBLE PRECISION), doubtful = ?, next_year = ?,
          next_action = CAST(? AS VARCHAR), work_years = CAST(? AS VARCHAR), area = CAST(? AS DOUBLE PRECISION),
          age = CAST(? AS INTEGER), gain = CAST(? AS DOUBLE PRECISION)
        WHERE estate_id = ? AND id = ?""",
        planned,
        plan == null ? null : plan.worth(),
        plan != null && !plan.doubts().isEmpty(),
        plan == null || plan.staysBare() ? NOTHING_TO_DO : plan.actionYear(),
        plan == null ? null : plan.action().name(),
        plan == null ? null : workYears(plan),
        plan == null ? null : plan.row().hectares(),
        plan == null ? null : plan.stand().age(),
        plan == null ? null : plan.gainOverCustom(),
        estate.id(),
        id);
  }

  private static String workYears(Plan plan) {
    return Stream.concat(
            plan.action() == NextAction.Kind.PLANT ? Stream.of(0) : Stream.<Integer>empty(),
            plan.cuts().stream().map(Cut::age))
        .map(age -> Integer.toString(plan.yearAt(age)))
        .collect(Collectors.joining(" ", " ", " "));
  }
}
