package org.quenda.sheets.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Tells which of a layout's columns a heading names, and remembers it for the next row. */
final class ColumnNames {
  private final Layout layout;
  private final Map<Heading, Map<Column, Column.Match>> byHeading = new HashMap<>();

  ColumnNames(Layout layout) {
    this.layout = layout;
  }

  /** Returns the columns that the fullest known wording of a heading names. */
  Map<Column, Column.Match> of(Heading heading) {
    return byHeading.computeIfAbsent(
        heading,
        unused ->
            heading.wordings().stream()
                .map(this::match)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(Map.of()));
  }

  boolean isOfNumbers(Heading heading) {
    return of(heading).keySet().stream().anyMatch(column -> column.possible() != null);
  }

  private Map<Column, Column.Match> match(String wording) {
    Map<Column, Column.Match> matches = new LinkedHashMap<>();
    String key = Words.key(wording);
    if (key.isEmpty() || Character.isDigit(key.charAt(0))) {
      return matches;
    }
    for (Column column : layout.columns()) {
      column
          .match(key)
          .filter(match -> !isRatio(wording, column, match))
          .ifPresent(match -> matches.put(column, match));
    }
    return matches;
  }

  /** Whether a slash cuts through the name, and no unit follows: H/D is not Hd. */
  private static boolean isRatio(String wording, Column column, Column.Match match) {
    String[] sides = wording.split("[/:÷]", 2);
    String name = column.names().get(match.rank());
    int before = Words.key(sides[0]).length();
    return column.possible() != null
        && sides.length == 2
        && before > 0
        && before < name.length()
        && column.unit(name.substring(before)).isEmpty();
  }
}
