package org.quenda.results.pages.estates;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Outline;

/** One of our columns, and the file's headers from which a person may choose it. */
public record ColumnChoice(String name, boolean found, List<Option> options) {
  /** The value names the header as {@code ?column=} does. */
  public record Option(String value, String text, boolean chosen) {}

  static List<ColumnChoice> of(Outline outline) {
    List<String> headers = outline.headers().stream().limit(300).toList();
    return StandColumns.LAYOUT.columns().stream()
        .map(Column::name)
        .filter(name -> !name.matches("species_\\d") || outline.columns().containsKey(name))
        .map(
            name ->
                new ColumnChoice(
                    name,
                    outline.columns().containsKey(name),
                    IntStream.range(0, outline.headers().size())
                        .filter(
                            i ->
                                Objects.equals(outline.columns().get(name), i)
                                    || (i < headers.size() && !headers.get(i).isEmpty()))
                        .mapToObj(i -> option(outline, name, i))
                        .toList()))
        .toList();
  }

  private static Option option(Outline outline, String column, int place) {
    String header = outline.headers().get(place);
    boolean unique = outline.headers().indexOf(header) == outline.headers().lastIndexOf(header);
    return new Option(
        unique && header.length() <= 200 ? header : "#" + (place + 1),
        unique ? header : header + " (#" + (place + 1) + ")",
        Objects.equals(outline.columns().get(column), place));
  }
}
