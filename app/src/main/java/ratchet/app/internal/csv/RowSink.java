package ratchet.app.internal.csv;

import java.io.IOException;
import java.util.Set;

/** Where a run's rows go, one replicate after another. Calls never overlap. */
public interface RowSink {
  /** Returns the tables that are wanted. */
  Set<Table> tables();

  /** Announces that a replicate's rows come next. A resumed run may announce one again. */
  void begin(long replicate) throws IOException;

  /** Appends whole rows. */
  void write(Table table, String rows) throws IOException;

  /** Makes the rows so far visible to readers. */
  void flush() throws IOException;
}
