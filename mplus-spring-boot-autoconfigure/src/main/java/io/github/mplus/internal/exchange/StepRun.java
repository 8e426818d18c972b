package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import io.github.mplus.internal.plan.Plan;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a step, and what has come of it. */
public final class StepRun {

    private final Object step;

    private final Role role;

    private final @Nullable StepRun previous;

    private final Thread thread = Thread.currentThread();

    private volatile Outcome outcome = Outcome.RUNNING;

    private @Nullable Object value;

    private @Nullable Throwable thrown;

    private List<Reading> readings = List.of();

    private boolean reading;

    private boolean awaited;

    StepRun(Object step, Role role, @Nullable StepRun previous) {
        this.step = step;
        this.role = role;
        this.previous = previous;
    }

    public void end(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Ends the run of a value hook, with its value or what it has thrown. */
    public synchronized void end(Outcome outcome, @Nullable Object value, @Nullable Throwable thrown) {
        this.value = value;
        this.thrown = thrown;
        this.outcome = outcome;
        if (this.awaited) {
            notifyAll();
        }
    }

    /** Returns the outcome of a value hook, and waits for some time if another thread is running it. */
    public Outcome await(Duration patience) throws InterruptedException {
        if (this.outcome == Outcome.RUNNING && !isInThisThread()) {
            long deadline = System.nanoTime() + patience.toNanos();
            synchronized (this) {
                this.awaited = true;
                while (this.outcome == Outcome.RUNNING && deadline - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
                }
            }
        }
        return this.outcome;
    }

    public @Nullable Object value() {
        return this.value;
    }

    public @Nullable Throwable thrown() {
        return this.thrown;
    }

    /** Notes that this hook has used the value of another, and so holds only where that one does. */
    public void relyOn(StepRun other) {
        other.readings.forEach(this::note);
    }

    Object step() {
        return this.step;
    }

    boolean isInThisThread() {
        return Thread.currentThread().equals(this.thread);
    }

    @Nullable
    StepRun previous() {
        return this.previous;
    }

    boolean isRunningBeforeHook() {
        return this.role == Role.BEFORE && this.outcome == Outcome.RUNNING;
    }

    boolean isOf(Object other, Role otherRole) {
        return Plan.standsFor(this.step, other) && this.role == otherRole;
    }

    /** Returns whether this run makes another needless, on the route that a {@code PlusPlus} shows. */
    boolean holdsFor(PlusPlus pp) {
        return switch (this.role) {
            case MIDDLEWARE -> this.outcome == Outcome.RUNNING;
            case BEFORE -> this.outcome == Outcome.RUNNING || (this.outcome == Outcome.PASSED && readsTheSame(pp));
            case AFTER -> true;
        };
    }

    /**
     * Reads something that differs from route to route, so that this run holds only for the same answer.
     *
     * @param question reads the same of another route
     * @param source reads it of this one; what it reads in turn does not count
     */
    <T> @Nullable T read(Function<PlusPlus, @Nullable T> question, Supplier<@Nullable T> source) {
        if (this.reading) {
            return source.get();
        }
        this.reading = true;
        try {
            T answer = source.get();
            note(new Reading(question, answer));
            return answer;
        } finally {
            this.reading = false;
        }
    }

    private synchronized void note(Reading read) {
        if (this.readings.isEmpty()) {
            this.readings = new CopyOnWriteArrayList<>();
        }
        this.readings.add(read);
    }

    private boolean readsTheSame(PlusPlus pp) {
        return this.readings.stream()
                .allMatch(it -> Objects.equals(it.question().apply(pp), it.answer()));
    }

    /** A step's place in a route. */
    public enum Role {
        MIDDLEWARE,
        BEFORE,
        AFTER
    }

    /** What has come of a step. */
    public enum Outcome {
        RUNNING,
        PASSED,
        /** It has answered, thrown or aborted, so that nothing inside it runs. */
        REFUSED
    }

    private record Reading(
            Function<PlusPlus, ? extends @Nullable Object> question,
            @Nullable Object answer) {}
}
