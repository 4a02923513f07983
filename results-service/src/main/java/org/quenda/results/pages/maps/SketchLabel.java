package org.quenda.results.pages.maps;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quenda.maps.MapFrame;

/** A stand's name in a {@link Sketch}, on one line or two, and where its middle is. */
public record SketchLabel(List<String> lines, long x, long y) {
  private static final double LETTER_WIDTH = 6;
  private static final double LINE_HEIGHT = 11;
  private static final double LEAST_RADIUS = 7;
  private static final int MOST_LETTERS = 28;

  /** A stand is seldom round, so a name may be this many times as wide as the circle inside it. */
  private static final double OVERHANG = 1.8;

  static SketchLabel of(String id, MapFrame.LabelRoom room, int pictureWidth) {
    String name =
        id.codePointCount(0, id.length()) > MOST_LETTERS
            ? id.substring(0, id.offsetByCodePoints(0, MOST_LETTERS - 1)) + "…"
            : id;
    boolean tiny = room.radius() < LEAST_RADIUS;
    List<String> lines =
        tiny || halfWidth(List.of(name)) <= room.radius() ? List.of(name) : halves(name);
    double margin = halfWidth(lines) + 2;
    return new SketchLabel(
        lines,
        Math.round(Math.max(margin, Math.min(pictureWidth - margin, room.x()))),
        // The name of a stand that it would hide goes above it.
        Math.round(tiny ? room.y() - room.radius() - LINE_HEIGHT : room.y()));
  }

  /** Returns a label that only takes up room. */
  static SketchLabel blank(double x, double y, double width, int lines) {
    String spaces = " ".repeat((int) Math.ceil(width / LETTER_WIDTH));
    return new SketchLabel(Collections.nCopies(lines, spaces), Math.round(x), Math.round(y));
  }

  /** Returns the y of its first line. */
  public long baseline() {
    return Math.round(y + 4 - (lines.size() - 1) * LINE_HEIGHT / 2);
  }

  boolean fitsIn(MapFrame.LabelRoom room) {
    return room.radius() >= LEAST_RADIUS && halfWidth(lines) <= OVERHANG * room.radius();
  }

  boolean overlaps(SketchLabel other) {
    return Math.abs(x - other.x) < halfWidth(lines) + halfWidth(other.lines)
        && Math.abs(y - other.y) < (lines.size() + other.lines.size()) * LINE_HEIGHT / 2;
  }

  /** Breaks a name at the space that is nearest its middle, if it has one. */
  private static List<String> halves(String name) {
    return IntStream.range(0, name.length())
        .filter(at -> name.charAt(at) == ' ')
        .mapToObj(at -> List.of(name.substring(0, at), name.substring(at + 1)))
        .min(Comparator.comparingDouble(SketchLabel::halfWidth))
        .orElse(List.of(name));
  }

  private static double halfWidth(List<String> lines) {
    return lines.stream().mapToInt(String::length).max().orElse(0) * LETTER_WIDTH / 2;
  }
}
