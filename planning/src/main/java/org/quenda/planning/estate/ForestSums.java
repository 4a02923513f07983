package org.quenda.planning.estate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** Adds stands up into {@link ForestTotals}. Its size does not grow with the number of stands. */
public final class ForestSums {
  private static final int CLASS_YEARS = 10;
  private static final int OLDEST_CLASS = 100;

  // A sum is named by its figure and then its part, since an owner's cover may hold any character.
  private static final String STANDS = "forest/stands/";
  private static final String AREA = "forest/areaHa/";
  private static final String ALL = "all";
  private static final String PLANNED = "planned";
  private static final String COVER = "cover/";
  private static final String USE = "use/";
  private static final String AGE = "age/";
  private static final String NO_PLAN = "noPlan/";
  private static final String VOLUME = "forest/volume/";
  private static final String INCREMENT = "forest/increment/";
  private static final String NO_TREES = "no-trees";
  private static final String UNKNOWN = "unknown";

  private final Sums sums;

  public ForestSums() {
    this(new Sums(Map.of()));
  }

  ForestSums(Sums sums) {
    this.sums = sums;
  }

  public void add(StandStock stand) {
    count(stand, 1);
  }

  void remove(StandStock stand) {
    count(stand, -1);
  }

  public ForestTotals totals() {
    return new ForestTotals(
        part("", ALL, Message.of("forest-all")),
        sums.count(STANDS + PLANNED),
        sums.get(AREA + PLANNED),
        sums.namesUnder(STANDS + COVER).stream()
            .map(key -> part(COVER, key, new Cover(key).name()))
            .sorted(Comparator.comparingDouble(ForestTotals.Part::areaHa).reversed())
            .toList(),
        withStands(
            Arrays.stream(Use.values()).map(use -> part(USE, use.id(), RegimeWords.use(use)))),
        withStands(ageClasses()),
        Arrays.stream(NoPlanReason.values())
            .map(
                reason ->
                    new ForestTotals.NoPlan(
                        reason,
                        sums.count(STANDS + NO_PLAN + reason),
                        sums.get(AREA + NO_PLAN + reason)))
            .filter(group -> group.stands() > 0)
            .sorted(Comparator.comparingDouble(ForestTotals.NoPlan::areaHa).reversed())
            .toList());
  }

  private void count(StandStock stand, int sign) {
    for (String part :
        List.of(ALL, COVER + stand.cover().key(), USE + stand.use().id(), AGE + ageClass(stand))) {
      countArea(part, stand, sign);
      countFigure(VOLUME, part, stand.volume(), stand, sign);
      countFigure(INCREMENT, part, stand.increment(), stand, sign);
    }
    if (stand.planned()) {
      countArea(PLANNED, stand, sign);
    } else if (stand.noPlan() != null) {
      countArea(NO_PLAN + stand.noPlan(), stand, sign);
    }
  }

  private void countArea(String part, StandStock stand, int sign) {
    sums.add(STANDS + part, sign);
    sums.add(AREA + part, sign * stand.hectares());
  }

  private void countFigure(
      String figure, String part, @Nullable Double perHectare, StandStock stand, int sign) {
    if (perHectare == null) {
      countArea(figure + part, stand, sign);
    } else {
      sums.add(figure + part, sign * perHectare * stand.hectares());
    }
  }

  private static String ageClass(StandStock stand) {
    Integer age = stand.age();
    if (age == null) {
      return stand.hasTrees() ? UNKNOWN : NO_TREES;
    }
    return Integer.toString(classOfAge(age));
  }

  /** Returns the first age of the class that holds an age. */
  public static int classOfAge(int age) {
    return Math.min(OLDEST_CLASS, age - age % CLASS_YEARS);
  }

  private Stream<ForestTotals.Part> ageClasses() {
    return Stream.of(
            Stream.of(part(AGE, NO_TREES, Message.of("forest-age-no-trees"))),
            IntStream.iterate(0, from -> from <= OLDEST_CLASS, from -> from + CLASS_YEARS)
                .mapToObj(from -> part(AGE, Integer.toString(from), nameOfClass(from))),
            Stream.of(part(AGE, UNKNOWN, Message.of("forest-age-unknown"))))
        .flatMap(parts -> parts);
  }

  /** Names the age class that starts at an age. */
  public static Message nameOfClass(int from) {
    return from == OLDEST_CLASS
        ? Message.of("forest-age-oldest", "from", from)
        : Message.of("forest-age-class", "from", from, "to", from + CLASS_YEARS - 1);
  }

  private ForestTotals.Part part(String kind, String key, Message name) {
    String part = kind + key;
    return new ForestTotals.Part(
        key,
        name,
        sums.count(STANDS + part),
        sums.get(AREA + part),
        ifKnown(VOLUME, part),
        sums.get(AREA + VOLUME + part),
        ifKnown(INCREMENT, part),
        sums.get(AREA + INCREMENT + part));
  }

  private @Nullable Double ifKnown(String figure, String part) {
    return sums.count(STANDS + figure + part) == sums.count(STANDS + part)
        ? null
        : sums.get(figure + part);
  }

  private static List<ForestTotals.Part> withStands(Stream<ForestTotals.Part> parts) {
    return parts.filter(part -> part.stands() > 0).toList();
  }
}
