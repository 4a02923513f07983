package org.quenda.planning.programme.choice;

import java.util.List;

/**
 * Where an estate's stands lie among each other, and when each may be felled. Years are calendar
 * years.
 *
 * <p>Two fellings are <em>linked</em> if they are of one stand or of touching stands, and at most
 * {@code openingYears} apart. An <em>opening</em> is all that a chain of links joins, if it has a
 * felling that is not yet made. Its area counts each of its stands once.
 *
 * @param sites one for each {@link Candidate} in turn, and then the stands with no plan
 * @param lastYear of the horizon. Later fellings are not limited
 */
public record Ground(List<Site> sites, int lastYear, int openingYears) {
  /**
   * One stand.
   *
   * @param neighbors the places among the sites of those that it touches
   * @param recorded the years of the fellings that are made, and whose ground is still open
   * @param fellings the years of those to come, for each of its options in turn. A stand with no
   *     plan has one such list
   */
  public record Site(
      String id,
      double hectares,
      boolean hasShape,
      List<Integer> neighbors,
      List<Integer> recorded,
      List<List<Integer>> fellings) {}
}
