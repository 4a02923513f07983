package org.quenda.maps.layers;

import java.util.List;
import java.util.stream.Stream;
import org.quenda.simulator.InvalidInputException;

/** A table of polygons in a GIS file. */
public interface Layer {
  /** Returns the layer's name in its file, which may be empty. */
  String name();

  /** Returns the names of its attributes, in the file's order. */
  List<String> columns();

  /**
   * Whether the file says which projection its coordinates are in. If not, the user must be asked.
   */
  boolean statesProjection();

  /**
   * Returns the EPSG codes that would suit the coordinates of a layer that states none, the
   * likeliest first.
   */
  List<Integer> likelyProjections();

  /**
   * Returns this layer as read in a projection that the user has named.
   *
   * @throws InvalidInputException if the code is unknown, or the coordinates cannot be in that
   *     projection
   */
  Layer inProjection(int epsgCode);

  /**
   * Returns the features from the first, read anew as they are wanted. The caller closes the
   * stream.
   *
   * @throws InvalidInputException while reading, if the file is damaged or past a limit
   */
  Stream<Feature> features();

  /** Does the same as {@link #features}, but faster, and gives none a shape or a remark. */
  Stream<Feature> attributesOnly();
}
