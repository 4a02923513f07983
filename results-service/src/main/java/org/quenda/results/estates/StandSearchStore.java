package org.quenda.results.estates;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.NoPlanReason;
import org.quenda.planning.estate.SearchText;
import org.quenda.planning.estate.StandStock;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.simulator.Use;

/** Searches the table "stand", and keeps the columns of it that come from a stand's plan. */
final class StandSearchStore {
  /** The "next_year" of a stand with nothing to do, which so sorts last. */
  private static final int NEVER = 9999;

  private static final Pattern KIND_AND_YEAR = Pattern.compile("([A-Z]+)(\\d+)");

  private final Handle handle;

  StandSearchStore(Handle handle) {
    this.handle = handle;
  }

  /** Returns the ids on a search's page, and one more if another page follows. */
  List<String> idsOnPage(Estate estate, StandSearch search) {
    return ids(estate, search, search.limit() + 1, search.offset());
  }

  /** Returns the ids of all the stands that pass a search's filters, in its order. */
  List<String> allIds(Estate estate, StandSearch search) {
    return ids(estate, search, Estate.MOST_STANDS, 0);
  }

  int countMatches(Estate estate, StandSearch search) {
    List<Object> values = new ArrayList<>();
    String sql = "SELECT COUNT(*) " + matching(estate, search, values);
    return handle.select(sql, values.toArray()).mapTo(Integer.class).one();
  }

  /** Hands over what a map shows of each stand, in the order of adding, at the ledger's prices. */
  void forEachOnMap(Estate estate, StandSearch search, Consumer<StandOnMap> action) {
    Set<String> matching = new HashSet<>();
    boolean filtered = !search.filters().isEmpty();
    if (filtered) {
      List<Object> values = new ArrayList<>();
      String sql = "SELECT id " + matching(estate, search, values);
      handle.select(sql, values.toArray()).mapTo(String.class).forEach(matching::add);
    }
    List<Object> values = new ArrayList<>();
    String worth =
        StandValueStore.figureAt(
            StandValueStore.WORTH, new LedgerStore(handle).read(estate).prices(), values);
    values.add(estate.id());
    handle
        .select(
            """
            SELECT s.id, s.cover, s.land_use, s.area, s.planned >= s.touched AS answered, s.next_action,
              s.work_kinds, s.doubtful, %s AS figure
            FROM stand s LEFT JOIN stand_value v ON v.estate_id = s.estate_id AND v.place = s.place
            WHERE s.estate_id = ? ORDER BY s.estate_id, s.place"""
                .formatted(worth),
            values.toArray())
        .map((row, context) -> onMap(row, !filtered || matching.contains(row.getString("id"))))
        .forEach(action);
  }

  private static StandOnMap onMap(ResultSet row, boolean matches) throws SQLException {
    // A plan that answers an earlier record may fell a stand that is now retained.
    boolean answered = row.getBoolean("answered");
    String action = answered ? row.getString("next_action") : null;
    double hectares = row.getDouble("area");
    return new StandOnMap(
        row.getString("id"),
        matches,
        new Cover(row.getString("cover")),
        Use.valueOf(row.getString("land_use")),
        hectares,
        !answered,
        action == null
            ? null
            : new StandOnMap.Advice(
                NextAction.Kind.valueOf(action),
                worksIn(row.getString("work_kinds")),
                row.getDouble("figure") / hectares,
                row.getBoolean("doubtful")));
  }

  /** Reads what {@link #kindsAndYears} wrote. */
  private static List<StandOnMap.Work> worksIn(String kindsAndYears) {
    return KIND_AND_YEAR
        .matcher(kindsAndYears)
        .results()
        .map(
            work ->
                new StandOnMap.Work(
                    NextAction.Kind.valueOf(work.group(1)), Integer.parseInt(work.group(2))))
        .toList();
  }

  /** Counts how many of some ids name a stand of the estate. */
  int countAmong(Estate estate, List<String> ids) {
    return handle
        .createQuery("SELECT COUNT(*) FROM stand WHERE estate_id = :estate AND id IN (<ids>)")
        .bind("estate", estate.id())
        .bindList("ids", ids)
        .mapTo(Integer.class)
        .one();
  }

  /**
   * Stores the figures that a stand is searched by, with the revision that its outcome answers. Its
   * "worth" is at the prices of then, and serves only to tell that it has a plan.
   */
  void index(Estate estate, String id, long revision, boolean due, PlanOutcome outcome) {
    Plan plan = outcome.plan(false).orElse(null);
    handle.execute(
        """
        UPDATE stand SET planned = ?, due = ?, worth = CAST(? AS DOUBLE PRECISION), doubtful = ?, eased = ?, next_year = ?,
          next_action = CAST(? AS VARCHAR), work_years = CAST(? AS VARCHAR), work_kinds = CAST(? AS VARCHAR),
          age = CAST(? AS INTEGER), no_plan = CAST(? AS VARCHAR)
        WHERE estate_id = ? AND id = ?""",
        revision,
        due,
        plan == null ? null : plan.worth(),
        plan != null && !plan.doubts().isEmpty(),
        plan != null && !plan.result().easedLimits().isEmpty(),
        plan == null ? NEVER : Objects.requireNonNullElse(plan.firstWorkYear(), NEVER),
        plan == null ? null : plan.action().name(),
        plan == null ? null : spaced(plan.workYears().stream().map(String::valueOf)),
        plan == null ? null : spaced(kindsAndYears(plan)),
        plan == null
            ? StandStock.ageOf(outcome.known(), outcome.year(), null)
            : Integer.valueOf(plan.stand().age()),
        outcome.failure() == null ? null : NoPlanReason.of(outcome.failure()).name(),
        estate.id(),
        id);
  }

  private static Stream<String> kindsAndYears(Plan plan) {
    return Stream.concat(
        Stream.of(StandSearch.Show.PLANT.name() + plan.year())
            .filter(planting -> plan.action() == NextAction.Kind.PLANT),
        plan.cuts().stream()
            .map(
                cut ->
                    (cut.treesAfter() > 0 ? StandSearch.Show.THIN : StandSearch.Show.FELL).name()
                        + plan.yearAt(cut.age())));
  }

  private static String spaced(Stream<String> words) {
    return words.collect(Collectors.joining(" ", " ", " "));
  }

  private List<String> ids(Estate estate, StandSearch search, int limit, int offset) {
    List<Object> values = new ArrayList<>();
    if (search.sort() == StandSearch.Sort.VALUE || search.sort() == StandSearch.Sort.GAIN) {
      return idsByValue(estate, search, limit, offset);
    }
    String sql = "SELECT id " + matching(estate, search, values) + inOrder(search);
    Collections.addAll(values, limit, offset);
    return handle.select(sql + " LIMIT ? OFFSET ?", values.toArray()).mapTo(String.class).list();
  }

  /**
   * Sorts at the prices of the ledger. With no filter, it reads just the stands that it returns.
   */
  private List<String> idsByValue(Estate estate, StandSearch search, int limit, int offset) {
    List<Object> values = new ArrayList<>();
    String figure =
        StandValueStore.figureAt(
            search.sort() == StandSearch.Sort.VALUE ? StandValueStore.WORTH : StandValueStore.GAIN,
            new LedgerStore(handle).read(estate).prices(),
            values);
    values.add(estate.id());
    String filter =
        search.filters().isEmpty()
            ? ""
            : " AND v.place IN (SELECT place " + matching(estate, search, values) + ")";
    Collections.addAll(values, limit, offset, estate.id());
    String sql =
        """
        SELECT t.id FROM (SELECT v.place, %1$s AS figure FROM stand_value v WHERE v.estate_id = ?%2$s
          ORDER BY figure %3$s NULLS LAST, v.place LIMIT ? OFFSET ?) top_rows
        LEFT JOIN stand t ON t.estate_id = ? AND t.place = top_rows.place
        ORDER BY figure %3$s NULLS LAST, top_rows.place"""
            .formatted(figure, filter, search.descending() ? "DESC" : "ASC");
    return handle.select(sql, values.toArray()).mapTo(String.class).list();
  }

  /** Returns the FROM and WHERE of a search, and adds their values to the list. */
  private String matching(Estate estate, StandSearch search, List<Object> values) {
    StringBuilder sql = new StringBuilder("FROM stand s WHERE estate_id = ?");
    values.add(estate.id());
    if (search.text() != null) {
      sql.append(" AND POSITION(CAST(? AS VARCHAR) IN search_text) > 0");
      values.add(SearchText.fold(search.text()));
    }
    StandSearch.Show show = search.show();
    if (search.year() != null && show != null && show.isWork()) {
      sql.append(" AND work_kinds LIKE ?");
      values.add("% " + show.name() + search.year() + " %");
    } else {
      if (search.year() != null) {
        sql.append(" AND work_years LIKE ?");
        values.add("% " + search.year() + " %");
      }
      sql.append(conditionOf(show));
    }
    if (search.use() != null) {
      sql.append(" AND land_use = ?");
      values.add(search.use().name());
    }
    if (search.cover() != null) {
      sql.append(" AND cover = ?");
      values.add(search.cover().key());
    }
    if (search.reason() != null) {
      sql.append(" AND no_plan = ?");
      values.add(search.reason().name());
    }
    StandSearch.Cell cell = search.cell();
    if (cell != null) {
      sql.append(
          " AND COALESCE((SELECT content FROM owner_cell x WHERE x.estate_id = s.estate_id AND x.stand_id = s.id AND x.column_place = ?), '') = ?");
      Collections.addAll(
          values, new OwnerColumnStore(handle).placeOf(estate, cell.heading()), cell.text());
    }
    return sql.toString();
  }

  private static String conditionOf(StandSearch.@Nullable Show show) {
    if (show == null) {
      return "";
    }
    return switch (show) {
      case TO_CHECK -> " AND doubtful";
      case EASED -> " AND eased";
      case UNPLANNED -> " AND planned > 0 AND worth IS NULL";
      default -> " AND next_action = '" + show + "'";
    };
  }

  private static String inOrder(StandSearch search) {
    // H2 reads an index in order only if ORDER BY starts at its first column, and a condition names
    // its second.
    if (search.sort() == StandSearch.Sort.NEXT && !search.descending()) {
      return " AND next_year >= 0 ORDER BY estate_id, next_year, place";
    }
    String column =
        switch (search.sort()) {
          case ID -> "id";
          case NATURAL_ID -> "natural_id";
          case NEXT -> "next_year";
          case AREA -> "area";
          case AGE -> "age";
          case VALUE, GAIN -> throw new IllegalArgumentException("These depend on the prices");
        };
    return " ORDER BY " + column + (search.descending() ? " DESC" : "") + " NULLS LAST, place";
  }
}
