package org.quenda.sheets.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces names to keys, so that they compare equal whatever their case, accents and spacing. */
public final class Words {
  /** Letters of other scripts are kept, or a unit in one would pass for no unit at all. */
  private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^\\p{Ll}\\p{Lo}0-9]");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}%°€$£^]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Words() {}

  /**
   * Returns a text's key: only its letters and digits, in lower case and without accents: "Área
   * (m²/ha)" is "aream2ha".
   */
  public static String key(String text) {
    if (text.chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c))) {
      return text.toLowerCase(Locale.ROOT);
    }
    String spelled =
        (text.equals("º") ? "deg" : text)
            .replace("%", "pct")
            .replace("°", "deg")
            .replace("€", "eur")
            .replace("$", "usd")
            .replace("£", "gbp")
            .replace("(º)", "deg");
    return NO_LETTER_OR_DIGIT
        .matcher(Normalizer.normalize(spelled, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** Returns the keys of a text's words: "TopHt_ft" has "top", "ht" and "ft". */
  public static List<String> split(String text) {
    return Arrays.stream(BETWEEN_WORDS.split(text, -1))
        .map(Words::key)
        .filter(key -> !key.isEmpty())
        .toList();
  }

  /** Returns the keys of a list with commas between its names. */
  public static List<String> keys(String names) {
    return Arrays.stream(names.split(",", -1))
        .map(Words::key)
        .filter(key -> !key.isEmpty())
        .toList();
  }
}
