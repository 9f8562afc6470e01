package org.etalon.lab.service;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.etalon.base.BadInputException;

/** A value that takes time to get, for callers that cannot wait: they have the last one while the next is fetched. */
final class Renewed<T> {

    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Supplier<T> source;
    private final AtomicBoolean fetching = new AtomicBoolean();
    private volatile T value;
    private volatile long fetched = System.nanoTime() - FRESH_NANOS;

    Renewed(T initial, Supplier<T> source) {
        this.value = initial;
        this.source = source;
    }

    /** Waits for a new value. */
    T now() {
        try {
            T fresh = source.get();
            value = fresh;
            return fresh;
        } finally {
            fetched = System.nanoTime();
        }
    }

    /** The last value. A refusal to give a new one is left for a caller that waits to meet. */
    T latest() {
        if (System.nanoTime() - fetched >= FRESH_NANOS && fetching.compareAndSet(false, true)) {
            Thread.ofPlatform().daemon().name("Laboratory").start(() -> {
                try {
                    now();
                } catch (BadInputException stillRefused) {
                    return;
                } finally {
                    fetching.set(false);
                }
            });
        }
        return value;
    }
}
