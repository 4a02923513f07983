package org.quenda.results.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.sheets.prices.Dates;
import org.quenda.simulator.Species;

/**
 * Translates what the API says and has stored in English: errors, notes and the causes of changes.
 * The patterns are in {@code messages/phrases.txt}. What matches none stays in English.
 */
final class Phrases {
  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  /** But not within quotes. */
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=\\.) (?=[A-Z])(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

  private static final Pattern YEARS =
      Pattern.compile("(\\d+|this year)(, (\\d+|this year))* and (\\d+|this year)");
  private static final int LONGEST = 2000;

  private record Phrase(Pattern english, String translation) {}

  private final List<Phrase> phrases = new ArrayList<>();
  private final Notation notation;

  Phrases(Notation notation) {
    this.notation = notation;
    String mark = "  " + notation.language().code() + ": ";
    for (Species species : Species.ALL) {
      phrases.add(
          new Phrase(
              Pattern.compile(Pattern.quote(species.name() + " ")),
              species.translatedNames().getOrDefault(notation.language().code(), species.name())));
    }
    String english = "";
    for (String line : Assets.text("messages/phrases.txt").lines().toList()) {
      if (line.startsWith(mark)) {
        String regex =
            PLACE
                .splitAsStream(english + " ")
                .map(Pattern::quote)
                .collect(Collectors.joining("(.+?)"));
        phrases.add(new Phrase(Pattern.compile(regex), line.substring(mark.length())));
      } else if (!line.startsWith(" ")) {
        english = line;
      }
    }
  }

  String translate(String english) {
    if (english.length() > LONGEST) {
      return english;
    }
    return SENTENCE_END
        .splitAsStream(english)
        .map(
            sentence -> {
              String bare = sentence.replaceFirst("\\.$", "");
              return match(bare)
                  .map(own -> own + sentence.substring(bare.length()))
                  .orElse(sentence);
            })
        .collect(Collectors.joining(" "));
  }

  private Optional<String> match(String english) {
    return phrases.stream()
        .flatMap(
            phrase -> {
              Matcher found = phrase.english().matcher(english + " ");
              return found.matches()
                  ? Stream.of(
                      PLACE
                          .matcher(phrase.translation())
                          .replaceAll(
                              place ->
                                  Matcher.quoteReplacement(
                                      value(found.group(Integer.parseInt(place.group(1)) + 1)))))
                  : Stream.empty();
            })
        .findFirst();
  }

  private String value(String english) {
    if (english.matches("-?\\d+\\.\\d+")) {
      return english.replace('.', notation.decimalMark());
    }
    if (english.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return Dates.unambiguous(english).map(notation::date).orElse(english);
    }
    if (YEARS.matcher(english).matches()) {
      return english
          .replace("this year", value("this year"))
          .replace(" and ", " " + value("and") + " ");
    }
    return english.startsWith("\"") ? english : match(english).orElse(english);
  }
}
