package org.quenda.results.pages.estates;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.imports.FigureChange;
import org.quenda.results.files.FileOptions;
import org.quenda.results.pages.Words;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/** Lets the templates of an import show its changes and its bad rows. */
@TemplateExtension
final class ImportExtensions {
  private static final int CHANGES_LISTED = 200;
  private static final double THOUSANDTHS = 1000;

  private ImportExtensions() {}

  static List<StandImport.Changed> changesListed(StandImport effect) {
    return effect.changes(CHANGES_LISTED);
  }

  static List<BadRow> badRowsListed(StandImport effect) {
    return effect.badRows().stream().limit(FileOptions.BAD_ROWS_LISTED).toList();
  }

  static String beforeShown(FigureChange change, @TemplateAttribute Object words) {
    return shown(change.before(), (Words) words);
  }

  static String afterShown(FigureChange change, @TemplateAttribute Object words) {
    return shown(change.after(), (Words) words);
  }

  private static String shown(@Nullable Object figure, Words words) {
    if (figure instanceof Number number) {
      return words.notation().typed(Math.rint(THOUSANDTHS * number.doubleValue()) / THOUSANDTHS);
    }
    return Species.ALL.stream()
        .filter(species -> species.id().equals(figure))
        .findFirst()
        .map(species -> words.of(Message.species(species)))
        .orElse(words.say("notGiven"));
  }
}
