package org.quenda.results.pages;

import io.quarkus.qute.TemplateInstance;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** The texts, messages and notation of the pages in one language. */
public final class Words {
  private static final Map<Language, Words> ALL = new ConcurrentHashMap<>();

  private final Wording wording;
  private final Notation notation;

  private Words(Language language) {
    notation = new Notation(language);
    wording = Wording.in(language);
  }

  public static Words in(Language language) {
    return ALL.computeIfAbsent(language, Words::new);
  }

  public Language language() {
    return notation.language();
  }

  public Notation notation() {
    return notation;
  }

  /** Renders a template in this language, on any thread. */
  public String render(TemplateInstance template) {
    return template.setAttribute("words", this).render();
  }

  /** Returns a text from the bundles, with the values in place of {0}, {1} and so on. */
  public String say(String key, Object... values) {
    return wording.text(key, values);
  }

  public String of(Message message) {
    return wording.of(message);
  }

  public Optional<String> find(String key) {
    return wording.has(key) ? Optional.of(wording.text(key)) : Optional.empty();
  }

  /** Returns a text that agrees with a count: "1 stand", "12 stands". */
  public String count(String key, long count) {
    return say(key, count);
  }

  public String whole(double value) {
    return notation.number(value, 0);
  }

  /** Writes an estimated sum to the digits that mean something. */
  public String rough(double estimate) {
    return whole(LikelyRange.roundedEstimate(estimate));
  }

  /** Writes a range's ends, rounded. A dash between them could be taken for a minus sign. */
  public String ends(LikelyRange range) {
    LikelyRange shown = range.rounded();
    return say("range_ends", whole(shown.low()), whole(shown.high()));
  }

  public String tenths(double value) {
    return notation.number(value, 1);
  }

  /** Returns the label of a field or a column, with its unit, or else the name itself. */
  public String label(String field) {
    return ofField("label_", field).orElse(field);
  }

  /**
   * Finds a text about a field. For the prefix {@code help_} and the field {@code
   * economics.costs.felling}, it tries the key {@code help_costs_felling} and then {@code
   * help_felling}. A file's column, such as {@code basal_area}, counts as {@code basalArea}.
   */
  Optional<String> ofField(String prefix, String field) {
    String camel =
        Pattern.compile("_([a-z0-9])")
            .matcher(field)
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    return find(prefix + camel.replaceFirst(".*\\.(?=\\w+\\.\\w+$)", "").replace('.', '_'))
        .or(() -> find(prefix + camel.replaceFirst(".*\\.", "")));
  }
}
