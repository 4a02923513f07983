package org.quenda.documents.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.MapViews;
import org.quenda.documents.content.StandMap;
import org.quenda.documents.content.StandMap.Hatching;
import org.quenda.documents.content.StandMap.Patch;
import org.quenda.maps.MapColors;
import org.quenda.maps.Shape;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.planning.stand.StandId;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/** The maps of a management plan: of its forest, and of its works. */
final class PlanMaps {
  private static final int MOST_VIEWS = 6;
  private static final int MOST_PERIOD_MAPS = 10;
  private static final String WHITE = "#ffffff";

  /** A stand with several kinds of work in a period is shown with the first of these. */
  private static final List<Operation.Kind> PRECEDENCE =
      List.of(
          Operation.Kind.FELLING,
          Operation.Kind.THINNING,
          Operation.Kind.PLANTING,
          Operation.Kind.COPPICING,
          Operation.Kind.PRUNING,
          Operation.Kind.CLEANING);

  private static final StandMap.Key NO_PLAN =
      StandMap.Key.plain(Message.of("map-key-no-plan"), WHITE);

  /** An operation within the plan, in a year that is counted from the plan's first. */
  private record Job(int year, Operation.Kind kind) {}

  /** All that the maps need of a stand, since every one is held in memory. */
  private record Mapped(
      String id, Shape shape, Message cover, Message use, boolean planned, List<Job> jobs) {}

  private final Programme programme;
  private final Horizon horizon;
  private final Map<String, Shape> shapes;
  private final List<Mapped> stands = new ArrayList<>();
  private final List<String> withNoShape = new ArrayList<>();
  private double areaWithNoShape;

  PlanMaps(Programme programme, Map<String, Shape> shapes) {
    this.programme = programme;
    this.shapes = shapes;
    horizon = programme.horizon();
  }

  void add(ProgrammeStand stand) {
    Shape shape = shapes.get(stand.id());
    if (shape == null) {
      withNoShape.add(stand.id());
      areaWithNoShape += stand.hectares();
      return;
    }
    stands.add(
        new Mapped(
            stand.id(),
            shape,
            stand.cover(),
            RegimeWords.use(stand.use()),
            stand.course() != null,
            stand.operations().stream()
                .filter(operation -> operation.year() < horizon.years())
                .map(operation -> new Job(operation.year(), operation.kind()))
                .toList()));
  }

  /** Returns the map of covers and, if the uses differ, that of uses; or nothing with no shapes. */
  List<Block> ofTheForest(Survey survey) {
    if (stands.isEmpty()) {
      return List.of();
    }
    List<Envelope> views = views();
    List<Block> blocks = new ArrayList<>(missing());
    blocks.add(byKind(Message.of("map-title-covers"), survey.covers(), Mapped::cover, views));
    if (survey.uses().size() > 1) {
      blocks.add(byKind(Message.of("map-title-uses"), survey.uses(), Mapped::use, views));
    }
    blocks.add(new Block.Note(Message.of("map-note-frames", "frames", views.size())));
    return blocks;
  }

  /** Returns a map of all fellings, and one for each of the first periods that have works. */
  List<Block> ofTheWorks() {
    List<Integer> periods =
        stands.stream()
            .flatMap(stand -> stand.jobs().stream())
            .map(job -> horizon.periodOf(job.year()))
            .distinct()
            .sorted()
            .toList();
    if (periods.isEmpty()) {
      return List.of();
    }
    List<Envelope> views = views();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(Message.of("map-heading-works")));
    blocks.add(new Block.Text(Message.of("map-intro-works")));
    if (periods.size() > MOST_PERIOD_MAPS) {
      int from = programme.year() + periods.get(MOST_PERIOD_MAPS) * horizon.periodYears();
      blocks.add(new Block.Text(Message.of("map-intro-later-works", "year", from)));
    }
    blocks.addAll(missing());
    if (periods.size() > 1 && stands.stream().anyMatch(stand -> firstFelling(stand).isPresent())) {
      blocks.add(ofFellings(views));
    }
    periods.stream().limit(MOST_PERIOD_MAPS).forEach(period -> blocks.add(ofPeriod(period, views)));
    return blocks;
  }

  private List<Envelope> views() {
    return MapViews.of(stands.stream().map(Mapped::shape).toList(), MOST_VIEWS);
  }

  private List<Block> missing() {
    return withNoShape.isEmpty()
        ? List.of()
        : List.of(
            new Block.Caution(
                Message.of(
                    "map-note-stands-missing",
                    "count",
                    withNoShape.size(),
                    "area",
                    areaWithNoShape,
                    "stands",
                    StandId.firstFew(withNoShape))));
  }

  /** The first kinds each have a colour and a hatching of their own, and the rest share a key. */
  private StandMap byKind(
      Message title, List<Part> kinds, Function<Mapped, Message> kindOf, List<Envelope> views) {
    Map<Message, StandMap.Key> keys = new LinkedHashMap<>();
    List<Hatching> hatchings = List.of(Hatching.values());
    for (int i = 0; i < Math.min(kinds.size(), MapColors.KINDS.size()); i++) {
      Message name = kinds.get(i).name;
      keys.put(name, new StandMap.Key(name, MapColors.KINDS.get(i), hatchings.get(i), false));
    }
    StandMap.Key rest = StandMap.Key.plain(Message.of("map-key-other-covers"), MapColors.NOTHING);
    return map(
        title,
        Stream.concat(keys.values().stream(), Stream.of(rest)).toList(),
        stand ->
            new Patch(stand.id(), "", stand.shape(), keys.getOrDefault(kindOf.apply(stand), rest)),
        views);
  }

  /** Periods are joined until the colours of their fellings can be told apart. */
  private StandMap ofFellings(List<Envelope> views) {
    int span = horizon.periodYears() * ((horizon.periods() - 1) / MapColors.MOST_STEPS + 1);
    int classes = (horizon.years() - 1) / span + 1;
    List<String> colors = MapColors.steps(classes);
    List<StandMap.Key> legend = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      // The lightest colour is as pale as the background when it is printed in grey.
      Hatching hatching = (classes - i) % 2 == 1 ? Hatching.FALLING : Hatching.NONE;
      legend.add(new StandMap.Key(years(i * span, span), colors.get(i), hatching, true));
    }
    StandMap.Key standing = StandMap.Key.plain(Message.of("map-key-not-felled"), MapColors.NOTHING);
    legend.addAll(List.of(standing, NO_PLAN));
    return map(
        Message.of("map-title-fellings", "years", years(0, horizon.years())),
        legend,
        stand ->
            firstFelling(stand)
                .map(job -> patch(stand, job, legend.get(job.year() / span)))
                .orElseGet(() -> background(stand, standing)),
        views);
  }

  /** Blocks of the estate with no work in the period are left out. */
  private StandMap ofPeriod(int period, List<Envelope> views) {
    StandMap.Key idle = StandMap.Key.plain(Message.of("map-key-no-work"), MapColors.NOTHING);
    List<Envelope> worked =
        stands.stream()
            .filter(stand -> mainJob(stand, period).isPresent())
            .map(stand -> stand.shape().bounds())
            .toList();
    return map(
        Message.of(
            "map-title-works",
            "years",
            years(period * horizon.periodYears(), horizon.periodYears())),
        Stream.concat(PRECEDENCE.stream().map(StandMap.Key::of), Stream.of(idle, NO_PLAN)).toList(),
        stand ->
            mainJob(stand, period)
                .map(job -> patch(stand, job, StandMap.Key.of(job.kind())))
                .orElseGet(() -> background(stand, idle)),
        views.stream().filter(view -> worked.stream().anyMatch(view::contains)).toList());
  }

  private StandMap map(
      Message title,
      List<StandMap.Key> legend,
      Function<Mapped, Patch> patchOf,
      List<Envelope> views) {
    return new StandMap(title, legend, () -> stands.stream().map(patchOf).toList(), views);
  }

  private Patch patch(Mapped stand, Job job, StandMap.Key key) {
    return new Patch(
        stand.id(), Integer.toString(programme.year() + job.year()), stand.shape(), key);
  }

  private static Patch background(Mapped stand, StandMap.Key ifPlanned) {
    return new Patch(stand.id(), "", stand.shape(), stand.planned() ? ifPlanned : NO_PLAN);
  }

  private static Optional<Job> firstFelling(Mapped stand) {
    return stand.jobs().stream().filter(job -> job.kind() == Operation.Kind.FELLING).findFirst();
  }

  private Optional<Job> mainJob(Mapped stand, int period) {
    return stand.jobs().stream()
        .filter(job -> horizon.periodOf(job.year()) == period)
        .min(Comparator.comparingInt(job -> PRECEDENCE.indexOf(job.kind())));
  }

  private Message years(int from, int length) {
    int first = programme.year() + from;
    return Columns.years(first, Math.min(programme.lastYear(), first + length - 1));
  }
}
