package io.github.mplus;

/**
 * A step that runs before or after a handler. One instance serves all requests, unless it is a bean of another scope.
 *
 * <p>A before hook refuses the request if it replies, throws, calls {@link PlusPlus#abort()}, sets a status of 300 or
 * more, writes output or forwards. Nothing after it then runs. One that has passed is not run again for the target of a
 * forward or an include, unless something that it has read of the route differs there.
 *
 * @see Before
 * @see After
 */
@FunctionalInterface
public interface Hook {

    /**
     * Runs this step.
     *
     * @throws Exception to end the request as if the handler had thrown it
     */
    void handle(PlusPlus pp) throws Exception;
}
