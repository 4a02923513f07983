package org.quenda.sheets.shapes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.maps.layers.Feature;
import org.quenda.maps.layers.Layer;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.imports.LikeIds;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.LayerColumns;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.SheetSearch;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A layer's shapes, joined by id to stands that are known from elsewhere. */
public final class ShapeJoin {

  private final Questions questions;
  private final List<String> layers;
  private final String layer;
  private final List<String> columns;
  private final @Nullable String idColumn;
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final List<String> unmatchedFeatures = new ArrayList<>();
  private final List<String> unmatchedStands = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();
  private @Nullable Message whyUnplaced;

  /**
   * Reads a GIS file.
   *
   * @param hints may name the layer, as their sheet, and answer questions
   * @param idColumn null for the one that matches the most stands
   * @param ids of the stands, in the order in which to list them
   * @param layout of a stands file, whose first column is the id
   * @throws InvalidInputException if the file is no GIS file, or lacks what is named
   */
  public static ShapeJoin read(
      Path path, Hints hints, @Nullable String idColumn, Set<String> ids, Layout layout)
      throws IOException {
    try (SheetFile file = SheetFile.openLayers(path)) {
      List<Layer> searched = file.layersNamed(hints.sheet());
      IdMatch match = new IdSearch(ids, layout).in(searched, idColumn).orElse(null);
      ShapeJoin join =
          new ShapeJoin(file, match == null ? searched.get(0) : match.layer(), match, hints);
      if (match == null) {
        join.unmatchedStands.addAll(ids);
      } else {
        join.noteChoices(match, idColumn == null, searched.size() > 1);
        join.match(match, ids, hints);
      }
      return join;
    }
  }

  private ShapeJoin(SheetFile file, Layer chosen, @Nullable IdMatch match, Hints hints) {
    questions = new Questions(hints);
    layers = SheetSearch.names(file);
    layer = chosen.name();
    columns = LayerColumns.of(chosen);
    idColumn = match == null ? null : match.column();
  }

  private void noteChoices(IdMatch match, boolean columnWasFound, boolean layerWasFound) {
    if (layerWasFound && match.count() > 0) {
      notes.add(Message.of("shapes-layer-found", "layer", layer, "count", layers.size()));
    }
    if (columnWasFound && match.count() > 0) {
      notes.add(Message.of("shapes-column-found", "column", match.column()));
    }
  }

  private void match(IdMatch match, Set<String> ids, Hints hints) {
    FeatureShapes polygons = new FeatureShapes(match.layer(), questions, hints);
    whyUnplaced = polygons.whyUnplaced().orElse(null);
    Map<String, String> respelled = askAbout(match.alike());
    Map<Integer, String> idsByFeature = new HashMap<>();
    Map<String, List<Integer>> featuresById = new LinkedHashMap<>();
    List<Integer> withoutId = new ArrayList<>();
    try (Stream<Feature> features = match.layer().attributesOnly()) {
      features.forEach(
          feature -> {
            String given = IdMatch.idOf(feature, match.column());
            String id = respelled.getOrDefault(given, given);
            if (id.isEmpty() || id.length() > StandId.LONGEST) {
              withoutId.add(feature.number());
            } else {
              idsByFeature.put(feature.number(), id);
              featuresById.computeIfAbsent(id, key -> new ArrayList<>(1)).add(feature.number());
            }
          });
    }
    List<String> inParts = new ArrayList<>();
    featuresById.forEach(
        (id, features) -> {
          if (!ids.contains(id)) {
            unmatchedFeatures.add(id);
            return;
          }
          polygons.covered(features).ifPresent(shape -> shapes.put(id, shape));
          if (features.size() > 1) {
            inParts.add(id);
          }
        });
    ids.stream().filter(id -> !featuresById.containsKey(id)).forEach(unmatchedStands::add);
    if (!inParts.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-in-parts", "count", inParts.size(), "stands", StandId.firstFew(inParts)));
    }
    if (!withoutId.isEmpty()) {
      notes.add(
          Message.of(
              "shapes-without-id",
              "count",
              withoutId.size(),
              "features",
              StandId.firstFew(withoutId)));
    }
    notes.addAll(polygons.notes(idsByFeature));
    notes.addAll(questions.notes());
  }

  /** Returns the pairs of spellings if the user says that they are the same stands. */
  private Map<String, String> askAbout(Map<String, String> alike) {
    return LikeIds.ask(
        alike,
        (count, pairs) -> Message.of("shapes-like-ids", "count", count, "pairs", pairs),
        Message.of("shapes-like-ids-same"),
        Message.of("shapes-like-ids-different"),
        questions);
  }

  /** Refuses a join that gives no stand a shape. */
  public void requireAnyShape() {
    Optional<InvalidInputException> problem = problem();
    if (problem.isPresent()) {
      throw problem.get();
    }
  }

  /** Returns why the join gives no stand a shape, if it gives none. */
  public Optional<InvalidInputException> problem() {
    if (whyUnplaced != null) {
      return Optional.of(new InvalidInputException(Questions.FIELD, whyUnplaced));
    }
    if (shapes.isEmpty()) {
      List<Message> reasons = new ArrayList<>();
      reasons.add(Message.of("shapes-none-joined", "columns", columns.isEmpty() ? "—" : columns));
      reasons.addAll(notes);
      reasons.addAll(notesOnUnmatched());
      return Optional.of(new InvalidInputException(SheetFile.WHOLE, Message.sentences(reasons)));
    }
    return Optional.empty();
  }

  /** Returns the names of the file's layers of polygons. */
  public List<String> layers() {
    return layers;
  }

  /** Returns the name of the layer that was read. */
  public String layer() {
    return layer;
  }

  public List<String> columns() {
    return columns;
  }

  /** Returns null if the user named no column, and none could hold ids. */
  public @Nullable String idColumn() {
    return idColumn;
  }

  /** Returns the shapes by the ids of their stands. */
  public Map<String, Shape> shapes() {
    return Collections.unmodifiableMap(shapes);
  }

  /** Returns the layer's ids that are no stand's. */
  public List<String> unmatchedFeatures() {
    return Collections.unmodifiableList(unmatchedFeatures);
  }

  /** Returns the ids of the stands that the layer lacks. */
  public List<String> unmatchedStands() {
    return Collections.unmodifiableList(unmatchedStands);
  }

  public boolean hasOpenQuestion() {
    return questions().stream().anyMatch(Question::isOpen);
  }

  public List<Question> questions() {
    return questions.all();
  }

  /** Returns how the layer was read, and what was wrong with its polygons. */
  public List<Message> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Names the first of what matches nothing on either side, for a reader who gets no lists. */
  public List<Message> notesOnUnmatched() {
    List<Message> lines = new ArrayList<>();
    if (!unmatchedFeatures.isEmpty()) {
      lines.add(
          Message.of(
              "shapes-unmatched-features",
              "count",
              unmatchedFeatures.size(),
              "ids",
              StandId.firstFew(unmatchedFeatures)));
    }
    if (!unmatchedStands.isEmpty()) {
      lines.add(
          Message.of(
              "shapes-unmatched-stands",
              "count",
              unmatchedStands.size(),
              "stands",
              StandId.firstFew(unmatchedStands)));
    }
    return lines;
  }
}
