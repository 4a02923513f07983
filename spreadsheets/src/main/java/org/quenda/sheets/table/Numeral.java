package org.quenda.sheets.table;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number typed as text, read both ways: a reading is NaN where the text cannot be meant so.
 *
 * @param withPoint the value if a point is the decimal mark, and a comma parts thousands
 * @param withComma the value if a comma is the decimal mark, and a point parts thousands
 * @param suffix what follows the digits, such as a unit
 */
record Numeral(double withPoint, double withComma, String suffix) {
  private static final int LONGEST = 80;
  private static final String GAP = "[ \\u00a0\\u202f\\u2009'’]";

  /** Spreadsheets keep a number as text behind an apostrophe, or as ="12". */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:'|=\")?(?:€\\s*)?([-+−]?)([.,]?\\d(?:[\\d.,]|"
              + GAP
              + "(?=\\d{3}))*+)([eE][-+]?\\d{1,3})?\"?[\\s\\p{Z}]*(\\D.{0,30})?");

  private static final Pattern POINT = form("\\.", ",");
  private static final Pattern COMMA = form(",", "\\.");

  static Optional<Numeral> of(String text) {
    if (isPlain(text)) {
      return Optional.of(plain(text));
    }
    Matcher parts = PARTS.matcher(text);
    if (text.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String sign = parts.group(1).replace('−', '-');
    String exponent = Objects.requireNonNullElse(parts.group(3), "");
    String digits = parts.group(2);
    double withPoint =
        POINT.matcher(digits).matches() ? parse(sign, digits, '.', exponent) : Double.NaN;
    double withComma =
        COMMA.matcher(digits).matches() ? parse(sign, digits, ',', exponent) : Double.NaN;
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? Optional.empty()
        : Optional.of(
            new Numeral(withPoint, withComma, Objects.requireNonNullElse(parts.group(4), "")));
  }

  /** Whether the text has two readings, as 1.200 has. */
  boolean isAmbiguous() {
    return withPoint != withComma && !Double.isNaN(withPoint) && !Double.isNaN(withComma);
  }

  /**
   * Returns the decimal mark that the text's form shows, or else the only one that makes its value
   * possible; null if either mark would do.
   */
  @Nullable Character decimalMark(DoublePredicate possible) {
    if (withPoint == withComma) {
      return null;
    }
    boolean point = isAmbiguous() ? possible.test(withPoint) : !Double.isNaN(withPoint);
    boolean comma = isAmbiguous() ? possible.test(withComma) : !Double.isNaN(withComma);
    return point == comma ? null : point ? '.' : ',';
  }

  double with(char decimalMark) {
    return decimalMark == '.' ? withPoint : withComma;
  }

  /** Most cells are such as 30 or 14.5, which need no pattern: digits, and one or two decimals. */
  private static boolean isPlain(String text) {
    int length = text.length();
    int marks = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c == '.' || c == ',') {
        marks += i > 0 && i < length - 1 && i >= length - 3 ? 1 : 2;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return length > 0 && length <= LONGEST && marks <= 1;
  }

  private static Numeral plain(String text) {
    double value = Double.parseDouble(text.replace(',', '.'));
    return new Numeral(
        text.contains(",") ? Double.NaN : value, text.contains(".") ? Double.NaN : value, "");
  }

  private static Pattern form(String decimal, String thousands) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}((" + thousands + "|" + GAP + ")\\d{3})+)(" + decimal + "\\d*)?");
  }

  private static double parse(String sign, String digits, char decimalMark, String exponent) {
    StringBuilder plain = new StringBuilder(sign);
    digits
        .chars()
        .filter(c -> c == decimalMark || Character.isDigit(c))
        .forEach(c -> plain.append(c == decimalMark ? '.' : (char) c));
    return Double.parseDouble(plain.append(exponent).toString());
  }
}
