package ratchet.engine.internal.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads that spin briefly before they sleep. A generation can take less time than waking a
 * thread, which rules out the JDK's pools. A job waits only for tasks that have begun, never for a
 * thread that has not been given a core.
 */
public final class SpinningWorkers implements Workers {
  private static final long SPIN_NANOS = 100_000;
  private static final long NAP_NANOS = 20_000;
  private static final int MAX_CLAIM = 16;

  private final Thread[] helpers;
  private volatile @Nullable Job job;
  private volatile boolean closed;

  /** Starts the threads beyond the caller's own. */
  public SpinningWorkers(int threads) {
    helpers = new Thread[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      int thread = i + 1;
      helpers[i] = new Thread(() -> serve(thread), "ratchet-worker-" + thread);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  @Override
  public int threads() {
    return helpers.length + 1;
  }

  @Override
  public void forEach(int count, Task task) {
    if (helpers.length == 0 || count <= 1) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    int claim = Math.max(1, Math.min(MAX_CLAIM, count / (32 * threads())));
    Job current = new Job(task, count, claim);
    job = current;
    wake(count - 1);
    current.work(0);
    pause(() -> current.done.get() == count);
    job = null;
    Throwable failure = current.failure.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void await(BooleanSupplier condition) {
    if (condition.getAsBoolean()) {
      return;
    }
    Job current = job;
    if (current == null) {
      throw new IllegalStateException("no other task is running");
    }
    pause(() -> condition.getAsBoolean() || current.failure.get() != null);
    if (current.failure.get() != null) {
      throw new CancellationException("another task failed");
    }
  }

  @Override
  public void close() {
    closed = true;
    wake(helpers.length);
  }

  private void wake(int most) {
    for (int i = 0; i < Math.min(most, helpers.length); i++) {
      LockSupport.unpark(helpers[i]);
    }
  }

  private void serve(int thread) {
    long idleSince = System.nanoTime();
    while (!closed) {
      Job current = job;
      if (current != null && current.next.get() < current.count) {
        current.work(thread);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
        idleSince = System.nanoTime();
      }
    }
  }

  private static void pause(BooleanSupplier until) {
    long since = System.nanoTime();
    while (!until.getAsBoolean()) {
      if (System.nanoTime() - since < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  private static final class Job {
    final Task task;
    final int count;
    final int claim;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger done = new AtomicInteger();
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Job(Task task, int count, int claim) {
      this.task = task;
      this.count = count;
      this.claim = claim;
    }

    void work(int thread) {
      int finished = 0;
      for (int from = next.getAndAdd(claim); from < count; from = next.getAndAdd(claim)) {
        int to = Math.min(count, from + claim);
        try {
          for (int index = from; index < to && failure.get() == null; index++) {
            task.run(thread, index);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        finished += to - from;
      }
      done.addAndGet(finished);
    }
  }
}
