package org.quenda.sheets.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.quenda.maps.Shape;
import org.quenda.maps.layers.Feature;
import org.quenda.maps.layers.Layer;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/** The polygons of a layer's features, by the features' numbers. */
public final class FeatureShapes {
  private static final int MOST_REMARKS = 20;

  private final Map<Integer, Shape> shapes = new HashMap<>();
  private final SortedMap<Integer, Message> remarks = new TreeMap<>();
  private @Nullable Message whyUnplaced;
  private int count;

  /** Reads the polygons, or asks for their projection and has none until that is answered. */
  public FeatureShapes(Layer layer, Questions questions, Hints hints) {
    ProjectionQuestion projection = new ProjectionQuestion(layer, questions, hints);
    Optional<Layer> placed = projection.settle();
    if (placed.isEmpty()) {
      whyUnplaced = questions.reasonToRefuse(projection.question());
      return;
    }
    try (Stream<Feature> features = placed.get().features()) {
      features.forEach(this::add);
    }
  }

  private void add(Feature feature) {
    count++;
    if (feature.shape() != null) {
      shapes.put(feature.number(), feature.shape());
    }
    if (feature.remark() != null) {
      remarks.put(feature.number(), feature.remark());
    }
  }

  /** Returns the question about the projection and how to answer it, while that is open. */
  public Optional<Message> whyUnplaced() {
    return Optional.ofNullable(whyUnplaced);
  }

  /** Returns how many features were read, with or without a polygon. */
  public int count() {
    return count;
  }

  /** Returns the ground that some features cover together, unless none of them has a polygon. */
  public Optional<Shape> covered(Collection<Integer> features) {
    List<Shape> parts = features.stream().map(shapes::get).filter(Objects::nonNull).toList();
    if (parts.size() < 2) {
      return parts.stream().findFirst();
    }
    return Optional.of(
        Shape.of(OverlayNGRobust.union(parts.stream().<Geometry>map(Shape::geometry).toList())));
  }

  /**
   * Names the features whose polygons cannot be used, and then those that were repaired.
   *
   * @param ids of the features that have one, by their numbers
   */
  public List<Message> notes(Map<Integer, String> ids) {
    List<Message> notes = new ArrayList<>();
    List<Map.Entry<Integer, Message>> worstFirst =
        remarks.entrySet().stream()
            .sorted(Comparator.comparing(remark -> shapes.containsKey(remark.getKey())))
            .toList();
    for (int i = 0; i < Math.min(worstFirst.size(), MOST_REMARKS); i++) {
      Map.Entry<Integer, Message> remark = worstFirst.get(i);
      notes.add(
          Message.of(
              "shapes-remark", "feature", name(remark.getKey(), ids), "remark", remark.getValue()));
    }
    if (worstFirst.size() > MOST_REMARKS) {
      List<Integer> rest = worstFirst.stream().skip(MOST_REMARKS).map(Map.Entry::getKey).toList();
      long repaired = rest.stream().filter(shapes::containsKey).count();
      notes.add(
          Message.of(
              "shapes-more-remarks",
              "unusable",
              rest.size() - repaired,
              "repaired",
              repaired,
              "features",
              StandId.firstFew(rest.stream().map(number -> name(number, ids)).toList())));
    }
    return notes;
  }

  private static String name(int number, Map<Integer, String> ids) {
    return ids.containsKey(number) ? number + " (" + ids.get(number) + ")" : "" + number;
  }
}
