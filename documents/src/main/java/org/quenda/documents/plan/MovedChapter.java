package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.sentence;
import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** The stands that leave their own optimum, and what each loses. */
final class MovedChapter {
  private record Move(
      Message name, double area, @Nullable Message alone, @Nullable Message planned, double loss) {}

  private static final List<ReportColumn<Move>> COLUMNS =
      List.of(
          text(Message.of("title-stand"), Move::name),
          hundredths(Message.of("title-area"), Move::area),
          sentence(Message.of("document-cuts-alone"), Move::alone),
          sentence(Message.of("document-cuts-planned"), Move::planned),
          whole(Message.of("document-loss-per-ha"), move -> move.loss() / move.area()),
          whole(Message.of("document-loss"), Move::loss));

  private int stands;
  private double area;
  private double loss;

  void add(ProgrammeStand stand) {
    if (stand.moved()) {
      stands++;
      area += stand.hectares();
      loss += stand.loss();
    }
  }

  Booklet.Chapter chapter(ManagementPlan plan) {
    Message title = Message.of("document-chapter-moved");
    if (stands == 0) {
      return new Booklet.Chapter(title, List.of(new Block.Text(Message.of("document-none-moved"))));
    }
    int today = plan.programme().year();
    Table<Move> moves =
        new Table<>(
            Message.of("document-sheet-moved"),
            COLUMNS,
            () ->
                plan.stands().get().filter(ProgrammeStand::moved).map(stand -> move(stand, today)),
            move -> false);
    return new Booklet.Chapter(
        title,
        List.of(
            new Block.Text(Message.of("document-moved-intro", "count", stands)),
            moves.withTotal(new Move(Message.of("title-total"), area, null, null, loss))));
  }

  private static Move move(ProgrammeStand stand, int today) {
    ProgrammeStand.OwnOptimum own =
        Objects.requireNonNull(Objects.requireNonNull(stand.course()).own());
    return new Move(
        Message.verbatim(stand.id()),
        stand.hectares(),
        OperationWords.presentCuts(own.cuts(), today),
        OperationWords.presentCuts(stand.operations(), today),
        stand.loss());
  }
}
