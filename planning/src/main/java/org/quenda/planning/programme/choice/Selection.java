package org.quenda.planning.programme.choice;

/** One option of an {@link OptionTable} for each stand, with their summed loss and flows. */
final class Selection {
  final int[] picks;
  final double loss;
  final double[] totals;

  Selection(int[] picks, double loss, double[] totals) {
    this.picks = picks;
    this.loss = loss;
    this.totals = totals;
  }
}
