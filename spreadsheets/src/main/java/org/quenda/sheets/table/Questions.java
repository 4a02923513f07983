package org.quenda.sheets.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quenda.planning.stand.Measurement;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Collects the questions that one file raises, and looks up the user's answers to them. */
public final class Questions {
  /** The field of a refusal that is about an answer. */
  public static final String FIELD = "answer";

  private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:EPSG\\W{0,3})?(\\d{4,6})");

  private final Hints hints;
  private final Map<String, Question> asked = new LinkedHashMap<>();

  public Questions(Hints hints) {
    this.hints = hints;
  }

  /**
   * Raises a question, and returns the user's answer, or else the assumed one. Of several questions
   * with one key, the first is kept.
   *
   * @throws InvalidInputException if the user's answer is not one that the question allows
   */
  public Optional<String> ask(Question question) {
    Question kept = asked.computeIfAbsent(question.key(), key -> withAnswer(question));
    return Optional.ofNullable(kept.isOpen() ? kept.assumed() : kept.answer());
  }

  /** Raises a question as still open, with the reason why the user's answer will not do. */
  public void askAgain(Question question, Message reason) {
    asked.put(
        question.key(),
        new Question(
            question.key(),
            Message.sentences(List.of(question.text(), reason)),
            question.choices(),
            null,
            null));
  }

  /** Returns the reason to refuse a row that depends on a question with no answer. */
  public Message reasonToRefuse(Question question) {
    return Message.sentences(List.of(question.text(), hints.channel().howToAnswer(question)));
  }

  /** Returns the questions that were raised, answered or not. */
  public List<Question> all() {
    return List.copyOf(asked.values());
  }

  /** Returns a note for each answer that was assumed. A page shows the question instead. */
  public List<Message> notes() {
    return asked.values().stream()
        .filter(question -> question.isOpen() && !hints.channel().isPage())
        .flatMap(question -> noteOnAssumed(question).stream())
        .toList();
  }

  private Optional<Message> noteOnAssumed(Question question) {
    return question.choices().stream()
        .filter(choice -> choice.value().equals(question.assumed()))
        .findFirst()
        .map(
            choice ->
                Message.sentences(
                    List.of(
                        question.text(),
                        Message.of("question-assumed", "answer", choice.label()),
                        hints.channel().howToAnswer(question))));
  }

  private Question withAnswer(Question question) {
    String answer = hints.answers().getOrDefault(question.key(), "").strip();
    if (answer.isEmpty()) {
      return question;
    }
    if (question.takesAnyCode()) {
      Matcher code = EPSG_CODE.matcher(answer);
      if (!code.matches()) {
        throw new InvalidInputException(
            FIELD, Message.of("shapes-needs-a-code", "answer", Cell.quote(answer)));
      }
      return question.answered(code.group(1));
    }
    List<String> values = question.choices().stream().map(Question.Choice::value).toList();
    if (values.isEmpty() ? !isYear(answer) : !values.contains(answer.toLowerCase(Locale.ROOT))) {
      throw new InvalidInputException(
          FIELD,
          values.isEmpty()
              ? Message.of("question-needs-a-year", "key", question.key(), "answer", answer)
              : Message.of(
                  "question-has-no-such-choice",
                  "key",
                  question.key(),
                  "answer",
                  answer,
                  "choices",
                  Message.anyOf(values)));
    }
    return question.answered(answer.toLowerCase(Locale.ROOT));
  }

  private static boolean isYear(String text) {
    return text.matches("\\d{4}")
        && Integer.parseInt(text) >= Measurement.FIRST_YEAR
        && Integer.parseInt(text) <= Measurement.LAST_YEAR;
  }
}
