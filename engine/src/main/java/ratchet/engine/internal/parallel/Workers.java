package ratchet.engine.internal.parallel;

import java.util.function.BooleanSupplier;

/** Runs numbered tasks on a fixed set of threads, of which the caller is number 0. */
public interface Workers extends AutoCloseable {
  /** Returns the number of threads. */
  int threads();

  /** Runs every task from 0 to before {@code count}, starting them in order, and waits for them. */
  void forEach(int count, Task task);

  /** Within a task, waits for something that a task with a lower number brings about. */
  void await(BooleanSupplier condition);

  /** Ends the threads. */
  @Override
  void close();

  /** One piece of work. Its result must not depend on the thread. */
  @FunctionalInterface
  interface Task {
    /** Does the task with some number, on some thread. */
    void run(int thread, int index);
  }
}
