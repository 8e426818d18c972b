package io.github.mplus.sample.shop;

/** Knows nothing of HTTP: {@code application.yml} maps it to a code. */
class OrderShippedException extends RuntimeException {

    OrderShippedException(long id) {
        super("Order " + id + " has been shipped");
    }
}
