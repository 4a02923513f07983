package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.DocumentFormat;
import org.quenda.messages.Language;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.results.estates.EstateReader;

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

  /** Returns a draft's document, and keeps that draft so that it can still be approved. */
  public StreamingOutput ofDraft(
      String estateName, int number, DocumentFormat format, Language language) {
    jdbi.useTransaction(
        transaction -> {
          DraftStore store = new DraftStore(transaction);
          store.markPrinted(store.idOf(new EstateReader(transaction).lock(estateName), number));
        });
    ManagementPlan plan = planOf(estateName, number, null);
    return out -> format.write(plan, language, out);
  }

  /** Returns a version's document as it was first written in this format and language. */
  public StreamingOutput ofVersion(
      String estateName, int version, DocumentFormat format, Language language) throws IOException {
    ProgrammeState.Approved approved = approvals.get(estateName, version);
    String estateId = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName)).id();
    Function<Handle, DocumentStore> stored =
        handle ->
            new DocumentStore(
                handle, estateId, version, language.code() + "." + format.extension());
    if (!jdbi.withHandle(handle -> stored.apply(handle).exists())) {
      store(planOf(estateName, approved.draft(), approved.approval()), format, language, stored);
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

  private void store(
      ManagementPlan plan,
      DocumentFormat format,
      Language language,
      Function<Handle, DocumentStore> stored)
      throws IOException {
    Path file = Files.createTempFile("quenda-plan", "." + format.extension());
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        format.write(plan, language, out);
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
