package org.quenda.sheets.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quenda.simulator.message.Message;

/**
 * The way by which a file reached Quenda. Where the file leaves something open, the message says
 * how to settle it with the means that this channel has.
 */
public enum Channel {
  /** The command line, which has flags such as {@code --column}. */
  COMMAND,
  /** The HTTP API, which has query parameters such as {@code ?column=}. */
  API,
  /** A page, which has controls beside the file. */
  PAGE,
  /** A page that has controls for the decimal mark and the dates, but none for the columns. */
  PAGE_WITH_FIXED_COLUMNS,
  /** A price feed, whose file must be mended at its source. */
  FEED;

  /** Returns the advice for a column that the header does not seem to have. */
  public Message howToNameColumn(String column) {
    return switch (this) {
      case COMMAND, API ->
          Message.of("remedy-name-columns", "option", columnOption(column, "HEADER"));
      case PAGE -> Message.of("remedy-name-columns-on-page");
      case PAGE_WITH_FIXED_COLUMNS, FEED -> Message.of("remedy-rename-columns");
    };
  }

  /** Returns the advice for a column that two headers could mean. Positions count from 1. */
  Message howToChooseColumn(String column, int position) {
    // In a URL, a bare # would end the query.
    String header = (this == API ? "%23" : "#") + position;
    return switch (this) {
      case COMMAND, API ->
          Message.of("remedy-choose-column", "option", columnOption(column, header));
      case PAGE -> Message.of("remedy-choose-column-on-page");
      case PAGE_WITH_FIXED_COLUMNS, FEED -> Message.of("remedy-rename-one-column");
    };
  }

  /** Returns the advice for a sheet that could be read too, but is not. */
  Message howToChooseSheet() {
    return switch (this) {
      case COMMAND, API -> Message.of("remedy-choose-sheet", "option", option("sheet"));
      case PAGE, PAGE_WITH_FIXED_COLUMNS, FEED -> Message.of("remedy-one-sheet");
    };
  }

  /** Returns the advice for a number such as 1.200, which has two readings. */
  Message howToChooseDecimalMark() {
    return switch (this) {
      case COMMAND, API -> Message.of("remedy-choose-decimal", "option", option("decimal"));
      case PAGE, PAGE_WITH_FIXED_COLUMNS -> Message.of("remedy-choose-decimal-on-page");
      case FEED -> Message.of("remedy-no-thousands-mark");
    };
  }

  /** Returns the advice for a question that has no answer yet. */
  Message howToAnswer(Question question) {
    String option = option(Questions.FIELD) + (this == API ? "" : " ") + question.key() + "=";
    List<Message> ways =
        Stream.concat(
                question.choices().stream(),
                question.takesAnyCode()
                    ? Stream.of(new Question.Choice("CODE", Message.of("shapes-any-code")))
                    : Stream.empty())
            .map(
                choice ->
                    Message.of(
                        "remedy-answer-for",
                        "option",
                        option + choice.value(),
                        "answer",
                        choice.label()))
            .toList();
    return switch (this) {
      case COMMAND, API ->
          Message.of(
              "remedy-answer", "ways", ways.isEmpty() ? option + "YYYY" : Message.anyOf(ways));
      case PAGE, PAGE_WITH_FIXED_COLUMNS -> Message.of("remedy-answer-on-page");
      case FEED -> Message.of("remedy-mend-at-source");
    };
  }

  /** Returns what becomes of the stands whose use has no meaning yet. A page asks instead. */
  public Optional<Message> aboutUnknownUse(String value) {
    return switch (this) {
      case COMMAND ->
          Optional.of(
              Message.of(
                  "remedy-map-use",
                  "option",
                  "--use '" + value.replace("'", "'\\''") + "=retain'"));
      case API ->
          Optional.of(
              Message.of(
                  "remedy-map-use-on-route",
                  "option",
                  option("use") + URLEncoder.encode(value, UTF_8) + "=retain"));
      case PAGE, PAGE_WITH_FIXED_COLUMNS, FEED -> Optional.empty();
    };
  }

  /** Whether a person is there to answer a question before anything is stored. */
  public boolean isPage() {
    return this == PAGE || this == PAGE_WITH_FIXED_COLUMNS;
  }

  private String option(String name) {
    return this == API ? "?" + name + "=" : "--" + name;
  }

  private String columnOption(String column, String header) {
    return option("column") + (this == API ? "" : " ") + column + "=" + header;
  }
}
