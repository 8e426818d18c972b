package io.github.mplus.sample.checkout;

import io.github.mplus.StringCode;

/** The checkout's own codes, which are strings. */
enum CheckoutCode implements StringCode {
    NO_DELIVERY(422, "No delivery to {country}");

    private final int status;

    private final String text;

    CheckoutCode(int status, String text) {
        this.status = status;
        this.text = text;
    }

    @Override
    public String id() {
        return name();
    }

    @Override
    public int status() {
        return this.status;
    }

    @Override
    public String text() {
        return this.text;
    }
}
