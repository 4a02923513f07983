package org.quenda.sheets.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.layers.Feature;
import org.quenda.maps.layers.Layer;

/**
 * A GIS layer's attributes as a sheet. The header is row 0, so that each other row has its
 * feature's number.
 */
final class LayerSheet implements Sheet {
  /** A table is read many times over, so attributes of up to about this size are kept in memory. */
  private static final long MOST_BYTES_KEPT = 48L << 20;

  private static final int BYTES_PER_VALUE = 48;

  private final Layer layer;
  private final List<String> columns;
  private @Nullable List<Attributes> kept;

  /** One feature's values, in the order of the columns. */
  private record Attributes(int number, List<@Nullable Object> values) {
    Row toRow() {
      return new Row(number, values.stream().map(LayerColumns::cell).toList());
    }

    long bytes() {
      return values.stream()
          .mapToLong(value -> BYTES_PER_VALUE + (value instanceof String text ? text.length() : 0))
          .sum();
    }
  }

  LayerSheet(Layer layer) {
    this.layer = layer;
    columns = LayerColumns.of(layer);
  }

  @Override
  public Optional<Layer> layer() {
    return Optional.of(layer);
  }

  @Override
  public String name() {
    return layer.name();
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public boolean mayHaveMergedRows() {
    return false;
  }

  Row header() {
    return new Row(0, columns.stream().map(Cell::of).toList());
  }

  @Override
  public Stream<Row> rows() {
    return Stream.concat(
        Stream.of(header()), (kept != null ? kept.stream() : read()).map(Attributes::toRow));
  }

  /**
   * Reads the features, and keeps them if the stream is read to its end and they are few enough.
   */
  private Stream<Attributes> read() {
    Stream<Feature> features = layer.attributesOnly();
    Iterator<Feature> each = features.iterator();
    List<Attributes> seen = new ArrayList<>();
    long[] bytes = {0};
    return Stream.<Optional<Attributes>>generate(
            () -> {
              if (!each.hasNext()) {
                kept = bytes[0] <= MOST_BYTES_KEPT ? seen : null;
                return Optional.empty();
              }
              Attributes next = attributesOf(each.next());
              bytes[0] += next.bytes();
              if (bytes[0] <= MOST_BYTES_KEPT) {
                seen.add(next);
              }
              return Optional.of(next);
            })
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(features::close);
  }

  private Attributes attributesOf(Feature feature) {
    List<@Nullable Object> values = new ArrayList<>(columns.size());
    columns.forEach(column -> values.add(feature.attributes().get(column)));
    return new Attributes(feature.number(), values);
  }
}
