package ratchet.app.internal.csv;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import ratchet.engine.BitsetEngine;
import ratchet.engine.Engine;
import ratchet.engine.Model;

/** The tables of a run. Each is ordered by its first two columns, replicate and generation. */
public enum Table {
  TRAJECTORY(Trajectory.HEADER),
  CLICKS("replicate,generation,k_min"),
  CLASSES("replicate,generation,k,count"),
  LOCI("replicate,generation,locus,count"),
  DEMES("replicate,generation,deme,population," + Trajectory.STATISTICS);

  private final String header;

  Table(String header) {
    this.header = header;
  }

  /** Returns the tables that a run directory has. */
  public static Set<Table> of(Engine engine, Model model) {
    Set<Table> tables = EnumSet.of(TRAJECTORY, CLICKS, CLASSES);
    if (engine instanceof BitsetEngine) {
      tables.add(LOCI);
    }
    if (model.demes().count() > 1) {
      tables.add(DEMES);
    }
    return tables;
  }

  /** Returns the name in a run directory. */
  public String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".csv";
  }

  /** Returns the first line, with its line break. */
  public String header() {
    return header + "\n";
  }
}
