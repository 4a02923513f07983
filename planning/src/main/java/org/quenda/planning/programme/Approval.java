package org.quenda.planning.programme;

import java.time.LocalDate;

/**
 * The owners' decision that freezes a programme.
 *
 * @param version counts an estate's approved programmes, from 1
 * @param note in the owners' words, such as which assembly decided; may be empty
 */
public record Approval(int version, LocalDate date, String note) {
  public static final int LONGEST_NOTE = 500;
}
