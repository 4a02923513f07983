package org.quenda.results.pages;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;

/** The languages of the pages. */
public enum Language {
  EN("English", "en-GB", "d MMM uuuu"),
  ES("Español", "es-ES", "dd/MM/uuuu"),
  GL("Galego", "gl-ES", "dd/MM/uuuu");

  private final String ownName;
  private final String tag;
  private final String datePattern;

  Language(String ownName, String tag, String datePattern) {
    this.ownName = ownName;
    this.tag = tag;
    this.datePattern = datePattern;
  }

  public static Optional<Language> of(@Nullable String code) {
    return Arrays.stream(values())
        .filter(language -> language.code().equalsIgnoreCase(code))
        .findFirst();
  }

  public String code() {
    return Fields.nameOf(this);
  }

  public String ownName() {
    return ownName;
  }

  Locale locale() {
    return Locale.forLanguageTag(tag);
  }

  DateTimeFormatter dates() {
    return DateTimeFormatter.ofPattern(datePattern, locale());
  }
}
