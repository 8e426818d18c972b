package io.github.mplus.contract.recipes;

import io.github.mplus.ContextKey;
import java.util.concurrent.CompletableFuture;

record Attempt(String request, CompletableFuture<Reply> reply) {

    static final ContextKey<Attempt> CURRENT = ContextKey.of("attempt");

    record Reply(int status, Object data) {}
}
