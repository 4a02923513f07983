package org.quenda.results.pages.estates;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.quenda.results.estates.ShapeImports;
import org.quenda.results.pages.Form;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;

/** What a person has chosen and answered in the preview of a layer's shapes. */
record ShapeForm(Form form) {

  ShapeJoin read(ShapeImports shapes, String estate, Path file) throws IOException {
    // The column and the answers that were given for one layer say nothing of another.
    boolean sameLayer = Objects.equals(form.get("sheet"), form.get("columnsOf"));
    Hints hints =
        Hints.of(form.get("sheet"), Map.of(), null)
            .answering(sameLayer ? form.under("answer.") : Map.of())
            .via(Channel.PAGE);
    return shapes.read(estate, file, hints, sameLayer ? form.get("id") : null);
  }
}
