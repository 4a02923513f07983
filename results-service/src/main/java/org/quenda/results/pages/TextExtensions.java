package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import org.quenda.events.Fields;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * Lets a template show texts, messages and dates in its page's language. Qute passes each method
 * the template attribute that {@link Words#render} sets, and always as an Object.
 */
final class TextExtensions {
  private TextExtensions() {}

  /**
   * {@code t:key} is a text from the bundles. Its priority sets it apart from a call with no
   * values.
   */
  @TemplateExtension(
      namespace = "t",
      matchName = TemplateExtension.ANY,
      priority = TemplateExtension.DEFAULT_PRIORITY + 1)
  static String text(String key, @TemplateAttribute Object words) {
    return ((Words) words).say(key);
  }

  /**
   * {@code t:key(values)} is a text with its arguments. {@code t:of(prefix, value)} is the text
   * whose key is {@code prefix_value}, with a constant in lower case.
   */
  @TemplateExtension(namespace = "t", matchName = TemplateExtension.ANY)
  static String textWith(String key, @TemplateAttribute Object words, Object... values) {
    if (!key.equals("of")) {
      return ((Words) words).say(key, values);
    }
    Object suffix = values[1] instanceof Enum<?> constant ? wireName(constant) : values[1];
    return ((Words) words).say(values[0] + "_" + suffix);
  }

  /** {@code n:key(count)} is a text that agrees with a count: "1 stand", "12 stands". */
  @TemplateExtension(namespace = "n", matchName = TemplateExtension.ANY)
  static String count(String key, @TemplateAttribute Object words, Number count) {
    return ((Words) words).count(key, count.longValue());
  }

  @TemplateExtension
  static String worded(Message message, @TemplateAttribute Object words) {
    return ((Words) words).of(message);
  }

  @TemplateExtension(matchName = "worded")
  static String speciesName(Species species, @TemplateAttribute Object words) {
    return ((Words) words).of(Message.species(species));
  }

  /** Returns the label of a form's field or a file's column, with its unit. */
  @TemplateExtension
  static String label(String field, @TemplateAttribute Object words) {
    return ((Words) words).label(field);
  }

  /** Returns the help that stands under a form's field, which is empty if the field has none. */
  @TemplateExtension
  static String help(String field, @TemplateAttribute Object words) {
    return ((Words) words).ofField("help_", field).orElse("");
  }

  @TemplateExtension
  static String date(LocalDate date, @TemplateAttribute Object words) {
    return ((Words) words).notation().date(date);
  }

  @TemplateExtension(matchName = "date")
  static String dateInUtc(Instant instant, @TemplateAttribute Object words) {
    return ((Words) words).notation().date(instant);
  }

  @TemplateExtension
  static String time(Instant instant, @TemplateAttribute Object words) {
    return ((Words) words).notation().dateAndTime(instant);
  }

  /** Encodes a text as one step of a path, or one value of a query. */
  @TemplateExtension
  static String url(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** Returns a constant as JSON and forms spell it, which is in lower case. */
  @TemplateExtension
  static String wireName(Enum<?> constant) {
    return Fields.nameOf(constant);
  }
}
