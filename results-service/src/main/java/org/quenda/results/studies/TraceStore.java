package org.quenda.results.studies;

import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.quenda.studies.models.Tally;

/** The table {@code study_trace}: a study's tally at several points of its progress. */
record TraceStore(Handle handle) {
  void add(String studyId, int runsDone, Tally tally) {
    handle.execute(
        "INSERT INTO study_trace (study_id, runs, tally) VALUES (?, ?, ?)",
        studyId,
        runsDone,
        TallyJson.write(tally));
  }

  /**
   * Returns the latest 100 tallies, by the number of runs done. Only a study that follows a market
   * can have more.
   */
  Map<Integer, Tally> latest(String studyId) {
    return handle
        .select(
            "SELECT runs, tally FROM study_trace WHERE study_id = ? ORDER BY runs DESC LIMIT 100",
            studyId)
        .map(
            (row, context) -> Map.entry(row.getInt("runs"), TallyJson.read(row.getString("tally"))))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
