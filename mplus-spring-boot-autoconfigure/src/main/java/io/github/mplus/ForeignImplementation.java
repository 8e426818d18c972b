package io.github.mplus;

/** Keeps an application's own implementation of {@link PlusPlus} compiling when a release adds a method. */
final class ForeignImplementation {

    private ForeignImplementation() {}

    static UnsupportedOperationException lacks(String method, Object implementation) {
        return new UnsupportedOperationException(implementation.getClass().getName() + " does not implement " + method
                + ". Delegate it to mplus's PlusPlus; in a unit test, use io.github.mplus.test.MockExchange");
    }
}
