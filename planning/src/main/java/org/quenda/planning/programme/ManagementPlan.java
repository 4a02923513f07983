package org.quenda.planning.programme;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the document of a programme says.
 *
 * @param number of its draft in the estate; null for a programme that was made from a file
 * @param approval null for a draft
 * @param stands reads all of them anew at each call, in the estate's order. The caller closes the
 *     stream
 */
public record ManagementPlan(
    Programme programme,
    @Nullable Integer number,
    @Nullable Approval approval,
    Supplier<Stream<ProgrammeStand>> stands) {}
