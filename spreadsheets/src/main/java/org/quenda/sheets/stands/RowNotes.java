package org.quenda.sheets.stands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quenda.simulator.message.Message;

/** Collects notes that each hold for some rows, so that a note is given once, with its rows. */
final class RowNotes {
  private static final int MOST_LISTED = 20;

  private record Note(Function<List<Object>, Message> wording, List<Integer> rows) {}

  private final Map<String, Note> notes = new LinkedHashMap<>();

  /**
   * Adds a row to a note.
   *
   * @param subject tells the note from the others
   * @param wording makes the note from its list of rows. The first that is given is kept
   */
  void add(String subject, int row, Function<List<Object>, Message> wording) {
    notes.computeIfAbsent(subject, unused -> new Note(wording, new ArrayList<>())).rows().add(row);
  }

  List<Message> all() {
    return notes.values().stream()
        .map(note -> note.wording().apply(shortened(note.rows().stream().sorted())))
        .toList();
  }

  /** Returns the numbers of some rows, for a message. */
  static List<Object> numbers(List<RowFigures> rows) {
    return shortened(rows.stream().map(RowFigures::row));
  }

  /** Returns the first items of a list, and an ellipsis if there are more. */
  static List<Object> shortened(Stream<?> items) {
    List<Object> listed = new ArrayList<>(items.limit(MOST_LISTED + 1).toList());
    if (listed.size() > MOST_LISTED) {
      listed.set(MOST_LISTED, "…");
    }
    return listed;
  }
}
