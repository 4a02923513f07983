package org.quenda.sheets.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandId;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/** Asks whether a file's "alto" is the estate's "Alto", or another stand. */
public final class LikeIds {
  private static final String SAME = "same";
  private static final String DIFFERENT = "different";

  private LikeIds() {}

  /** Returns the stored id that each of the file's ids stands for, where the two differ. */
  static Map<String, String> settle(
      List<GivenStand> rows, Set<String> stored, Questions questions) {
    return ask(
        find(rows, stored),
        (count, pairs) -> Message.of("import-like-ids", "count", count, "pairs", pairs),
        Message.of("import-like-ids-same"),
        Message.of("import-like-ids-different"),
        questions);
  }

  /**
   * Returns the pairs of spellings if the user says that they are the same stands, and else none.
   *
   * @param text words the question, from the number of pairs and the first few of them
   */
  public static Map<String, String> ask(
      Map<String, String> alike,
      BiFunction<Integer, Object, Message> text,
      Message same,
      Message different,
      Questions questions) {
    if (alike.isEmpty()) {
      return alike;
    }
    List<Message> pairs =
        alike.entrySet().stream()
            .map(
                pair ->
                    Message.of("import-like-id", "given", pair.getKey(), "stored", pair.getValue()))
            .toList();
    Question question =
        Question.of(
                "like-stored-ids",
                text.apply(pairs.size(), StandId.firstFew(pairs)),
                new Question.Choice(SAME, same),
                new Question.Choice(DIFFERENT, different))
            .assuming(DIFFERENT);
    return questions.ask(question).filter(SAME::equals).isPresent() ? alike : Map.of();
  }

  /** Pairs new ids with stored ones that the file does not name, each at most once. */
  private static Map<String, String> find(List<GivenStand> rows, Set<String> stored) {
    Set<String> given = rows.stream().map(GivenStand::id).collect(Collectors.toSet());
    Map<String, String> unnamedByKey = new HashMap<>();
    stored.stream()
        .filter(id -> !given.contains(id))
        .forEach(id -> unnamedByKey.putIfAbsent(StandId.looseKey(id), id));
    Map<String, String> alike = new LinkedHashMap<>();
    for (GivenStand row : rows) {
      if (!unnamedByKey.isEmpty() && !stored.contains(row.id())) {
        String like = unnamedByKey.remove(StandId.looseKey(row.id()));
        if (like != null) {
          alike.put(row.id(), like);
        }
      }
    }
    return alike;
  }
}
