package ratchet.cluster.internal;

import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import ratchet.app.internal.sweep.Backlog;
import ratchet.app.internal.sweep.Workers;
import ratchet.app.internal.sweep.grid.Cell;
import ratchet.engine.Engine;

/** Starts Spark for a sweep that has something left to do, and stops it afterwards. */
record SparkWorkers(SparkConf settings) implements Workers {
  /** The memory of a remote executor is known only there, so its task makes this check. */
  @Override
  public void check(Engine engine, Cell cell) {
    if (SparkSettings.isLocal(settings)) {
      cell.requireMemory(engine, "");
    }
  }

  @Override
  public void run(Backlog backlog, Engine engine) throws IOException {
    try (JavaSparkContext spark = connect()) {
      new Driver(spark, backlog).run();
    }
  }

  private JavaSparkContext connect() throws IOException {
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      throw Driver.failure("cannot start Spark on " + settings.get("spark.master"), e);
    }
  }
}
