package org.quenda.results.feeds;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quenda.sheets.prices.Dates;

/**
 * One dimension of an office's table: its categories' codes in order, and their labels where it has
 * them.
 */
record Dimension(String id, List<String> codes, Map<String, String> labels) {
  /** The position of the chosen category. Only a dimension with one category needs no choice. */
  int position(Map<String, String> chosen) {
    String code = chosen.get(id);
    int position = code == null ? (codes.size() == 1 ? 0 : -1) : codes.indexOf(code);
    if (position < 0) {
      String known =
          codes.stream()
              .limit(12)
              .map(each -> each + (labels.containsKey(each) ? " (" + labels.get(each) + ")" : ""))
              .collect(Collectors.joining(", "));
      throw new FeedFailure(
          (code == null
                  ? "Choose one category of " + id + " in \"select\" or \"series\"."
                  : "The reply has no " + id + " = " + code + ".")
              + " It has: "
              + known
              + ".");
    }
    return position;
  }

  /** A period's code may be a mere position, and then its label says when it is. */
  LocalDate dateOf(String code) {
    return Dates.unambiguous(code)
        .or(() -> Dates.unambiguous(labels.getOrDefault(code, "")))
        .orElseThrow(
            () ->
                new FeedFailure(
                    "The period \""
                        + labels.getOrDefault(code, code)
                        + "\" of "
                        + id
                        + " cannot be read as a date."));
  }

  /** A choice for a dimension that the reply lacks is a mistake, and may hide a wrong series. */
  static void requireAll(Map<String, String> chosen, List<Dimension> dimensions) {
    List<String> ids = dimensions.stream().map(Dimension::id).toList();
    chosen.keySet().stream()
        .filter(id -> !ids.contains(id))
        .findFirst()
        .ifPresent(
            id -> {
              throw new FeedFailure(
                  "The reply has no dimension " + id + ". It has: " + String.join(", ", ids) + ".");
            });
  }
}
