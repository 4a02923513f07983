package org.quenda.messages;

import java.text.DecimalFormatSymbols;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages that Quenda speaks. */
public enum Language {
  EN("English", "en-GB", "d MMM uuuu"),
  ES("Español", "es-ES", "dd/MM/uuuu"),
  GL("Galego", "gl-ES", "dd/MM/uuuu");

  private final String ownName;
  private final Locale locale;
  private final char decimalMark;
  private final DateTimeFormatter dates;

  Language(String ownName, String tag, String datePattern) {
    this.ownName = ownName;
    locale = Locale.forLanguageTag(tag);
    decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    dates = DateTimeFormatter.ofPattern(datePattern, locale);
  }

  public static Optional<Language> of(@Nullable String code) {
    return Arrays.stream(values())
        .filter(language -> language.code().equalsIgnoreCase(code))
        .findFirst();
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String ownName() {
    return ownName;
  }

  public Locale locale() {
    return locale;
  }

  public char decimalMark() {
    return decimalMark;
  }

  public DateTimeFormatter dates() {
    return dates;
  }
}
