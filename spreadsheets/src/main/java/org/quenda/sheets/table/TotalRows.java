package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quenda.simulator.message.Message;

/** Collects the rows of a table that hold a total or a mean of the others, and so are no data. */
public final class TotalRows {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)((sub|grand )?total(es|s| general| xeral)?|sum|suma|mean|average|media|promedio):?");
  private static final int MOST_LISTED = 20;

  private final List<Integer> rows = new ArrayList<>();

  /** Returns whether a row's label, such as its id, is that of a total. If so, the row is noted. */
  public boolean passOver(String label, int row) {
    boolean total = LABEL.matcher(label).matches();
    if (total && rows.size() < MOST_LISTED) {
      rows.add(row);
    }
    return total;
  }

  /** Returns the note that lists the rows that were passed over, if any were. */
  public Optional<Message> note(Layout layout) {
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of("file-totals-passed-over", "things", layout.thingsText(), "rows", rows));
  }
}
