package io.github.mplus;

/**
 * A step that runs before or after a handler, at most once per request. One instance serves all requests.
 *
 * <p>A before hook that replies or calls {@link PlusPlus#abort()} skips everything after it.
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
