package io.github.mplus;

import org.jspecify.annotations.Nullable;

/**
 * A hook that gives a value, such as the current user, to a {@link Provided} parameter or to {@link
 * PlusPlus#provided(Class)}.
 *
 * <p>It runs once per request, however often its class is named, asked for or held by a path group. After a forward it
 * runs again only where a before hook would. Value hooks that ask for each other in a circle fail the request.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface ValueHook<T extends @Nullable Object> extends Hook {

    /**
     * Returns the value, or refuses the request as any {@link Hook} does. What it returns after a refusal is ignored.
     *
     * @throws Exception to end the request as if the handler had thrown it
     */
    T value(PlusPlus pp) throws Exception;

    /** Calls {@link #value(PlusPlus)}. Routes call that method directly, so start-up fails if this one is overridden. */
    @Override
    default void handle(PlusPlus pp) throws Exception {
        value(pp);
    }
}
