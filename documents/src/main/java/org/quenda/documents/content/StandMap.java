package org.quenda.documents.content;

import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.quenda.maps.MapColors;
import org.quenda.maps.Shape;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/**
 * A map of stands. A workbook leaves it out.
 *
 * @param legend in its order. Keys that no stand on the map has are not printed
 * @param stands are made when the map is printed, since a document has many maps
 * @param views the ground that the map shows, each part in a frame of its own
 */
public record StandMap(
    Message title, List<Key> legend, Supplier<List<Patch>> stands, List<Envelope> views)
    implements Block {

  /** Lines over a colour, which tell it from the others in grey too. */
  public enum Hatching {
    NONE,
    RISING,
    FALLING,
    CROSSED,
    LEVEL,
    UPRIGHT,
    GRID
  }

  /**
   * One entry of a legend.
   *
   * @param color as #rrggbb
   * @param standsOut whether the map is there to find its stands, which then get a name even where
   *     that does not fit inside
   */
  public record Key(Message name, String color, Hatching hatching, boolean standsOut) {
    /** Makes the key of stands that are only the background. */
    public static Key plain(Message name, String color) {
      return new Key(name, color, Hatching.NONE, false);
    }

    /** Makes the key of a kind of work, which looks the same in every document. */
    public static Key of(Operation.Kind kind) {
      Message name = ProgrammeWords.name(kind);
      return switch (kind) {
        case FELLING -> new Key(name, MapColors.FELL, Hatching.CROSSED, true);
        case THINNING -> new Key(name, MapColors.THIN, Hatching.RISING, true);
        case PLANTING -> new Key(name, MapColors.PLANT, Hatching.UPRIGHT, true);
        case CLEANING, PRUNING, COPPICING ->
            new Key(Message.of("map-key-tending"), MapColors.KINDS.get(6), Hatching.LEVEL, true);
      };
    }
  }

  /**
   * One stand on a map.
   *
   * @param detail a second line for its label, such as a year; or empty
   */
  public record Patch(String name, String detail, Shape shape, Key key) {}
}
