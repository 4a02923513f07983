package org.quenda.launcher;

import java.util.Iterator;
import org.quenda.simulator.Species;
import picocli.CommandLine;

/** Reads a species by its id, and lists the ids for the help. */
public final class SpeciesOption implements CommandLine.ITypeConverter<Species>, Iterable<String> {
  @Override
  public Species convert(String id) {
    return Species.ALL.stream()
        .filter(species -> species.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new CommandLine.TypeConversionException("must be " + String.join(" or ", this)));
  }

  @Override
  public Iterator<String> iterator() {
    return Species.ALL.stream().map(Species::id).iterator();
  }
}
