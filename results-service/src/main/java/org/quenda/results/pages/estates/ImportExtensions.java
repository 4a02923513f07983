package org.quenda.results.pages.estates;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.imports.FigureChange;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.results.files.FileOptions;
import org.quenda.results.pages.Words;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.UseNames;
import org.quenda.simulator.Species;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/** Lets the templates of an import show its changes and its bad rows. */
@TemplateExtension
final class ImportExtensions {
  private static final int CHANGES_LISTED = 200;
  private static final int IDS_LISTED = 1000;
  private static final double THOUSANDTHS = 1000;

  private ImportExtensions() {}

  static List<StandImport.Changed> changesListed(StandImport effect) {
    return effect.changes(CHANGES_LISTED);
  }

  static List<BadRow> badRowsListed(StandImport effect) {
    return effect.badRows().stream().limit(FileOptions.BAD_ROWS_LISTED).toList();
  }

  /** Returns the first of some ids, and an ellipsis if there are more. */
  static List<String> idsListed(List<String> ids) {
    return ids.size() <= IDS_LISTED
        ? ids
        : Stream.concat(ids.stream().limit(IDS_LISTED), Stream.of("…")).toList();
  }

  /** Returns the label of one of our columns in a stands file. */
  static String columnLabel(String column, @TemplateAttribute Object words) {
    return ((Words) words).find("column_" + column).orElseGet(() -> ((Words) words).label(column));
  }

  static Message useShown(EstateStand stand) {
    return RegimeWords.use(stand.use());
  }

  /** Returns the heading of one of the owner's columns, or else the label of ours. */
  static String heading(FigureChange change, @TemplateAttribute Object words) {
    return change.own() ? change.column() : columnLabel(change.column(), words);
  }

  /** Returns the stand as measured if it has no growth model, and otherwise null. */
  static @Nullable UnmodeledStand withNoModel(Measurement measurement) {
    return measurement.stand() instanceof UnmodeledStand stand ? stand : null;
  }

  static int leftOut(StandImport effect) {
    return effect.badRows().size() - effect.keptDespiteFaults();
  }

  static boolean isOfText(FigureChange change) {
    return change.before() instanceof String || change.after() instanceof String;
  }

  static String beforeShown(FigureChange change, @TemplateAttribute Object words) {
    return shown(change, change.before(), (Words) words);
  }

  static String afterShown(FigureChange change, @TemplateAttribute Object words) {
    return shown(change, change.after(), (Words) words);
  }

  private static String shown(FigureChange change, @Nullable Object figure, Words words) {
    if (figure instanceof Number number) {
      return words.notation().typed(Math.rint(THOUSANDTHS * number.doubleValue()) / THOUSANDTHS);
    }
    if (figure == null) {
      return words.say("notGiven");
    }
    String text = figure.toString();
    if (change.own()) {
      return text;
    }
    Optional<Message> name =
        switch (change.column()) {
          case "use" -> UseNames.find(text).map(RegimeWords::use);
          case "regime" -> Optional.of(RegimeWords.regime(text));
          default ->
              Species.ALL.stream()
                  .filter(species -> species.id().equals(text))
                  .findFirst()
                  .map(Message::species);
        };
    return name.map(words::of).orElse(text);
  }
}
