package io.github.mplus.internal.actuator;

import io.github.mplus.BindFailure;
import io.github.mplus.internal.reply.ReplyListener;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Counts replies by code and bind failures by kind. Each tag has a bounded number of values. */
public final class ReplyMetrics implements MeterBinder, ReplyListener {

    /** Enough for the enums that no route lists. Any more codes that nobody has registered share one tag. */
    private static final int MAX_UNKNOWN = 100;

    private static final String OTHER = "other";

    private final List<Counters> bound = new CopyOnWriteArrayList<>();

    private final Set<Outcome> unknown = ConcurrentHashMap.newKeySet();

    @Override
    public void bindTo(MeterRegistry registry) {
        this.bound.add(new Counters(registry));
    }

    @Override
    public void replied(String code, int status, boolean known) {
        Outcome own = new Outcome(code, status);
        if (!known && this.unknown.size() < MAX_UNKNOWN) {
            this.unknown.add(own);
        }
        Outcome outcome = known || this.unknown.contains(own) ? own : new Outcome(OTHER, status);
        this.bound.forEach(counters -> counters.replied(outcome));
    }

    @Override
    public void failedToBind(BindFailure.Kind kind) {
        this.bound.forEach(counters -> counters.failedToBind(kind));
    }

    private record Outcome(String code, int status) {}

    /** The counters of one registry. */
    private static final class Counters {

        private final MeterRegistry registry;

        private final Map<Outcome, Counter> replies = new ConcurrentHashMap<>();

        private final Map<BindFailure.Kind, Counter> failures = new EnumMap<>(BindFailure.Kind.class);

        Counters(MeterRegistry registry) {
            this.registry = registry;
            for (BindFailure.Kind kind : BindFailure.Kind.values()) {
                this.failures.put(
                        kind,
                        Counter.builder("mplus.bind.failures")
                                .description("Requests that could not be bound")
                                .tag("kind", kind.name().toLowerCase(Locale.ROOT))
                                .register(registry));
            }
        }

        void replied(Outcome outcome) {
            this.replies.computeIfAbsent(outcome, this::register).increment();
        }

        void failedToBind(BindFailure.Kind kind) {
            Objects.requireNonNull(this.failures.get(kind)).increment();
        }

        private Counter register(Outcome outcome) {
            return Counter.builder("mplus.replies")
                    .description("Replies with a code")
                    .tag("code", outcome.code())
                    .tag("status", String.valueOf(outcome.status()))
                    .register(this.registry);
        }
    }
}
