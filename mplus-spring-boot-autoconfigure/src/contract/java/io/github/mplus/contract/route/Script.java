package io.github.mplus.contract.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One request's way through the routes of {@link ComposedRouteTests}, and what goes wrong on it. */
record Script(
        List<Integer> routes,
        List<Way> ways,
        Result result,
        int refuser,
        Refusal means,
        Refusal.Handle handle,
        Moment moment,
        int exception) {

    static final int ROUTES = 24;

    static final int STEPS = 6;

    static Script of(Random random) {
        List<Way> ways = new ArrayList<>();
        while (ways.size() < 3 && !ways.contains(Way.INCLUDE) && random.nextInt(3) > 0) {
            ways.add(any(random, Way.values()));
        }
        return new Script(
                random.ints(ways.size() + 1, 0, ROUTES).boxed().toList(),
                ways,
                any(random, Arrays.copyOf(Result.values(), ways.contains(Way.INCLUDE) ? 5 : 7)),
                random.nextInt(2 * STEPS),
                any(random, Refusal.values()),
                any(random, Refusal.Handle.values()),
                random.nextBoolean() ? Moment.NEVER : any(random, Moment.values()),
                random.nextInt(5));
    }

    String path(int hop) {
        Object kind = hop < this.ways.size() ? this.ways.get(hop) : this.result;
        return "/" + this.routes.get(hop) + "/" + kind + "/" + hop;
    }

    private static <T> T any(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }

    /** How a request gets from one handler to the next. */
    enum Way {
        VIEW,
        FORWARD,
        EXCEPTION,
        INCLUDE
    }

    /** The kind of the last handler. The first five can be included. */
    enum Result {
        VALUE,
        REPLY,
        OUTPUT,
        FUNCTION,
        RETRIED,
        CALLABLE,
        DOWNLOAD
    }

    /** When the last handler fails. */
    enum Moment {
        NEVER,
        AT_ONCE,
        AFTER_OUTPUT,
        AFTER_THE_COMMIT
    }
}
