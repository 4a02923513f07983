package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quenda.simulator.InvalidInputException;

/** One table of a file in some format, which can be read many times. */
interface Source {
  /** One reading of the table. */
  interface Cursor extends Closeable {
    /** Returns null after the last feature. */
    @Nullable RawFeature next() throws IOException;
  }

  /** The format's name, for errors. */
  String format();

  /** The table's name. It, and the projection, may be known only after one whole reading. */
  String name();

  /**
   * Returns the projection that the file states.
   *
   * @param samples a vertex from each of some features
   * @throws InvalidInputException if it states one that cannot be used
   */
  Optional<Projection> projection(List<Coordinate> samples);

  /** Returns what the table holds that its readings do not give. */
  default Set<Outline.Other> passedOver() {
    return Set.of();
  }

  /**
   * Starts a reading.
   *
   * @param columns gains the name of each column as it is met
   * @param outlines false if the reading may leave every outline empty
   */
  Cursor read(Set<String> columns, boolean outlines) throws IOException;
}
