package org.quenda.results.pages.estates;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Outline;

/** One of our columns, and the file's headers from which a person may choose it. */
public record ColumnChoice(String name, boolean found, List<Option> options) {
  private static final int HEADERS_OFFERED = 300;

  /** The columns that few files have, and that are shown only where they are found. */
  private static final Pattern RARE = Pattern.compile("species_\\d|limits|prescribed_cuts|next_.*");

  /** The columns without which a stand with trees cannot be planned. */
  private static final Set<String> NEEDED = Set.of("age", "dominant_height", "trees_per_ha");

  /** The value names the header as {@code ?column=} does. */
  public record Option(String value, String text, boolean chosen) {}

  /** Whether the preview shows this column at once. The others are folded. */
  public boolean isProminent() {
    return found || NEEDED.contains(name);
  }

  /** A rare column stays among the choices once it has been offered, or it would be found anew. */
  static List<ColumnChoice> of(Outline outline, Set<String> offered) {
    return StandColumns.LAYOUT.columns().stream()
        .map(Column::name)
        .filter(
            name ->
                !RARE.matcher(name).matches()
                    || offered.contains(name)
                    || outline.columns().containsKey(name))
        .map(
            name ->
                new ColumnChoice(name, outline.columns().containsKey(name), options(outline, name)))
        .toList();
  }

  /** Offers each header, and the column's present place even if that is joined or has no header. */
  private static List<Option> options(Outline outline, String column) {
    List<Integer> present = outline.indexes(column);
    return Stream.concat(
            IntStream.range(0, Math.min(outline.headers().size(), HEADERS_OFFERED))
                .filter(index -> !outline.headers().get(index).isEmpty())
                .mapToObj(List::of),
            Stream.of(present).filter(indexes -> !indexes.isEmpty()))
        .distinct()
        .map(
            indexes ->
                new Option(
                    outline.hintFor(indexes),
                    indexes.stream()
                        .map(index -> label(outline, index))
                        .collect(Collectors.joining(" + ")),
                    indexes.equals(present)))
        .toList();
  }

  private static String label(Outline outline, int index) {
    String header = index < outline.headers().size() ? outline.headers().get(index) : "";
    return outline.isNamedOnce(index) ? header : header + " (#" + (index + 1) + ")";
  }
}
