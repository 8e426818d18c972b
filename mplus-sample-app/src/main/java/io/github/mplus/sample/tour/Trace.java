package io.github.mplus.sample.tour;

import io.github.mplus.ContextKey;
import io.github.mplus.Hook;
import io.github.mplus.Middleware;
import io.github.mplus.PlusPlus;

/** Steps that each add their name to the request's trace. */
final class Trace {

    private static final ContextKey<String> STEPS = ContextKey.of("steps");

    private Trace() {}

    static String add(PlusPlus pp, String step) {
        String before = pp.get(STEPS);
        String steps = before == null ? step : before + "," + step;
        pp.set(STEPS, steps);
        return steps;
    }

    static class Use1 implements Middleware {
        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            add(pp, "use-1");
            next.proceed();
        }
    }

    static class Use2 implements Middleware {
        @Override
        public void handle(PlusPlus pp, Next next) throws Exception {
            add(pp, "use-2");
            next.proceed();
        }
    }

    static class Before1 implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            add(pp, "before-1");
        }
    }

    static class Before2 implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            add(pp, "before-2");
        }
    }

    static class After1 implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            add(pp, "after-1");
        }
    }

    static class After2 implements Hook {
        @Override
        public void handle(PlusPlus pp) {
            pp.respHeader("X-Trace", add(pp, "after-2"));
        }
    }
}
