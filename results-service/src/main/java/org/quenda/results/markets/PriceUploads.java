package org.quenda.results.markets;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quenda.planning.market.PriceAge;
import org.quenda.planning.market.PriceCounts;
import org.quenda.planning.market.PriceDoubt;
import org.quenda.planning.market.PriceSource;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.message.Message;

/**
 * Stores the prices that a person sends as a file or a list. From a page, nothing is stored while a
 * question is open. From a route, doubtful prices are stored with a note.
 */
@Singleton
public class PriceUploads {
  private static final int DOUBTS_NAMED = 5;
  private static final String SKIP = "skip";

  /**
   * What came of an upload.
   *
   * @param goodRows the rows that could be read, whether or not they were stored
   * @param waitsFor the questions, answered or not, if one of them kept a page from storing
   *     anything; otherwise empty
   */
  public record Outcome(
      PriceCounts counts,
      int goodRows,
      List<Message> notes,
      List<BadRow> badRows,
      List<Question> waitsFor) {}

  private final Markets markets;

  public PriceUploads(Markets markets) {
    this.markets = markets;
  }

  public Outcome store(String market, PriceFile file, Hints hints) {
    Markets.Checked checked = markets.check(file);
    List<PriceDoubt> doubts = markets.doubtsAbout(market, checked.good());
    Questions questions = new Questions(hints);
    Set<LocalDate> skipped = new HashSet<>();
    skipped.addAll(
        datesToSkip(
            questions,
            "zero-prices",
            doubts.stream().filter(PriceDoubt::isZero).toList(),
            Message.of("ask-zero-prices")));
    skipped.addAll(
        datesToSkip(
            questions,
            "far-prices",
            doubts.stream().filter(doubt -> !doubt.isZero()).toList(),
            Message.of("ask-far-prices")));

    List<Question> asked =
        Stream.concat(file.questions().stream(), questions.all().stream()).toList();
    if (hints.channel().isPage() && asked.stream().anyMatch(Question::isOpen)) {
      return new Outcome(PriceCounts.NONE, checked.good().size(), List.of(), List.of(), asked);
    }
    List<DatedPrices> kept =
        checked.good().stream().filter(day -> !skipped.contains(day.date())).toList();
    PriceCounts counts = markets.offer(market, kept, PriceSource.PERSON);

    List<Message> notes = new ArrayList<>(file.noteTexts());
    notes.addAll(questions.notes());
    if (!skipped.isEmpty()) {
      notes.add(Message.of("prices-skipped", "count", skipped.size()));
    }
    markets.agesOfLastPrices(List.of(market)).stream()
        .filter(PriceAge::isOld)
        .forEach(age -> notes.add(age.text()));
    return new Outcome(counts, checked.good().size(), notes, checked.badRows(), List.of());
  }

  private static List<LocalDate> datesToSkip(
      Questions questions, String key, List<PriceDoubt> doubts, Message ask) {
    if (doubts.isEmpty()) {
      return List.of();
    }
    List<Message> sentences = new ArrayList<>();
    doubts.stream().limit(DOUBTS_NAMED).forEach(doubt -> sentences.add(doubt.text()));
    if (doubts.size() > DOUBTS_NAMED) {
      sentences.add(Message.of("prices-more-like-it", "count", doubts.size() - DOUBTS_NAMED));
    }
    sentences.add(ask);
    Question question =
        Question.of(
            key,
            Message.sentences(sentences),
            new Question.Choice("keep", Message.of("answer-keep-prices")),
            new Question.Choice(SKIP, Message.of("answer-skip-prices")));
    return questions.ask(question.assuming("keep")).equals(Optional.of(SKIP))
        ? doubts.stream().map(PriceDoubt::date).toList()
        : List.of();
  }
}
