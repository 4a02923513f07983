package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Use;
import org.quenda.simulator.message.Message;

/** What the stands' uses, own limits and prescribed cuts cost. */
final class RestrictionsChapter {
  private record Row(
      Message name,
      @Nullable Message cover,
      @Nullable Message use,
      double area,
      @Nullable Double costPerHa,
      @Nullable Double cost) {}

  private static final List<ReportColumn<Row>> COLUMNS =
      List.of(
          text(Message.of("title-stand"), Row::name),
          text(Message.of("document-cover"), Row::cover),
          text(Message.of("title-use"), Row::use),
          hundredths(Message.of("title-area"), Row::area),
          whole(Message.of("document-cost-per-ha"), Row::costPerHa),
          whole(Message.of("document-cost"), Row::cost));

  private int stands;
  private int uncosted;
  private double area;
  private double cost;

  void add(ProgrammeStand stand) {
    if (isRestricted(stand)) {
      Double euros = cost(stand);
      stands++;
      area += stand.hectares();
      if (euros == null) {
        uncosted++;
      } else {
        cost += euros;
      }
    }
  }

  /** Says what all the restrictions cost. */
  Message summary() {
    if (stands == 0) {
      return Message.of("document-no-restrictions");
    }
    List<Message> sentences = new ArrayList<>();
    int costed = stands - uncosted;
    long euros = Math.round(cost);
    if (costed > 0) {
      sentences.add(
          euros < 0
              ? Message.of("report-restrictions-gain", "count", costed, "euros", -euros)
              : Message.of("report-restrictions-cost", "count", costed, "euros", euros));
    }
    if (uncosted > 0) {
      sentences.add(Message.of("document-restrictions-uncosted", "count", uncosted));
    }
    return Message.sentences(sentences);
  }

  Booklet.Chapter chapter(ManagementPlan plan) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Text(summary()));
    if (stands > 0) {
      blocks.add(new Block.Text(Message.of("document-restrictions-intro")));
      blocks.add(
          new Table<>(
                  Message.of("document-sheet-restrictions"),
                  COLUMNS,
                  () ->
                      plan.stands()
                          .get()
                          .filter(RestrictionsChapter::isRestricted)
                          .map(RestrictionsChapter::row),
                  row -> false)
              .withTotal(
                  new Row(
                      Message.of("title-total"),
                      null,
                      null,
                      area,
                      null,
                      uncosted == stands ? null : cost)));
    }
    return new Booklet.Chapter(Message.of("document-chapter-restrictions"), blocks);
  }

  /** What a stand's restrictions cost, in euros; null if it has none, or that is not known. */
  static @Nullable Double cost(ProgrammeStand stand) {
    Double perHa = costPerHa(stand);
    return perHa == null ? null : perHa * stand.hectares();
  }

  private static boolean isRestricted(ProgrammeStand stand) {
    return stand.use() != Use.PRODUCTIVE || costPerHa(stand) != null;
  }

  private static @Nullable Double costPerHa(ProgrammeStand stand) {
    return stand.course() == null ? null : stand.course().restrictionCost();
  }

  private static Row row(ProgrammeStand stand) {
    return new Row(
        Message.verbatim(stand.id()),
        stand.cover(),
        RegimeWords.use(stand.use()),
        stand.hectares(),
        costPerHa(stand),
        cost(stand));
  }
}
