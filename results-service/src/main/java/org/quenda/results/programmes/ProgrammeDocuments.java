package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.DocumentFormat;
import org.quenda.http.Refusal;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.simulator.message.Message;

/** Writes the management plan of a draft or of an approved version. */
@Singleton
public class ProgrammeDocuments {
  private final Jdbi jdbi;
  private final Drafts drafts;
  private final Approvals approvals;

  public ProgrammeDocuments(Jdbi jdbi, Drafts drafts, Approvals approvals) {
    this.jdbi = jdbi;
    this.drafts = drafts;
    this.approvals = approvals;
  }

  /**
   * Returns a draft's document with the estate's present shapes, and keeps that draft so that it
   * can still be approved.
   */
  public StreamingOutput ofDraft(
      String estateName, int number, DocumentFormat format, Language language) {
    Map<String, Shape> shapes =
        shapesFor(
            format,
            handle -> new ShapeStore(handle, new EstateReader(handle).get(estateName)).all(),
            Message.of("export-layer-estate-has-no-shapes"));
    jdbi.useTransaction(
        transaction -> {
          DraftStore store = new DraftStore(transaction);
          store.markPrinted(store.idOf(new EstateReader(transaction).lock(estateName), number));
        });
    ManagementPlan plan = planOf(estateName, number, null);
    return out -> format.write(plan, shapes, language, out);
  }

  /**
   * Returns a version's document as it was first written in this format and language. Its shapes
   * are those of the day of its approval.
   */
  public StreamingOutput ofVersion(
      String estateName, int version, DocumentFormat format, Language language) throws IOException {
    ProgrammeState.Approved approved = approvals.get(estateName, version);
    Estate estate = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName));
    Function<Handle, DocumentStore> stored =
        handle ->
            new DocumentStore(
                handle, estate.id(), version, language.code() + "." + format.extension());
    if (!jdbi.withHandle(handle -> stored.apply(handle).exists())) {
      Map<String, Shape> shapes =
          shapesFor(
              format,
              handle -> new VersionShapeStore(handle, estate, version).all(),
              Message.of("export-layer-version-has-no-shapes"));
      store(
          planOf(estateName, approved.draft(), approved.approval()),
          shapes,
          format,
          language,
          stored);
    }
    return out -> {
      for (int part = 0; ; part++) {
        int number = part;
        Optional<byte[]> bytes = jdbi.withHandle(handle -> stored.apply(handle).part(number));
        if (bytes.isEmpty()) {
          return;
        }
        out.write(bytes.get());
      }
    };
  }

  /** Reads the shapes that a format shows, and refuses a layer that would have none. */
  private Map<String, Shape> shapesFor(
      DocumentFormat format, Function<Handle, Map<String, Shape>> read, Message ifNone) {
    Map<String, Shape> shapes =
        format == DocumentFormat.XLSX ? Map.of() : jdbi.withHandle(read::apply);
    if (format.isLayer() && shapes.isEmpty()) {
      throw Refusal.conflict("format", ifNone);
    }
    return shapes;
  }

  private void store(
      ManagementPlan plan,
      Map<String, Shape> shapes,
      DocumentFormat format,
      Language language,
      Function<Handle, DocumentStore> stored)
      throws IOException {
    Path file = Files.createTempFile("quenda-plan", "." + format.extension());
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        format.write(plan, shapes, language, out);
      }
      try (InputStream in = Files.newInputStream(file)) {
        jdbi.useTransaction(transaction -> stored.apply(transaction).addUnlessStored(in));
      }
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private ManagementPlan planOf(String estateName, int number, @Nullable Approval approval) {
    Programme programme = drafts.get(estateName, number);
    return new ManagementPlan(
        programme,
        number,
        approval,
        () -> drafts.allStands(estateName, number, programme.extent().stands()));
  }
}
