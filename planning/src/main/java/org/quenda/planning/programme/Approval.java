package org.quenda.planning.programme;

import java.time.LocalDate;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * The owners' decision that freezes a programme.
 *
 * @param version counts an estate's approved programmes, from 1
 * @param note in the owners' words, such as which assembly decided; may be empty
 */
public record Approval(int version, LocalDate date, String note) {
  public static final int LONGEST_NOTE = 500;

  public Approval {
    if (note.length() > LONGEST_NOTE) {
      throw new InvalidInputException(
          "note", Message.of("approval-note-too-long", "most", LONGEST_NOTE));
    }
  }
}
