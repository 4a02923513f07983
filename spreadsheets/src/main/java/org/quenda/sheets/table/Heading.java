package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a header of one or more rows says above one column.
 *
 * @param parts the texts from the top down, such as "Altura (m)" and "Dominante"
 * @param groups how many of the first parts also stand over other columns
 */
record Heading(List<String> parts, int groups) {
  static final Heading NONE = new Heading(List.of(), 0);

  private static final Pattern BRACKETED = Pattern.compile("(?s)(.+?)[(\\[]([^)\\]]+)[)\\]]\\W*");
  private static final int LONGEST_NAME = 200;

  static Heading of(String text) {
    return text.isEmpty() ? NONE : new Heading(List.of(text), 0);
  }

  String text() {
    return String.join(" ", parts);
  }

  /** Returns this heading with a text under it. A merged cell repeats its text, to no effect. */
  Heading over(String text) {
    return text.isEmpty() || parts.contains(text)
        ? this
        : new Heading(Stream.concat(parts.stream(), Stream.of(text)).toList(), groups);
  }

  /** Returns this heading as one that stands over several columns. */
  Heading asGroup() {
    return new Heading(parts, parts.size());
  }

  /** Returns the ways in which the parts could be written as one header, the fullest first. */
  List<String> wordings() {
    if (parts.isEmpty() || text().length() > LONGEST_NAME) {
      return List.of();
    }
    List<String> wordings = new ArrayList<>();
    for (int first = 0; first < parts.size(); first++) {
      String top = parts.get(first);
      List<String> below = parts.subList(first + 1, parts.size());
      wordings.add(String.join(" ", parts.subList(first, parts.size())));
      if (!below.isEmpty()) {
        String name = nameIn(top);
        String rest = String.join(" ", below.subList(1, below.size())) + " " + bracketsIn(top);
        wordings.add(name + " " + below.get(0) + " " + rest);
        wordings.add(below.get(0) + " " + name + " " + rest);
      }
    }
    return wordings;
  }

  /** Returns the heading without its last part, if that stands where a unit would. */
  Optional<Heading> withoutUnit() {
    return parts.size() > groups + 1
        ? Optional.of(new Heading(parts.subList(0, parts.size() - 1), groups))
        : Optional.empty();
  }

  /** Returns the text that may be a unit: the lowest part, or else what is in brackets. */
  String unitText() {
    return withoutUnit().isPresent()
        ? parts.get(parts.size() - 1)
        : text().length() > LONGEST_NAME ? "" : bracketsIn(text());
  }

  boolean hasBrackets() {
    return parts.stream().anyMatch(part -> part.contains("(") || part.contains("["));
  }

  /** Returns the text before the {@link #unitText}. */
  String name() {
    return text().length() > LONGEST_NAME
        ? ""
        : withoutUnit().map(Heading::text).orElseGet(() -> nameIn(text()));
  }

  private static String nameIn(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() ? bracketed.group(1) : text;
  }

  private static String bracketsIn(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() ? bracketed.group(2) : "";
  }
}
