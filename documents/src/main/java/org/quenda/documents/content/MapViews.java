package org.quenda.documents.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quenda.maps.Shape;

/** Parts stands that lie in far-apart blocks, which would be specks in one frame. */
public final class MapViews {
  /** Blocks are apart if the empty strip between them takes this share of their frame. */
  private static final double LEAST_GAP_SHARE = 0.35;

  /** That strip must also be this wide, in degrees of latitude: about a kilometre. */
  private static final double LEAST_GAP = 0.009;

  /** Two groups of a group's stands, and the width of the empty strip between them. */
  private record Split(
      List<Envelope> whole, List<Envelope> first, List<Envelope> second, double gap) {}

  private MapViews() {}

  /** Returns the bounds of each block, from north to south. The widest gaps are taken first. */
  public static List<Envelope> of(Collection<Shape> shapes, int most) {
    List<List<Envelope>> blocks = new ArrayList<>();
    blocks.add(shapes.stream().map(Shape::bounds).toList());
    while (blocks.size() < most) {
      Optional<Split> widest =
          blocks.stream().flatMap(MapViews::splits).max(Comparator.comparingDouble(Split::gap));
      if (widest.isEmpty()) {
        break;
      }
      blocks.remove(widest.get().whole());
      blocks.add(widest.get().first());
      blocks.add(widest.get().second());
    }
    return blocks.stream()
        .map(MapViews::around)
        .sorted(Comparator.comparingDouble(view -> -view.centre().y))
        .toList();
  }

  /** Returns the length of a degree of longitude in a view, as a share of one of latitude. */
  public static double narrowing(Envelope view) {
    return Math.cos(Math.toRadians(view.centre().y));
  }

  /** Writes a point as a phone's map takes it: latitude and longitude, to about a metre. */
  public static String coordinates(Coordinate point) {
    return String.format(Locale.ROOT, "%.5f, %.5f", point.y, point.x);
  }

  private static Stream<Split> splits(List<Envelope> block) {
    Envelope all = around(block);
    double narrowing = narrowing(all);
    double least =
        Math.max(
            LEAST_GAP, LEAST_GAP_SHARE * Math.max(all.getWidth() * narrowing, all.getHeight()));
    return Stream.of(
            widestGap(block, box -> box.getMinX() * narrowing, box -> box.getMaxX() * narrowing),
            widestGap(block, Envelope::getMinY, Envelope::getMaxY))
        .filter(split -> split.gap() >= least);
  }

  private static Split widestGap(
      List<Envelope> block, ToDoubleFunction<Envelope> start, ToDoubleFunction<Envelope> end) {
    List<Envelope> sorted = block.stream().sorted(Comparator.comparingDouble(start)).toList();
    double reached = end.applyAsDouble(sorted.get(0));
    double widest = 0;
    int at = 0;
    for (int i = 1; i < sorted.size(); i++) {
      double gap = start.applyAsDouble(sorted.get(i)) - reached;
      if (gap > widest) {
        widest = gap;
        at = i;
      }
      reached = Math.max(reached, end.applyAsDouble(sorted.get(i)));
    }
    return new Split(block, sorted.subList(0, at), sorted.subList(at, sorted.size()), widest);
  }

  private static Envelope around(List<Envelope> block) {
    Envelope all = new Envelope();
    block.forEach(all::expandToInclude);
    return all;
  }
}
