package io.github.mplus.internal.exchange;

import io.github.mplus.PlusPlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a step, and what has come of it. */
public final class StepRun {

    private final Object step;

    private final Role role;

    private final @Nullable StepRun previous;

    private volatile Outcome outcome = Outcome.RUNNING;

    private List<Reading> readings = List.of();

    private boolean reading;

    StepRun(Object step, Role role, @Nullable StepRun previous) {
        this.step = step;
        this.role = role;
        this.previous = previous;
    }

    public void end(Outcome outcome) {
        this.outcome = outcome;
    }

    @Nullable
    StepRun previous() {
        return this.previous;
    }

    boolean isRunningBeforeHook() {
        return this.role == Role.BEFORE && this.outcome == Outcome.RUNNING;
    }

    boolean isOf(Object other, Role otherRole) {
        return this.step == other && this.role == otherRole;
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
            if (this.readings.isEmpty()) {
                this.readings = new ArrayList<>(2);
            }
            this.readings.add(new Reading(question, answer));
            return answer;
        } finally {
            this.reading = false;
        }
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
