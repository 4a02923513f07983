package org.quenda.documents.plan;

import java.util.ArrayList;
import java.util.List;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.planning.programme.Programme;
import org.quenda.simulator.message.Message;

/** What a plan takes for granted, and what its model cannot see. */
final class AssumptionsChapter {
  private static final List<Block> MODEL_LIMITS =
      List.of(
          new Block.Heading(Message.of("document-model-limits")),
          new Block.Entry(Message.of("topic-growth"), Message.of("document-model-growth")),
          new Block.Entry(Message.of("document-topic-data"), Message.of("document-model-data")),
          new Block.Entry(
              Message.of("document-topic-volumes"), Message.of("document-model-volumes")),
          new Block.Entry(Message.of("document-topic-risks"), Message.of("document-model-risks")),
          new Block.Entry(Message.of("topic-money"), Message.of("document-model-money")),
          new Block.Entry(Message.of("title-after-felling"), Message.of("document-model-renewal")),
          new Block.Entry(Message.of("document-topic-choice"), Message.of("document-model-choice")),
          new Block.Entry(
              Message.of("document-topic-rounding"), Message.of("document-model-rounding")));

  private AssumptionsChapter() {}

  static Booklet.Chapter of(Programme programme) {
    List<Block> blocks = new ArrayList<>();
    if (!programme.assumptions().isEmpty()) {
      blocks.add(new Block.Heading(Message.of("sheet-assumptions")));
    }
    programme
        .assumptions()
        .forEach(assumption -> blocks.add(new Block.Entry(assumption.topic(), assumption.text())));
    blocks.addAll(MODEL_LIMITS);
    return new Booklet.Chapter(Message.of("document-chapter-assumptions"), blocks);
  }
}
