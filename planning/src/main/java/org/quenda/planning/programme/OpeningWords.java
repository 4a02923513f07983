package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.message.Message;

/** The sentences about a programme's openings. */
public final class OpeningWords {
  /** More would drown the outcome's other sentences. The management plan lists the rest. */
  private static final int MOST_IN_A_SENTENCE = 5;

  private OpeningWords() {}

  /** Says what counts as one opening. */
  public static Message rule(int years) {
    return Message.of("openings-rule", "count", years);
  }

  public static Message largest(Openings.Opening opening) {
    return Message.of("openings-largest", "opening", of(opening));
  }

  /** Names the openings that are too large or, with none, the largest. */
  static List<Message> reached(Openings openings) {
    Openings.Opening largest = openings.largest();
    if (largest == null) {
      return List.of(Message.of("openings-none"));
    }
    if (openings.tooLarge().isEmpty()) {
      return List.of(largest(largest));
    }
    List<Message> sentences = new ArrayList<>();
    openings.tooLarge().stream()
        .limit(MOST_IN_A_SENTENCE)
        .forEach(
            opening -> sentences.add(Message.of("openings-too-large", "opening", of(opening))));
    if (openings.tooLargeCount() > MOST_IN_A_SENTENCE) {
      sentences.add(
          Message.of(
              "openings-more-too-large", "count", openings.tooLargeCount() - MOST_IN_A_SENTENCE));
    }
    sentences.add(Message.of("openings-others-within"));
    return sentences;
  }

  /** Returns what the limit leaves unchecked or unfelled, whether it is met or not. */
  public static List<Message> cautions(Openings openings) {
    List<Message> cautions = new ArrayList<>();
    Openings.Stands shapeless = openings.withoutShape();
    if (shapeless.count() > 0) {
      cautions.add(
          Message.of(
              "openings-without-shape", "count", shapeless.count(), "stands", of(shapeless)));
    }
    Openings.Stands held = openings.heldBack();
    if (held.count() > 0) {
      cautions.add(Message.of("openings-held-back", "count", held.count(), "stands", of(held)));
    }
    Openings.Opening afterwards = openings.afterwards();
    if (afterwards != null) {
      cautions.add(Message.of("openings-afterwards", "opening", of(afterwards)));
    }
    return cautions;
  }

  public static Message years(Openings.Opening opening) {
    return Message.verbatim(
        opening.firstYear()
            + (opening.lastYear() == opening.firstYear() ? "" : "–" + opening.lastYear()));
  }

  public static Message of(Openings.Stands stands) {
    int more = stands.count() - stands.ids().size();
    return more == 0
        ? Message.of("openings-stands", "stands", stands.ids())
        : Message.of("openings-stands-and-more", "stands", stands.ids(), "count", more);
  }

  private static Message of(Openings.Opening opening) {
    return Message.of(
        "openings-one",
        "area",
        ProgrammeWords.amount(
            EstateLimit.MAX_OPENING,
            ProgrammeWords.rounded(EstateLimit.MAX_OPENING, opening.hectares())),
        "years",
        years(opening),
        "stands",
        of(opening.stands()));
  }
}
