package org.quenda.results.pages.maps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quenda.events.Fields;
import org.quenda.maps.MapColors;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.results.estates.StandOnMap;
import org.quenda.results.pages.Words;
import org.quenda.simulator.Use;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * Sorts an estate's stands into the classes of each colouring. The classes do not depend on the
 * table's filter.
 */
final class Legends {
  static final List<NextAction.Kind> ACTIONS = List.of(NextAction.Kind.values());
  private static final List<Use> USES = List.of(Use.values());

  /** Where each class of the next action's year starts, in years from today. */
  private static final List<Integer> YEARS_AHEAD = List.of(0, 1, 3, 6, 11, 21);

  private static final int NEAREST_YEARS = 5;
  private static final int GRID = 6;
  private static final int DOTS = 2;

  private final List<StandOnMap> stands;
  private final Words words;
  private final Legend.Entry awaitingPlan;
  private final Legend.Entry noPlan;

  Legends(List<StandOnMap> stands, Words words) {
    this.stands = stands;
    this.words = words;
    awaitingPlan = new Legend.Entry(words.say("map_awaitsPlan"), MapColors.NOTHING, DOTS);
    noPlan = new Legend.Entry(words.say("show_unplanned"), MapColors.NOTHING, GRID);
  }

  /** Its first entries are in the order of {@link #ACTIONS}. */
  Legend byKindOfWork() {
    List<Legend.Entry> entries = ACTIONS.stream().map(this::entryOf).toList();
    return byAdvice(entries, advice -> ACTIONS.indexOf(advice.action()));
  }

  /** A cut is paler if it comes after the years that the page lists as the nearest work. */
  Legend byAction(int today) {
    String years = today + "–" + (today + NEAREST_YEARS);
    List<Legend.Entry> entries = new ArrayList<>();
    for (NextAction.Kind action : ACTIONS) {
      Legend.Entry kind = entryOf(action);
      boolean isCut = action == NextAction.Kind.FELL || action == NextAction.Kind.THIN;
      entries.add(
          isCut
              ? new Legend.Entry(
                  words.say("map_cutIn", kind.label(), years), kind.color(), kind.pattern())
              : kind);
      entries.add(
          new Legend.Entry(
              words.say("map_cutLater", kind.label()), paler(kind.color()), kind.pattern()));
    }
    return byAdvice(
        entries,
        advice -> {
          boolean later =
              !advice.works().isEmpty() && advice.works().get(0).year() > today + NEAREST_YEARS;
          return 2 * ACTIONS.indexOf(advice.action()) + (later ? 1 : 0);
        });
  }

  Legend byYear(int today) {
    List<String> colors = MapColors.steps(YEARS_AHEAD.size());
    List<Legend.Entry> entries = new ArrayList<>();
    for (int i = 0; i < YEARS_AHEAD.size(); i++) {
      String from = Integer.toString(today + YEARS_AHEAD.get(i));
      String label =
          i == 0
              ? from
              : i == YEARS_AHEAD.size() - 1
                  ? words.say("map_yearOrLater", from)
                  : from + "–" + (today + YEARS_AHEAD.get(i + 1) - 1);
      entries.add(new Legend.Entry(label, colors.get(i), 0));
    }
    entries.add(new Legend.Entry(words.say("map_noWork"), MapColors.NOTHING, 0));
    return byAdvice(
        entries,
        advice ->
            advice.works().isEmpty()
                ? YEARS_AHEAD.size()
                : (int)
                    YEARS_AHEAD.stream()
                        .skip(1)
                        .filter(ahead -> advice.works().get(0).year() >= today + ahead)
                        .count());
  }

  /** If the covers outnumber the colours, those of least area share one. */
  Legend byCover() {
    Map<Cover, Double> areas =
        stands.stream()
            .collect(
                Collectors.groupingBy(
                    StandOnMap::cover, Collectors.summingDouble(StandOnMap::hectares)));
    int colors = MapColors.KINDS.size();
    List<Cover> largest =
        areas.keySet().stream()
            .sorted(
                Comparator.<Cover, Double>comparing(areas::get)
                    .reversed()
                    .thenComparing(Cover::key))
            .limit(areas.size() > colors ? colors - 1 : colors)
            .toList();
    Map<Cover, Legend.Entry> named = new LinkedHashMap<>();
    largest.forEach(cover -> named.put(cover, kind(words.of(cover.name()), named.size())));
    Legend.Entry others = kind(words.say("map_otherCovers"), colors - 1);
    return Legend.of(
        stands,
        Stream.concat(named.values().stream(), Stream.of(others)).toList(),
        stand -> named.getOrDefault(stand.cover(), others));
  }

  Legend byUse() {
    List<Legend.Entry> entries =
        USES.stream().map(use -> kind(words.of(RegimeWords.use(use)), USES.indexOf(use))).toList();
    return Legend.of(stands, entries, stand -> entries.get(USES.indexOf(stand.use())));
  }

  /** Each class has about as many stands as the next, and no class holds both a loss and a gain. */
  Legend byValue() {
    double[] values =
        stands.stream()
            .map(StandOnMap::advice)
            .filter(Objects::nonNull)
            .mapToDouble(Legends::shownValue)
            .sorted()
            .toArray();
    List<Double> breaks = breaksOf(values);
    List<String> colors = MapColors.steps(breaks.size() + 1);
    List<Legend.Entry> entries = new ArrayList<>();
    for (int i = 0; i <= breaks.size(); i++) {
      entries.add(
          new Legend.Entry(
              values.length == 0 ? "" : valueLabel(breaks, i, values[0]), colors.get(i), 0));
    }
    return byAdvice(
        entries,
        advice -> (int) breaks.stream().filter(least -> shownValue(advice) >= least).count());
  }

  /**
   * Returns the value per hectare as the pages round it, so that a stand's figure lies in its
   * class.
   */
  static double shownValue(StandOnMap.Advice advice) {
    return Math.round(LikelyRange.roundedEstimate(advice.valuePerHa()));
  }

  private static List<Double> breaksOf(double[] sorted) {
    if (sorted.length == 0) {
      return List.of();
    }
    TreeSet<Double> breaks = new TreeSet<>();
    if (sorted[0] < 0 && sorted[sorted.length - 1] >= 0) {
      breaks.add(0.0);
    }
    int classes = MapColors.MOST_STEPS - breaks.size();
    for (int i = 1; i < classes; i++) {
      breaks.add(
          BigDecimal.valueOf(sorted[i * sorted.length / classes])
              .round(new MathContext(2, RoundingMode.FLOOR))
              .doubleValue());
    }
    return List.copyOf(breaks.tailSet(sorted[0], false));
  }

  private String valueLabel(List<Double> breaks, int index, double lowest) {
    if (index == breaks.size()) {
      return words.say("map_valueFrom", words.whole(index == 0 ? lowest : breaks.get(index - 1)));
    }
    String to = words.whole(breaks.get(index));
    return index == 0
        ? words.say("map_valueUnder", to)
        : words.say("map_valueBetween", words.whole(breaks.get(index - 1)), to);
  }

  private Legend byAdvice(List<Legend.Entry> entries, ToIntFunction<StandOnMap.Advice> indexOf) {
    return Legend.of(
        stands,
        Stream.concat(entries.stream(), Stream.of(noPlan, awaitingPlan)).toList(),
        stand -> {
          StandOnMap.Advice advice = stand.advice();
          if (advice == null) {
            return stand.awaitsPlan() ? awaitingPlan : noPlan;
          }
          return entries.get(indexOf.applyAsInt(advice));
        });
  }

  private Legend.Entry entryOf(NextAction.Kind action) {
    String label = words.say("show_" + Fields.nameOf(action));
    return switch (action) {
      case FELL -> new Legend.Entry(label, MapColors.FELL, 0);
      case THIN -> new Legend.Entry(label, MapColors.THIN, 1);
      case PLANT -> new Legend.Entry(label, MapColors.PLANT, DOTS);
      case NO_CUT -> new Legend.Entry(label, MapColors.KINDS.get(2), 3);
      case LEAVE_BARE -> new Legend.Entry(label, MapColors.KINDS.get(6), 4);
    };
  }

  /** Mixes one part of a colour with two of white. */
  private static String paler(String color) {
    byte[] channels = HexFormat.of().parseHex(color.substring(1));
    for (int i = 0; i < channels.length; i++) {
      channels[i] = (byte) ((Byte.toUnsignedInt(channels[i]) + 2 * 255) / 3);
    }
    return "#" + HexFormat.of().formatHex(channels);
  }

  private static Legend.Entry kind(String label, int number) {
    return new Legend.Entry(label, MapColors.KINDS.get(number), number);
  }
}
