package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that a table may have.
 *
 * @param name Quenda's name for the column
 * @param aliases the {@link Words#key keys} of the headers that surely mean this column, with
 *     Quenda's name first
 * @param guesses the keys of the headers that are taken to mean it where the file has no alias
 * @param possible whether a value can be right, which settles a "1.200"; null for a column of text
 */
public record Column(
    String name,
    List<String> aliases,
    List<String> guesses,
    List<Unit> units,
    @Nullable DoublePredicate possible) {
  /** The most words in a unit, as in "square feet per acre". */
  private static final int LONGEST_UNIT = 4;

  /** Makes a column of text. Aliases and guesses are lists of headers, with commas between. */
  public static Column text(String name, String aliases, String guesses) {
    return new Column(name, Words.keys(name + "," + aliases), Words.keys(guesses), List.of(), null);
  }

  /** Makes a column of numbers that can be from {@code least} to {@code most}, in its own unit. */
  public static Column number(
      String name, String aliases, String guesses, double least, double most, Unit... units) {
    return new Column(
        name,
        Words.keys(name + "," + aliases),
        Words.keys(guesses),
        List.of(units),
        value -> value >= least && value <= most);
  }

  /** Whether a number can be right in this column. */
  public boolean allows(double value) {
    return possible != null && possible.test(value);
  }

  /** Whether a header is one of this column's names, with or without a unit. */
  public boolean isNamedBy(String header) {
    return match(Words.key(header)).isPresent();
  }

  /** The unit that a matching header states, and the rank of its name. A lower rank is surer. */
  record Match(int rank, Unit unit) {}

  /**
   * Matches a header that is one of this column's names, then perhaps another, as in "Edad (T)",
   * then perhaps a unit.
   */
  Optional<Match> match(String headerKey) {
    List<String> names = names();
    for (int rank = 0; rank < names.size(); rank++) {
      if (headerKey.startsWith(names.get(rank))) {
        String first = names.get(rank);
        String rest = headerKey.substring(first.length());
        Optional<Unit> unit =
            Stream.concat(Stream.of(""), names.stream().filter(second -> !first.endsWith(second)))
                .filter(rest::startsWith)
                .flatMap(second -> unit(rest.substring(second.length())).stream())
                .findFirst();
        if (unit.isPresent()) {
          return Optional.of(new Match(rank, unit.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the keys of all the column's names, by rank. */
  List<String> names() {
    List<String> names = new ArrayList<>(aliases);
    names.addAll(guesses);
    return names;
  }

  /** Returns the unit that the last words of a header name, as in Alt_ft; else an unstated one. */
  Unit unitAtEndOf(String header) {
    List<String> words = Words.split(header);
    return IntStream.range(Math.max(0, words.size() - LONGEST_UNIT), words.size())
        .mapToObj(first -> unit(String.join("", words.subList(first, words.size()))))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(Unit.UNSTATED);
  }

  /** Returns the unit with this key, which may follow an "in" or "en". */
  Optional<Unit> unit(String key) {
    if (key.isEmpty()) {
      return Optional.of(Unit.UNSTATED);
    }
    String bare = key.startsWith("in") || key.startsWith("en") ? key.substring(2) : key;
    return units.stream()
        .filter(unit -> unit.spellings().contains(key) || unit.spellings().contains(bare))
        .findFirst();
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
