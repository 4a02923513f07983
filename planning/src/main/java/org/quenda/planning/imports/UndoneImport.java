package org.quenda.planning.imports;

import java.util.List;
import org.quenda.planning.stand.StandId;
import org.quenda.simulator.message.Message;

/**
 * What undoing an import did.
 *
 * @param removed how many of the stands that it had added are gone
 * @param restored how many stands have their earlier figures back
 * @param edited the ids of its stands that were edited after it, and keep those edits
 */
public record UndoneImport(int removed, int restored, List<String> edited) {
  public List<Message> notes() {
    return edited.isEmpty()
        ? List.of()
        : List.of(
            Message.of(
                "import-undone-but-edits-kept",
                "count",
                edited.size(),
                "stands",
                StandId.firstFew(edited)));
  }
}
