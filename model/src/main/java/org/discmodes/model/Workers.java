package org.discmodes.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A parallel loop cheap enough to enter once per time step.
 *
 * <p>A fork-join pool takes tens of microseconds to wake, which is a whole step of a small run.
 * Here helpers spin briefly before they sleep, and the caller takes tasks too, so it never waits
 * for a helper that has not started. One thread at a time may call {@link #forEach}, and not from a
 * task.
 */
public final class Workers implements AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  private final List<Thread> helpers = new ArrayList<>();
  private volatile Job job = new Job(0, index -> {});
  private volatile boolean closed;

  /** Starts {@code threads - 1} helpers. */
  public Workers(int threads) {
    for (int i = 1; i < Require.whole("threads", threads, 1, 1024); i++) {
      Thread helper = new Thread(this::serve, "discmodes-worker-" + i);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  /** The number of cores that this process may use. */
  public static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Runs the task for each index below the count, and rethrows what one of them threw. */
  public void forEach(int count, IntConsumer task) {
    Job current = new Job(count, task);
    job = current;
    if (count > 1) {
      helpers.forEach(LockSupport::unpark);
    }
    current.work();
    long start = System.nanoTime();
    while (current.finished.get() < count) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(20_000);
      }
    }
    Throwable failure = current.failure;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The function's values at each index below the count, in order. */
  public <T> List<T> map(int count, IntFunction<T> function) {
    AtomicReferenceArray<T> values = new AtomicReferenceArray<>(count);
    forEach(count, index -> values.set(index, function.apply(index)));
    return IntStream.range(0, count).mapToObj(values::get).toList();
  }

  private void serve() {
    while (!closed) {
      Job current = job;
      current.work();
      long start = System.nanoTime();
      while (job == current && !closed) {
        if (System.nanoTime() - start < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park();
        }
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private static final class Job {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void work() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.accept(index);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          finished.incrementAndGet();
        }
      }
    }
  }
}
