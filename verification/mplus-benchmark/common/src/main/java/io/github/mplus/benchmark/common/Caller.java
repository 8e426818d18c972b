package io.github.mplus.benchmark.common;

import org.jspecify.annotations.Nullable;

/** The user of a request, whom a hook or an interceptor finds. */
public record Caller(String name) {

    /** Returns the owner of a token. The load sends none, and so is the guest. */
    public static Caller of(@Nullable String token) {
        return new Caller(token != null ? token : "guest");
    }
}
