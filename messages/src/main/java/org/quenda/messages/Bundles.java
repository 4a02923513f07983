package org.quenda.messages;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;

/** The properties files that hold the patterns: one for each subject and language. */
final class Bundles {
  /** Their keys are the codes of messages, and their arguments have names. */
  static final List<String> OF_MESSAGES =
      List.of(
          "cores",
          "requests",
          "files",
          "stand-rows",
          "imports",
          "reports",
          "estates",
          "markets",
          "feeds",
          "studies",
          "operations",
          "commands",
          "regimes",
          "stand-rules",
          "explanations",
          "forest",
          "other-rows",
          "trees",
          "happenings",
          "tables",
          "forest-reports",
          "changes",
          "scheduling",
          "programmes",
          "documents",
          "ranges",
          "range-reports",
          "lots",
          "sensitivity",
          "backtests",
          "layers",
          "shapes",
          "openings",
          "map-reports");

  /** Their keys are used by the pages alone, and their arguments are numbered. */
  static final List<String> OF_PAGES =
      List.of(
          "pages",
          "estate-pages",
          "import-pages",
          "market-pages",
          "study-pages",
          "regime-pages",
          "switch-pages",
          "rule-pages",
          "plan-pages",
          "forest-pages",
          "event-pages",
          "table-pages",
          "tree-pages",
          "change-pages",
          "programme-pages",
          "range-pages",
          "lot-pages",
          "sensitivity-pages",
          "shape-pages",
          "map-pages");

  private Bundles() {}

  /** Every pattern of these subjects, by its key. */
  static Map<String, String> patterns(List<String> subjects, Language language) {
    Map<String, String> patterns = new HashMap<>();
    for (String subject : subjects) {
      boolean inTheCore = subject.equals("cores") && language == Language.EN;
      ResourceBundle bundle =
          ResourceBundle.getBundle(
              (inTheCore ? "org.quenda.simulator.message." : "org.quenda.messages.") + subject,
              Locale.forLanguageTag(language.code()));
      for (String key : bundle.keySet()) {
        if (patterns.put(key, bundle.getString(key)) != null) {
          throw new IllegalStateException("Two bundles have the key " + key);
        }
      }
    }
    return patterns;
  }
}
