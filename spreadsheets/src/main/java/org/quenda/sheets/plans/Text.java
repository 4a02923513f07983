package org.quenda.sheets.plans;

import java.util.Locale;

/** Figures as an owner reads them. */
public final class Text {
  private Text() {}

  /** To the nearest whole, with commas between thousands. */
  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** "1 stand", "12 stands". */
  public static String count(long count, String thing) {
    return whole((double) count) + " " + thing + (count == 1 ? "" : "s");
  }
}
