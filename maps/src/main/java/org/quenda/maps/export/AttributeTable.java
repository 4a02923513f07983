package org.quenda.maps.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table to be written. A GIS tells no capitals from small letters in a column's name, so a name
 * that an earlier column has in either gets a number after it.
 *
 * @param description one or more sentences for whoever opens the file
 * @param rows reads them anew at each call. The caller closes the stream
 */
public record AttributeTable<T>(
    String name, String description, List<Attribute<T>> attributes, Supplier<Stream<T>> rows) {
  /** SQLite allows 2,000 columns, of which a GeoPackage needs two for itself. */
  public static final int MOST_ATTRIBUTES = 1998;

  private static final Pattern CONTROL_CODES = Pattern.compile("\\p{Cc}");

  public AttributeTable {
    if (attributes.size() > MOST_ATTRIBUTES) {
      throw new IllegalArgumentException(name + " has " + attributes.size() + " columns");
    }
    attributes = withDistinctNames(attributes);
  }

  /** Returns a name for a column of the file's own, which none of the attributes has. */
  String freeName(String wanted) {
    Set<String> taken = foldedNames(attributes);
    String free = wanted;
    for (int number = 2; taken.contains(folded(free)); number++) {
      free = wanted + "_" + number;
    }
    return free;
  }

  private static <T> List<Attribute<T>> withDistinctNames(List<Attribute<T>> attributes) {
    Set<String> given = foldedNames(attributes);
    Set<String> used = new HashSet<>();
    List<Attribute<T>> distinct = new ArrayList<>();
    for (Attribute<T> attribute : attributes) {
      String wanted = CONTROL_CODES.matcher(attribute.name()).replaceAll(" ");
      String name = wanted;
      if (!used.add(folded(name))) {
        int number = 2;
        do {
          name = wanted + " (" + number++ + ")";
        } while (given.contains(folded(name)) || !used.add(folded(name)));
      }
      distinct.add(new Attribute<>(name, attribute.type(), attribute.value()));
    }
    return List.copyOf(distinct);
  }

  private static <T> Set<String> foldedNames(List<Attribute<T>> attributes) {
    return attributes.stream().map(each -> folded(each.name())).collect(Collectors.toSet());
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
