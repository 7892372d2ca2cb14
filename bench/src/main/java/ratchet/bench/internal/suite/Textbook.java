package ratchet.bench.internal.suite;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A generation of the {@link TextbookLoop}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
public class Textbook {
  @Param public Workload workload;

  private TextbookLoop loop;
  private long generation;

  @Setup
  public void start() {
    loop = new TextbookLoop(workload.model().build());
  }

  @Benchmark
  public int step() {
    if (++generation % workload.horizon() == 0) {
      start();
    }
    loop.step();
    return loop.load(0);
  }
}
