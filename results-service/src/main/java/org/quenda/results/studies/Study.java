package org.quenda.results.studies;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import org.quenda.simulator.Species;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.studies.Grid;

/**
 * A study and its progress, as stored and as the API replies with it.
 *
 * @param released the runs numbered up to this have entered the outbox
 * @param done the number of runs that have a schedule
 * @param failed the number of runs for which no schedule was found
 * @param definition the grid, as {@link GridJson} writes it
 */
@JsonPropertyOrder({"name", "status", "total", "done", "failed", "definition"})
public record Study(
    @JsonIgnore String id,
    String name,
    int total,
    @JsonIgnore int released,
    int done,
    int failed,
    @JsonRawValue String definition) {
  public Grid grid() {
    return GridJson.read(definition);
  }

  public Species species() {
    return grid().shared().species();
  }

  /** Whether the paper's models are for this study's species, and so can be shown beside it. */
  public boolean hasPublishedModels() {
    return species().equals(ManagementModels.PUBLISHED.species());
  }

  public boolean isRunning() {
    return done + failed < total;
  }

  @JsonProperty
  String status() {
    return isRunning() ? "running" : "finished";
  }
}
