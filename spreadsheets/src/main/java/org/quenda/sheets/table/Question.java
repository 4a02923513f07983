package org.quenda.sheets.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/**
 * A doubt about how to read a file, which only its user can settle. A page imports nothing until
 * every question is answered. A command or a route goes on with the assumed answer and says so, or
 * else refuses the rows that depend on the answer.
 *
 * @param key names the question in {@code --answer KEY=VALUE}, so a released one never changes
 * @param text whole sentences that say what was found, and end with the question
 * @param choices the possible answers; none where the answer is a year
 * @param assumed the answer that a command or a route takes if none is given; or null
 * @param answer the user's; null while the question is open
 */
public record Question(
    String key,
    Message text,
    List<Choice> choices,
    @Nullable String assumed,
    @Nullable String answer) {
  /**
   * The key of the question whose answer is any EPSG code. Its choices are only the likely ones.
   */
  public static final String PROJECTION = "projection";

  /**
   * One possible answer.
   *
   * @param value as typed after the question's key
   * @param label a phrase with no capital or full stop, such as "square metres"
   */
  public record Choice(String value, Message label) {}

  /** Makes a question that has no safe answer. With no choices, it asks for a year. */
  public static Question of(String key, Message text, Choice... choices) {
    return new Question(key, text, List.of(choices), null, null);
  }

  /** Returns this question with the answer that a command or a route takes if none is given. */
  public Question assuming(String value) {
    return new Question(key, text, choices, value, answer);
  }

  public boolean takesAnyCode() {
    return key.equals(PROJECTION);
  }

  public boolean isOpen() {
    return answer == null;
  }

  Question answered(@Nullable String value) {
    return new Question(key, text, choices, assumed, value);
  }
}
