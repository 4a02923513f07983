package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.THINNINGS_DONE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.ColumnMap;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.message.Message;

/** Recognises the files of plans that Quenda writes, when it is given back as a stands file. */
final class PlansReadBack {
  /** Headers that only a file of plans has. Any two of them give it away. */
  private static final List<String> HEADERS =
      Words.keys(
          "next_action_year, next_cut_earliest_year, next_cut_latest_year, value_eur_per_ha,"
              + " gain_over_felling_now_eur_per_ha, gain_over_custom_eur_per_ha,"
              + " land_value_eur_per_ha, check_on_the_ground");

  /** The codes of the last title on a workbook's sheet of plans, in each release that wrote one. */
  private static final List<String> LAST_TITLES =
      List.of(
          "title-range-tested",
          "title-no-plan-reason",
          "title-gain-from-easing",
          "title-fire-part",
          "title-row");

  /** The same for the last column of a CSV of plans. */
  private static final List<String> LAST_NAMES =
      List.of(
          "range_tested",
          "no_plan_reason",
          "gain_from_easing_felling_age_eur_per_ha",
          "fire_risk_eur_per_ha",
          "notes",
          "error");

  /** What an owner's heading is given where a file of plans has a column of that name. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" \\(\\d+\\)$");

  /** The codes of the titles under which a workbook of plans gives a stand as it is today. */
  private static final Map<Column, String> TITLES =
      Map.of(
          StandColumns.AREA, "title-area",
          StandColumns.SPECIES, "title-species",
          StandColumns.SITE_INDEX, "title-site-index",
          StandColumns.AGE, "title-age-now",
          StandColumns.HEIGHT, "title-height-now",
          StandColumns.TREES, "title-trees-now",
          StandColumns.BASAL_AREA, "title-basal-area-now",
          StandColumns.VOLUME, "title-volume-now",
          StandColumns.COPPICE, "title-coppice",
          StandColumns.USE, "title-use");

  /** No workbook of plans has had fewer columns. */
  private static final int FEWEST_TITLES = 20;

  static final String QUESTION = "file-of-plans";

  private PlansReadBack() {}

  /**
   * Finds a workbook's figures by their titles, and takes none of the owner's columns for a guess.
   */
  static void placeColumns(ColumnMap map) {
    List<String> headers = map.headers();
    int computed = countComputed(headers);
    if (computed == 0) {
      return;
    }
    for (Column column : StandColumns.LAYOUT.columns()) {
      if (map.isGuessed(column) && map.indexes(column).get(0) >= computed) {
        map.remove(column);
      }
    }
    languageOfWorkbook(headers)
        .ifPresent(
            words -> {
              TITLES.forEach(
                  (column, title) -> {
                    int index = headers.indexOf(words.text(title));
                    if (index >= 0 && !map.isChosen(column)) {
                      map.move(column, List.of(index));
                    }
                  });
              if (!map.isChosen(StandColumns.ID)) {
                map.move(StandColumns.ID, List.of(0));
              }
              if (map.indexes(THINNINGS_DONE).stream().anyMatch(index -> index < computed)) {
                map.remove(THINNINGS_DONE);
              }
            });
  }

  /**
   * Returns how many of a file's first columns Quenda computed, which is 0 unless it is a file of
   * plans. The owner's own columns follow them.
   */
  static int countComputed(List<String> headers) {
    if (headers.stream().map(Words::key).filter(HEADERS::contains).count() >= 2) {
      return countUpTo(LAST_NAMES, headers);
    }
    return languageOfWorkbook(headers)
        .map(words -> countUpTo(titles(LAST_TITLES, words), headers))
        .orElse(0);
  }

  private static Optional<Wording> languageOfWorkbook(List<String> headers) {
    return headers.size() < FEWEST_TITLES
        ? Optional.empty()
        : Stream.of(Language.values())
            .map(Wording::in)
            .filter(
                words ->
                    headers.containsAll(
                        titles(
                            List.of(
                                "title-next-action", "title-age-now", "title-check-on-the-ground"),
                            words)))
            .findFirst();
  }

  /** Returns an owner's heading without the number that told it from a computed column's. */
  static String asOwnerWrote(String heading, List<String> computed) {
    String bare = COPY_NUMBER.matcher(heading).replaceFirst("");
    return computed.stream().map(Words::key).anyMatch(Words.key(bare)::equals) ? bare : heading;
  }

  private static List<String> titles(List<String> codes, Wording words) {
    return codes.stream().map(words::text).toList();
  }

  private static int countUpTo(List<String> lastHeaders, List<String> headers) {
    return lastHeaders.stream()
            .mapToInt(headers::indexOf)
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(headers.size() - 1)
        + 1;
  }

  /**
   * Asks whether a file of plans is meant, and keeps its planned thinnings from counting as done,
   * and the regime of its plans from becoming each stand's own.
   */
  static void settle(List<RowFigures> rows, Table table) {
    if (countComputed(table.columnMap().headers()) == 0) {
      return;
    }
    Question question =
        Question.of(
                QUESTION,
                Message.of("ask-file-of-plans"),
                new Question.Choice("stands", Message.of("choice-plans-as-stands")),
                new Question.Choice("refuse", Message.of("choice-read-no-row")))
            .assuming("stands");
    if (table.questions().ask(question).orElseThrow().equals("refuse")) {
      rows.forEach(row -> row.refuse("row", Message.of("row-is-a-plan")));
    }
    rows.forEach(row -> row.setRules(row.rules().withoutRegime()));
    if (Words.key(table.columnsUsed().getOrDefault(THINNINGS_DONE.name(), ""))
        .equals("thinnings")) {
      rows.forEach(row -> row.clear(THINNINGS_DONE));
    }
  }
}
