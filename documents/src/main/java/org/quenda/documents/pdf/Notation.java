package org.quenda.documents.pdf;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.quenda.messages.Wording;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** Turns messages and cells into the text of one language. It is not safe for threads. */
final class Notation {
  private final Wording wording;
  private final Map<String, DecimalFormat> formats = new HashMap<>();

  Notation(Wording wording) {
    this.wording = wording;
  }

  String of(Message message) {
    return wording.of(message);
  }

  <T> String cell(ReportColumn<T> column, T row) {
    Object cell = column.cell(row, wording);
    String pattern = column.format().pattern;
    return cell instanceof Number number && pattern != null
        ? number(number.doubleValue(), pattern)
        : Objects.toString(cell, "");
  }

  /** Formats a number by a pattern such as {@code #,##0.0}. What rounds to 0 has no sign. */
  String number(double value, String pattern) {
    String digits = formats.computeIfAbsent(pattern, this::format).format(Math.abs(value));
    return value < 0 && digits.chars().anyMatch(c -> c >= '1' && c <= '9') ? "−" + digits : digits;
  }

  private DecimalFormat format(String pattern) {
    char decimalMark = wording.language().decimalMark();
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setDecimalSeparator(decimalMark);
    symbols.setGroupingSeparator(decimalMark == '.' ? ',' : '.');
    DecimalFormat format = new DecimalFormat(pattern, symbols);
    format.setRoundingMode(RoundingMode.HALF_UP);
    return format;
  }
}
