package io.github.mplus;

/** Picks the type of a route's model for each request. */
@FunctionalInterface
public interface ModelSelector {

    /**
     * Returns the type to bind. One that does not fit the {@link Bind} parameter is a server error.
     *
     * @throws BindFailure to refuse the request; see {@link BindFailure#noModel(String)}
     */
    Class<?> select(PlusPlus pp);
}
