package org.polarscope.core.distance;

import java.util.concurrent.CancellationException;

/** The work that a search has left. It is counted and never timed, so that a result is the same on every machine. */
final class Steps {
    private long left;

    Steps(long budget) {
        left = budget;
    }

    void spend(long steps) {
        left -= steps;
    }

    boolean areSpent() {
        stopIfInterrupted();
        return left <= 0;
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The count of the lightest words was interrupted.");
        }
    }
}
