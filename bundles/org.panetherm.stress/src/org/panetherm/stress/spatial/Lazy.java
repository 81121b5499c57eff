package org.panetherm.stress.spatial;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * A value that is made when it is first needed. Two threads may both make it, but neither waits,
 * which could block the pool that makes it.
 */
public final class Lazy<T> {
  private final Supplier<T> maker;
  private final AtomicReference<T> value = new AtomicReference<>();

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  public T get() {
    if (value.get() == null) {
      value.compareAndSet(null, maker.get());
    }
    return value.get();
  }
}
