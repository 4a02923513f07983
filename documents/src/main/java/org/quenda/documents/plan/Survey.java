package org.quenda.documents.plan;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quenda.planning.estate.ForestSums;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** What one reading of a plan's stands finds: how they divide the area, and their own headings. */
final class Survey {
  private static final int NO_TREES = -1;
  private static final int UNKNOWN_AGE = Integer.MAX_VALUE;

  private final Part all = new Part(Message.of("title-total"));
  private final Map<String, Part> compartments = new LinkedHashMap<>();
  private final Map<Message, Part> covers = new LinkedHashMap<>();
  private final Map<Use, Part> uses = new EnumMap<>(Use.class);
  private final Map<Integer, Part> ageClasses = new TreeMap<>();
  private final Set<String> headings = new LinkedHashSet<>();

  void add(ProgrammeStand stand) {
    all.add(stand);
    compartments
        .computeIfAbsent(
            stand.compartment(),
            name ->
                new Part(
                    name.isEmpty()
                        ? Message.of("document-no-compartment")
                        : Message.verbatim(name)))
        .add(stand);
    covers.computeIfAbsent(stand.cover(), Part::new).add(stand);
    uses.computeIfAbsent(stand.use(), use -> new Part(RegimeWords.use(use))).add(stand);
    ageClasses.computeIfAbsent(ageClass(stand), from -> new Part(nameOfClass(from))).add(stand);
    headings.addAll(stand.columns().keySet());
  }

  Part all() {
    return all;
  }

  boolean hasCompartments() {
    return compartments.size() > (compartments.containsKey("") ? 1 : 0);
  }

  /** In the estate's order, with the stands that have none last. */
  List<Part> compartments() {
    return compartments.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().isEmpty()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The largest first. */
  List<Part> covers() {
    return covers.values().stream().sorted(Comparator.comparingDouble(part -> -part.area)).toList();
  }

  List<Part> uses() {
    return List.copyOf(uses.values());
  }

  List<Part> ageClasses() {
    return List.copyOf(ageClasses.values());
  }

  /** Those of the owners' own columns, in the order in which they first appear. */
  List<String> headings() {
    return List.copyOf(headings);
  }

  private static int ageClass(ProgrammeStand stand) {
    if (stand.age() == null) {
      return stand.hasTrees() ? UNKNOWN_AGE : NO_TREES;
    }
    return ForestSums.classOfAge(stand.age());
  }

  private static Message nameOfClass(int from) {
    return switch (from) {
      case NO_TREES -> Message.of("forest-age-no-trees");
      case UNKNOWN_AGE -> Message.of("forest-age-unknown");
      default -> ForestSums.nameOfClass(from);
    };
  }
}
