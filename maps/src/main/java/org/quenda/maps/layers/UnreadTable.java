package org.quenda.maps.layers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A table that its file declares to hold something other than polygons, and so is not read. */
record UnreadTable(String format, String name, Outline.Other holds) implements Source {
  @Override
  public Optional<Projection> projection(List<Coordinate> samples) {
    return Optional.empty();
  }

  @Override
  public Cursor read(Set<String> columns, boolean outlines) {
    return new Cursor() {
      @Override
      public @Nullable RawFeature next() {
        return null;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Set<Outline.Other> passedOver() {
    return Set.of(holds);
  }
}
