package io.github.mplus.sample.stock;

import io.github.mplus.Code;

/** The stock's codes. {@code application.yml} has only a translation. */
enum StockCode implements Code {
    OUT_OF_STOCK(409002, "Only {left} left"),
    TOO_MANY_REQUESTS(429001, "too many requests");

    private final int code;

    private final String text;

    StockCode(int code, String text) {
        this.code = code;
        this.text = text;
    }

    @Override
    public int code() {
        return this.code;
    }

    @Override
    public String text() {
        return this.text;
    }
}
