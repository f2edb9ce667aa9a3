package org.lectern;

/** Lets another thread stop a solve, which then returns the best that it has. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Starts out not cancelled. */
    public Cancellation() {}

    /** Stops every solve that was given this object, now or later. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel()} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
