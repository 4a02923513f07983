package org.quenda.sheets.table;

import java.util.Set;

/**
 * Words that say what a number measures. Under a column that has no such unit, one of them shows
 * that the numbers are not what the column holds. Any other word only raises a doubt.
 */
final class Measures {
  private static final Set<String> WORDS =
      Set.copyOf(
          Words.keys(
              "mm, cm, dm, m, km, inches, pulgadas, ft, feet, yd, yards, cm2, dm2, m2, km2, ft2, ha,"
                  + " acre, acres, ares, áreas, ferrado, ferrados, fanega, fanegas, cuncas,"
                  + " tahúllas, m3, ft3, mbf, cord, cords, estéreo, estéreos, stere, kg, t, tn, tm,"
                  + " ton, tons, tonne, tonnes, tonelada, toneladas, days, días, weeks, semanas,"
                  + " months, meses, decades, décadas, %, °, rad, radians, radianes, plot, parcela,"
                  + " thousands, miles, mean, average, media, medio, promedio, max, máxima, min,"
                  + " mínima, class, clase"));

  private Measures() {}

  static boolean isNamedIn(String text) {
    return Words.split(text).stream().anyMatch(WORDS::contains);
  }

  /** Whether a text names a measure that is not the column's own, as €/t does under €/m³. */
  static boolean isForeign(String unit, Column column) {
    return Words.split(unit).stream()
        .anyMatch(
            word -> WORDS.contains(word) && column.unit(word).filter(Unit::isStandard).isEmpty());
  }
}
