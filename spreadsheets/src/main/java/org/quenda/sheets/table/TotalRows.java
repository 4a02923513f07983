package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quenda.simulator.message.Message;

/** Collects the rows of a table that hold a total or a mean of the others, and so are no data. */
public final class TotalRows {
  /** The words that begin the label of a sum, and no stand's name. */
  private static final String SUM = "(sub[- ]?|grand? )?tota(l|les|is|ls)|sumas?";

  private static final Pattern SUM_LABEL = label("(" + SUM + ")([^\\p{L}].*)?");

  /**
   * A spreadsheet labels its subtotals "Total Norte" or "Norte Total". "Media" and "Mean" also
   * begin the names of places, so only some words may follow them.
   */
  private static final Pattern LABEL =
      label(
          "("
              + SUM
              + "|sum|average|promedio)([^\\p{L}].*)?"
              + "|.*[^\\p{L}]("
              + SUM
              + "|average|promedio)[:.)]?"
              + "|(weighted |overall )?(means?|medias?|average)[:.]?"
              + "( (\\d{4}|(of|del|de los|dos|ponderada|general|xeral|anual|monte|cuartel|cant[oó]n)\\b.*))?");

  private static final int LONGEST_LABEL = 200;
  private static final int MOST_LISTED = 20;

  private final List<Integer> rows = new ArrayList<>();

  /** Returns whether a row's label, such as its id, is that of a total. If so, the row is noted. */
  public boolean passOver(String label, int row) {
    return passOver(LABEL, label, row);
  }

  /**
   * Does as {@link #passOver} for a cell that is not the row's own label. There "Media" may be a
   * quality and "Corta total" a treatment, so the text must begin as the label of a sum does.
   */
  public boolean passOverIfSum(String text, int row) {
    return passOver(SUM_LABEL, text, row);
  }

  private boolean passOver(Pattern form, String label, int row) {
    boolean total = label.length() <= LONGEST_LABEL && form.matcher(label).matches();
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

  private static Pattern label(String form) {
    return Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
